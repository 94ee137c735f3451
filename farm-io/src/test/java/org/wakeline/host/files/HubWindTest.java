package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;

/** Each hub has the turbulence, the air and the distribution of its own place and height. */
class HubWindTest {
  private static final String CURVE =
      "speed,power"
          + " (kW),ct|3,0,0.8|4,100,0.8|5,250,0.8|6,450,0.8|7,720,0.8|8,1080,0.8|9,1540,0.8|10,2100,0.75|11,2700,0.65|12,3000,0.5|14,3000,0.3|18,3000,0.14|25,3000,0.05";

  @TempDir Path folder;

  private PlantReader reader(String layout, String wind) {
    return new PlantReader()
        .layout(Pair.write(folder, "layout.csv", "id,x,y,hub_height|" + layout))
        .turbine(Pair.write(folder, "curve.csv", CURVE))
        .diameter(100)
        .hubHeight(100)
        .wind(Pair.write(folder, "wind.csv", wind));
  }

  @Test
  void tableOfTurbulenceIsReadAtEachHubsOwnSpeed() {
    PlantFiles files =
        reader("LOW,0,0,80|HIGH,0,9000,150", "speed,direction|8,270|8,270")
            .shear(0.2)
            .windHeight(80)
            .ambientTurbulence(
                Pair.write(
                    folder,
                    "ti.csv",
                    "speed,ti,ti_std|4,0.2,0.04|8,0.14,0.03|12,0.1,0.02|25,0.08,0.01"))
            .read();
    FarmFlow inStep = Pair.solver(files).solve(files.plant().climate(), 0);
    assertThat(inStep.streamwiseIntensity(0)).isCloseTo(0.14, within(1e-9));
    assertThat(inStep.streamwiseIntensity(1))
        .isCloseTo(0.14 - 0.08 * (Math.pow(150 / 80.0, 0.2) - 1), within(1e-9));
    FarmFlow faster = Pair.solver(files).solve(new SiteWinds(files.plant().climate()), 270, 12);
    assertThat(faster.streamwiseIntensity(0)).isCloseTo(0.1, within(1e-9));
  }

  /** The standard atmosphere has 1.2250, 1.2135 and 1.2077 kg/m³ at 0, 98 and 148 m. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "T_2m,P_2m; 15,1013.25; 1.2135; 1.2077",
        "T_100m,P_2m; 14.363,1013.25; 1.2135; 1.2077",
        "T_2m,P_surface; 15,1013.49; 1.2135; 1.2077",
        "density_2m; 1.225; 1.2135; 1.2077",
        "T,P; 15,1013.25; 1.225; 1.225"
      })
  void airIsBroughtToEachHub(String headings, String values, double low, double high)
      throws IOException {
    PlantReader reader =
        reader("A,0,0,100|B,0,9000,150", "speed,direction,%s|8,270,%s".formatted(headings, values))
            .streamwiseIntensity(0.08);
    if (headings.contains(",")) {
      reader
          .column("temperature", headings.split(",", 2)[0])
          .column("pressure", headings.split(",", 2)[1]);
    }
    // Below 8 m/s the power falls by 360 kW for each m/s.
    DoubleUnaryOperator mwh = density -> 8.76 * (1080 - 360 * 8 * (1 - Math.cbrt(density / 1.225)));
    for (PlantFiles files : List.of(reader.read(), Pair.writtenAndRead(reader.read(), folder))) {
      assertThat(Pair.energy(files).netMwh(0)).isCloseTo(mwh.applyAsDouble(low), within(0.5));
      assertThat(Pair.energy(files).netMwh(1)).isCloseTo(mwh.applyAsDouble(high), within(0.5));
    }
  }

  /** The values are those of a fine integral. */
  @ParameterizedTest
  @CsvSource({"6100750, 18476.4, 1.768", "6100700, 18386.4, 1.833"})
  void energyOnAWindyGridIsSmooth(double north, double mwh, double slope) {
    PlantFiles files =
        reader("Q,402000," + north + ",", "")
            .wind(Pair.FAULTS.resolve("windy.wrg"))
            .streamwiseIntensity(0.08)
            .read();
    Farm farm = files.plant().farm();
    Gradient gradient =
        new LayoutEvaluator(
                farm, files.plant().climate(), Pair.solver(files).models(), Fatigue.woehler(10))
            .netMwhGradient(farm.x(), farm.y(), Workers.of(1));
    assertThat(Pair.energy(files).netMwh()).isCloseTo(mwh, within(0.5));
    assertThat(gradient.north()[0]).isCloseTo(slope, within(0.005));
  }
}
