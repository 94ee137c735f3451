package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.Fatigue;

class VaryingWindTest {

  private static final String SECTORS =
      "wind_direction: [0, 180]|sector_probability: {data: [0.4, 0.6], dims:"
          + " [wind_direction]}|weibull_k: {data: 2.2, dims: []}|";

  @TempDir Path folder;

  private PlantReader reader(String name, String text) {
    return new PlantReader()
        .layout(Pair.FAULTS.resolve("layout.csv"))
        .turbine(Pair.FAULTS.resolve("turbine.yaml"))
        .wind(Pair.write(folder, name, text));
  }

  private PlantFiles read(String resource) {
    return reader("wind.yaml", resource + "|turbulence_intensity: 0.08").read();
  }

  private static String point(
      String name, double x, double y, double elevation, double height, int... sectors) {
    StringBuilder line =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%-10s%10.1f%10.1f%8.1f%5.1f%5.2f%6.3f%15d%3d",
                name,
                x,
                y,
                elevation,
                height,
                9.0,
                2.0,
                -9999,
                sectors.length / 3));
    for (int i = 0; i < sectors.length; i += 3) {
      line.append(
          String.format(Locale.ROOT, "%4d%4d%5d", sectors[i], sectors[i + 1], sectors[i + 2]));
    }
    return line + "|";
  }

  /** A is 8 m/s at x = 0 and 10 m/s at x = 1000, where the ground is 100 m higher. */
  private static String grid() {
    return "2 2 0 -500 1000|"
        + point("", 0, -500, 0, 100, 400, 80, 220, 600, 80, 220)
        + point("", 0, 500, 0, 100, 400, 80, 220, 600, 80, 220)
        + point("", 1000, 500, 100, 100, 400, 100, 220, 600, 100, 220)
        + point("", 1000, -500, 100, 100, 400, 100, 220, 600, 100, 220);
  }

  /** The energy of one turbine, by a fine integral. */
  private static double grossMwh(TurbineType type, double scale) {
    double width = 0.01;
    DoubleUnaryOperator above = speed -> Math.exp(-Math.pow(speed / scale, 2.2));
    return 8760e-6
        * IntStream.range(0, 4000)
            .mapToDouble(
                bin ->
                    type.watts(width * (bin + 0.5))
                        * (above.applyAsDouble(width * bin)
                            - above.applyAsDouble(width * (bin + 1))))
            .sum();
  }

  private void assertScales(PlantFiles files, double first, double second) throws IOException {
    AnnualEnergy energy = Pair.energy(files);
    // A cluster is sent the plant as bytes.
    try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
      out.writeObject(files.plant());
    }
    TurbineType type = files.plant().farm().turbine(0).type();
    assertThat(Pair.energy(Pair.writtenAndRead(files, folder)).netMwh())
        .isCloseTo(energy.netMwh(), withinPercentage(1e-9));
    assertThat(energy.grossMwh(0)).isCloseTo(grossMwh(type, first), withinPercentage(0.01));
    assertThat(energy.grossMwh(1)).isCloseTo(grossMwh(type, second), withinPercentage(0.01));
  }

  @Test
  void uniformGridGivesTheUniformSite() {
    String rest =
        "wind_direction: [0, 90, 180, 270]|sector_probability: [0.1, 0.2, 0.3, 0.4]|weibull_k: [2,"
            + " 2.1, 2.2, 2.3]|";
    String scales = "[7.1, 8.2, 9.3, 10.4]";
    PlantFiles uniform = read(rest + "weibull_a: " + scales);
    PlantFiles gridded =
        read(
            rest
                + "x: [-100, 250, 900]|y: [-70, 130]|weibull_a: {dims: [x, y, wind_direction],"
                + " data: "
                + Collections.nCopies(3, List.of(scales, scales))
                + "}");
    assertThat(gridded.plant().climate().variation()).isPresent();
    assertThat(Pair.energy(gridded).netMwh())
        .isCloseTo(Pair.energy(uniform).netMwh(), withinPercentage(1e-7));
    Function<PlantFiles, double[]> intensities =
        files ->
            EffectiveTurbulence.of(
                    Pair.solver(files), files.plant().climate(), Fatigue.woehler(10), Workers.of(1))
                .intensities(1);
    assertThat(intensities.apply(gridded))
        .containsExactly(intensities.apply(uniform), within(1e-9));
  }

  @Test
  void weibullSectorsVaryByTurbineOnAGridAndWithHeight() throws IOException {
    assertScales(read(SECTORS + "weibull_a: {data: [7, 10], dims: [wind_turbine]}"), 7, 10);
    assertScales(
        read(SECTORS + "wind_turbine: [B, A]|weibull_a: {data: [7, 10], dims: [wind_turbine]}"),
        10,
        7);
    assertScales(
        read(
            SECTORS
                + "x: {data: [9000, 601, 0], dims: [wind_turbine]}|y: {data: [0, 0, 0], dims:"
                + " [wind_turbine]}|weibull_a: {data: [20, 7, 10], dims: [wind_turbine]}"),
        10,
        7);
    assertScales(
        read(
            SECTORS
                + "x: [1000, 0]|y: [-5, 5]|height: [200, 50]|weibull_a: {dims: [height, x], data:"
                + " [[11, 9], [9, 7]]}"),
        8,
        9.2);
    assertScales(
        read(SECTORS + "x: [0, 500, 1000]|weibull_a: {dims: [x], data: [8, 9, .nan]}"), 8, 9);
  }

  @Test
  void waspGridIsInterpolatedByItsPointsOwnPositions() throws IOException {
    PlantFiles files = reader("site.wrg", grid()).streamwiseIntensity(0.08).read();
    assertScales(files, 8, 9.2);
    assertThat(Pair.words(files.lostInWindIo(files.plant().farm())))
        .contains("no grid of elevations");
    assertThat(
            reader("site.wrg", grid())
                .streamwiseIntensity(0.08)
                .terrainDistance()
                .read()
                .plant()
                .climate()
                .terrain()
                .orElseThrow()
                .elevation(600, 0))
        .isCloseTo(60, within(1e-9));
    assertScales(
        reader(
                "site.wrg",
                grid()
                    .replaceAll(" +", "\t")
                    .replace("100.0 9", "100.0\t9")
                    .replace(".0100.0", ".0\t100.0"))
            .streamwiseIntensity(0.08)
            .read(),
        8,
        9.2);
  }

  @Test
  void waspPointsAtTheTurbinesAreNoGrid() throws IOException {
    PlantFiles files =
        reader(
                "site.rsf",
                point("Turbine B", 600, 0, 5, 100, 398, 100, 220, 597, 100, 220)
                    + point("Turbine A", 0, 0, 5, 100, 400, 70, 220, 600, 70, 220))
            .streamwiseIntensity(0.08)
            .read();
    assertScales(files, 7, 10);
    assertThat(files.plant().climate().variation().orElseThrow().coverage().isOnlyAtTurbines())
        .isTrue();
  }

  @Test
  void seriesVariesByTurbineAndAGapAtOneIsTheSteps() throws IOException {
    PlantFiles files =
        reader(
                "wind.yaml",
                "time: [0, 1, 2]|wind_speed: {dims: [time, wind_turbine], data: [[8, 10], [9,"
                    + " 9999], [4, 12]]}|wind_direction: {dims: [time, wind_turbine], data: [[358,"
                    + " 4], [0, 0], [0, 0]]}|turbulence_intensity: {dims: [wind_turbine], data:"
                    + " [0.05, 0.1]}")
            .read();
    for (PlantFiles read : List.of(files, Pair.writtenAndRead(files, folder))) {
      assertThat(Pair.energy(read).netMwh(0)).isCloseTo(8760 * (1.2 + 0.1) / 2, within(1e-6));
      assertThat(Pair.energy(read).netMwh(1)).isCloseTo(8760 * (2.2 + 3) / 2, within(1e-6));
      assertThat(read.plant().climate().direction(0)).isCloseTo(1, within(1e-9));
      assertThat(Pair.solver(read).solve(read.plant().climate(), 0).streamwiseIntensity(0))
          .isCloseTo(0.05, within(1e-9));
    }
  }

  @Test
  void tableOfProbabilitiesVariesByTurbine() throws IOException {
    PlantFiles files =
        read(
            "wind_direction: [0]|wind_speed: [8, 10]|probability: {dims: [wind_turbine,"
                + " wind_speed], data: [[1, 0], [0.5, 0.5]]}");
    for (PlantFiles read : List.of(files, Pair.writtenAndRead(files, folder))) {
      assertThat(Pair.energy(read).netMwh(0)).isCloseTo(8760 * 1.2, within(1e-6));
      assertThat(Pair.energy(read).netMwh(1)).isCloseTo(8760 * 1.7, within(1e-6));
    }
  }

  @Test
  void intensityIsReadAtEachTurbinesOwnSpeed() throws IOException {
    PlantFiles files =
        reader(
                "wind.yaml",
                SECTORS
                    + "wind_speed: [0, 20]|weibull_a: {data: [5, 10], dims:"
                    + " [wind_turbine]}|turbulence_intensity: {data: [0.3, 0.1], dims:"
                    + " [wind_speed]}|operating: {data: [[1, 1], [1, 0]], dims: [wind_speed,"
                    + " wind_turbine]}")
            .read();
    for (PlantFiles read : List.of(files, Pair.writtenAndRead(files, folder))) {
      FarmFlow flow = Pair.solver(read).solve(new SiteWinds(read.plant().climate()), 0, 12);
      assertThat(
              new double[] {
                flow.speed(0),
                flow.streamwiseIntensity(0),
                flow.streamwiseIntensity(1),
                flow.watts(1)
              })
          .containsExactly(new double[] {6, 0.24, 0.18, 0}, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wind_turbine", "turbine", "wt"})
  void operatingFollowsTheListedTurbinesUnderAnyNameOfTheirDimension(String name)
      throws IOException {
    PlantFiles files =
        reader(
                "wind.yaml",
                "time: [0]|wind_speed: 8|wind_direction: 0|turbulence_intensity: {data: 0.1, dims:"
                    + " []}|wind_turbine: [1, 0]|operating: {data: [0, 1], dims: ["
                    + name
                    + "]}")
            .read();
    assertThat(files.plant().climate().stopped(0).stream()).containsExactly(1);
  }

  @Test
  void profileOfTheIntensityAloneLeavesTheShearItsHeight() throws IOException {
    PlantFiles files =
        reader(
                "wind.yaml",
                "time: [0]|wind_speed: 4|wind_direction: 0|shear: {alpha: 0.5, h_ref: 25}|height:"
                    + " [25, 100]|turbulence_intensity: {data: [0.2, 0.1], dims: [height]}")
            .read();
    for (PlantFiles read : List.of(files, Pair.writtenAndRead(files, folder))) {
      FarmFlow flow = Pair.solver(read).solve(read.plant().climate(), 0);
      assertThat(new double[] {flow.speed(0), flow.streamwiseIntensity(0)})
          .containsExactly(new double[] {8, 0.1}, within(1e-9));
    }
  }

  @Test
  void writtenProfileKeepsItsHeightsUnlessOneWasPicked() throws IOException {
    Pair.writtenAndRead(Pair.system(Pair.FAULTS.resolve("profile.yaml")), folder);
    assertThat(
            new PlantReader()
                .system(folder.resolve("written.yaml"))
                .hubHeight(60)
                .read()
                .plant()
                .climate()
                .speed(0))
        .isEqualTo(7);
    PlantFiles picked =
        new PlantReader().system(Pair.FAULTS.resolve("profile.yaml")).windHeight(140).read();
    assertThat(Pair.writtenAndRead(picked, folder).plant().climate().speed(0)).isEqualTo(8.6);
  }

  @Test
  void resourceThatIsNotTheFarmsIsRefused() {
    assertThatThrownBy(() -> read(SECTORS + "x: [5000, 6000]|weibull_a: {dims: [x], data: [8, 9]}"))
        .hasMessageContainingAll("wind.yaml", "'A'", "outside the grid", "5000 to 6000");
    assertThatThrownBy(
            () -> read(SECTORS + "x: [0, 500, 1000]|weibull_a: {dims: [x], data: [8, .nan, .nan]}"))
        .hasMessageContaining("'B' stands where the grid has no values");
    assertThatThrownBy(() -> read(SECTORS + "weibull_a: {data: [7, 8, 9], dims: [wind_turbine]}"))
        .hasMessageContaining("3 turbines, but the farm has 2");
    assertThatThrownBy(() -> read(SECTORS + "x: [0, 900]|weibull_a: {data: [[7, 8], [9, 9]]}"))
        .hasMessageContaining("does not name its dims");
    assertThatThrownBy(
            reader(
                    "site.rsf",
                    point("", 5, 900, 0, 100, 1000, 80, 200)
                        + point("", 700, 50, 0, 100, 1000, 80, 200))
                ::read)
        .hasMessageContaining("no rectangular grid");
    assertThatThrownBy(
            reader("site.wrg", grid() + point("", 0, 500, 0, 100, 400, 80, 220, 600, 80, 220))
                ::read)
        .hasMessageContaining("twice");
    assertThatThrownBy(reader("site.wrg", grid().substring(0, grid().length() - 20))::read)
        .hasMessageContaining("line 5");
  }
}
