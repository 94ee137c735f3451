package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wakeline.host.plant.Curve;

/** The contents of the CSV files, for a farm whose flow an independent solution gives. */
class FarmTablesTest {
  private static final Path RESOURCES = Path.of("../farm/src/test/resources");
  private static final Path FARM = RESOURCES.resolve("small-farm.yaml");
  private static final Curve MEGAWATTS =
      new Curve(new double[] {4, 6, 8, 10, 12, 14}, new double[] {0.11, 0.46, 1.1, 2.1, 3, 3});

  /** The wind blows at 8 m/s for 70 % of the year, and at 14 m/s for the rest. */
  private static final double GROSS_MWH = 8760 * (0.7 * 1.1 + 0.3 * 3);

  @TempDir Path out;

  @Test
  void flowHoldsEachTurbinesInflowAndEachPoint() throws IOException {
    Path masts = Run.write(out, "masts.csv", "x,y,z\n-300,20,60\n");
    Run.of("flow --direction 270 --speed 8,14 --points", masts, FARM, "--out", out).succeeds();
    List<CSVRecord> rows = read(out.resolve("flow.csv"));
    assertThat(rows).hasSize(12);
    for (int i = 0; i < rows.size(); i++) {
      CSVRecord row = rows.get(i);
      assertThat(row.get("id")).isEqualTo(String.valueOf(i % 6 + 1));
      assertThat(number(row, "speed_ms"))
          .isCloseTo(reference(i, "speed_ms"), withinPercentage(0.3));
      assertThat(number(row, "tke_m2s2"))
          .isCloseTo(reference(i, "tke_m2s2"), withinPercentage(1.5));
      assertThat(number(row, "power_w"))
          .isCloseTo(1e6 * MEGAWATTS.at(number(row, "speed_ms")), within(1e-3));
      assertThat(number(row, "ambient_tke_m2s2") + number(row, "added_tke_m2s2"))
          .isCloseTo(number(row, "tke_m2s2"), within(1e-9));
    }
    // Upstream the air is undisturbed: 1.5 (0.08 × 8 / 1.28)² is 0.375.
    assertThat(out.resolve("points.csv")).content().contains("270,8,-300,20,60,8,0.375,0,0.08");
  }

  @Test
  void energyAddsUpByTurbineAndByDirection() throws IOException {
    Run.of("aep", FARM, "--out", out).succeeds();
    List<CSVRecord> turbines = read(out.resolve("energy-by-turbine.csv"));
    assertThat(turbines)
        .extracting(row -> row.get("x_m"))
        .containsExactly("0", "500", "1000", "1450", "2100", "2600");
    for (int i = 0; i < turbines.size(); i++) {
      double net =
          8760
              * (0.7 * MEGAWATTS.at(reference(i, "speed_ms"))
                  + 0.3 * MEGAWATTS.at(reference(i + 6, "speed_ms")));
      assertThat(number(turbines.get(i), "gross_mwh")).isCloseTo(GROSS_MWH, within(1e-6));
      assertThat(number(turbines.get(i), "net_mwh")).isCloseTo(net, withinPercentage(0.3));
      assertThat(number(turbines.get(i), "wake_loss_percent"))
          .isCloseTo(100 * (1 - net / GROSS_MWH), within(0.3));
    }
    CSVRecord west = read(out.resolve("energy-by-direction.csv")).get(0);
    assertThat(number(west, "direction_deg")).isEqualTo(270);
    assertThat(number(west, "net_mwh"))
        .isCloseTo(
            turbines.stream().mapToDouble(row -> number(row, "net_mwh")).sum(), within(1e-5));
  }

  @Test
  void effectiveIntensityOfOneDirectionIsThatOfItsTke() throws IOException {
    Run.of("turbulence", FARM, "--out", out).succeeds();
    List<CSVRecord> rows = read(out.resolve("effective-turbulence.csv"));
    assertThat(rows).hasSize(12);
    for (int i = 0; i < rows.size(); i++) {
      double expected =
          1.28
              * Math.sqrt(reference(i / 2 + 6 * (i % 2), "tke_m2s2") / 1.5)
              / number(rows.get(i), "speed_ms");
      assertThat(number(rows.get(i), "effective_ti")).isCloseTo(expected, withinPercentage(0.75));
    }
  }

  @Test
  void writtenLayoutHasTheEnergyAtWhichTheSearchEnded() throws IOException {
    Run.of("optimize --evaluations 20", FARM, "--out", out).succeeds();
    double[] best =
        read(out.resolve("convergence.csv")).stream()
            .mapToDouble(row -> number(row, "best_net_mwh"))
            .toArray();
    assertThat(best).isSorted();
    assertThat(Run.of("aep --json", FARM, "--layout", out.resolve("layout.csv")).netMwh())
        .isCloseTo(best[best.length - 1], within(1e-3))
        .isLessThanOrEqualTo(6 * GROSS_MWH + 1e-6);
  }

  private static double reference(int row, String column) throws IOException {
    return number(read(RESOURCES.resolve("small-farm.csv")).get(row), column);
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static List<CSVRecord> read(Path file) throws IOException {
    return CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT.builder().setHeader().get())
        .getRecords();
  }
}
