package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;

/**
 * Files as they are published. Their values are worked out by hand, or by PyWake where there are
 * wakes.
 */
class SampleFilesTest {

  private static final double BY_HAND = 29_784;

  private static Path sample(String name) {
    return Pair.FAULTS.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({
    "profile.yaml, 29784, That at 100 m",
    "boundary-unequal.yaml, 29784, 6 x values but 4 y values",
    "bathymetry-absent.yaml, 29784, depths.nc does not exist",
    "ti-without-dims.yaml, 29784, ''",
    "centre.yaml, 14795.8, ''",
    "version-1.yaml, 14640.6, windIO 1.x"
  })
  void systemsRun(String name, double netMwh, String notice) {
    PlantFiles files = new PlantReader().system(sample(name)).boundaryNotNeeded().read();
    assertThat(Pair.energy(files).netMwh()).isCloseTo(netMwh, within(0.05));
    assertThat(Pair.words(files.notices())).contains(notice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "boundaries:; boundary:",
            "attributes:; optimization: {constraints: {minimum_spacing: 3}}|attributes:",
        "{k_a: 0.04, k_b: 0, free_stream_ti: false}; 0.04",
            "wake_expansion_coefficient: {k_a: 0.04, k_b: 0, free_stream_ti: false}; k: 0.04",
        "Bastankhah2014; bastankhah_2014", "{data: 0.08, dims: []}; {data: [0.08, 0.08], dims: [2]}"
      })
  void otherWaysToWriteASystemChangeNothing(String text, String replacement, @TempDir Path folder) {
    PlantFiles files =
        new PlantReader()
            .system(Pair.changed(folder, "centre.yaml", text, replacement))
            .boundaryNotNeeded()
            .read();
    assertThat(Pair.energy(files).netMwh()).isCloseTo(14_795.8, within(0.05));
  }

  @Test
  void dimensionsMayHaveOtherToolsNames(@TempDir Path folder) {
    assertThat(
            Pair.energy(
                    Pair.system(
                        Pair.changed(
                            folder, "rose-closed.yaml", "dims: [wind_direction]", "dims: [wd]")))
                .grossMwh())
        .isCloseTo(22_735.6, within(0.05));
  }

  @Test
  void closedRoseAndOnePointGridGiveTheirSectors() {
    assertThat(Pair.energy(Pair.system(sample("rose-closed.yaml"))).grossMwh())
        .isCloseTo(22_735.6, within(0.05));
    assertThat(Pair.energy(Pair.inWind(sample("point.wrg"))).grossMwh())
        .isCloseTo(22_735.6, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "resource-bare.yaml",
        "mast-heights.csv",
        "two-heights.srw",
        "logger-channels.txt",
        "preamble.csv",
        "toolkit.csv",
        "logger.dat",
        "components.csv",
        "components.nc",
        "gap-9999.csv",
        "classic.nc",
        "wind.csv.gz"
      })
  void seriesRun(String name) {
    assertThat(Pair.energy(Pair.inWind(sample(name))).netMwh()).isCloseTo(BY_HAND, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rose-frequency.csv", "rose-matrix.csv"})
  void binnedRosesRun(String name) {
    assertThat(Pair.energy(Pair.inWind(sample(name))).netMwh()).isCloseTo(10_704.7, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"speed-std.csv", "mast-heights.csv", "logger-channels.txt", "preamble.csv"})
  void deviationGivesTheIntensity(String name) {
    WindClimate climate =
        new PlantReader()
            .layout(sample("layout.csv"))
            .turbine(sample("turbine.yaml"))
            .wind(sample(name))
            .read()
            .plant()
            .climate();
    assertThat(climate.wind(0).streamwiseIntensity()).isCloseTo(0.08, within(1e-12));
    assertThat(climate.wind(1).streamwiseIntensity()).isCloseTo(0.08, within(1e-12));
  }

  @Test
  void turbinesRun() {
    Function<String, PlantReader> with =
        name -> Pair.reader().wind(sample("wind.csv")).turbine(sample(name));
    assertThat(Pair.energy(with.apply("one-density.wtg").airDensity(1.2).read()).netMwh())
        .isCloseTo(29_316.0, within(0.05));
    assertThat(Pair.energy(with.apply("floris-turbine.yaml").read()).netMwh())
        .isCloseTo(BY_HAND, within(0.01));
    PlantFiles stepped = with.apply("curve-double-cut-out.csv").diameter(110).hubHeight(100).read();
    assertThat(Pair.energy(stepped).netMwh()).isCloseTo(BY_HAND, within(0.01));
    assertThat(stepped.plant().farm().turbine(0).type().watts(25)).isEqualTo(3e6);
    assertThat(stepped.plant().farm().turbine(0).type().watts(25.01)).isZero();
  }

  /** On WGS 84, 0.00837° of longitude at 50° are 600.1 m. */
  @ParameterizedTest
  @ValueSource(
      strings = {"layout-degrees.csv", "layout.geojson", "layout-no-header.txt", "layout.xlsx"})
  void layoutsRun(String name) {
    PlantFiles files =
        Pair.reader()
            .layout(sample(name))
            .turbine(sample("turbine.yaml"))
            .wind(sample("wind.csv"))
            .read();
    Farm farm = files.plant().farm();
    assertThat(Pair.energy(files).netMwh()).isCloseTo(BY_HAND, within(0.01));
    assertThat(farm.turbines()).extracting(Turbine::id).containsExactly("A", "B");
    assertThat(farm.x()[1] - farm.x()[0]).isCloseTo(600, within(0.15));
    assertThat(farm.y()[1] - farm.y()[0]).isCloseTo(0, within(0.01));
  }

  @Test
  void whatCannotBeReadIsNamedWithAWayOut() {

    assertThatThrownBy(() -> Pair.system(sample("boundary-unequal.yaml")))
        .hasMessageContaining("6 x values but 4 y values");
    assertThatThrownBy(() -> Pair.inWind(sample("atlas.lib")))
        .hasMessageContainingAll("generalised wind climate", ".wrg");
    Function<String, PlantReader> with =
        name ->
            Pair.reader()
                .wind(sample("wind.csv"))
                .turbine(sample(name))
                .diameter(110)
                .hubHeight(100);
    assertThatThrownBy(with.apply("curve-no-ct.csv")::read).hasMessageContaining("no column ct");
    assertThatThrownBy(with.apply("curve.pow")::read)
        .hasMessageContainingAll(".pow", "export a .wtg");
  }

  @Test
  void densityAboveATurbinesTableIsThatOfItsCurve(@TempDir Path folder) {
    Path curve =
        Pair.write(
            folder,
            "t.csv",
            "Air density: 1.10 kg/m3|speed,power_kW,ct|4,100,0.8|8,1200,0.8|25,3000,0.1");
    assertThat(
            Pair.reader()
                .wind(sample("wind.csv"))
                .turbine(curve)
                .diameter(110)
                .hubHeight(100)
                .airDensity(1.1)
                .read()
                .plant()
                .farm()
                .turbine(0)
                .type()
                .watts(8))
        .isEqualTo(1.2e6);
  }

  @Test
  void florisTurbineOfEitherVersionIsRead(@TempDir Path folder) {
    Function<Path, TurbineType> read =
        file ->
            Pair.reader()
                .wind(sample("wind.csv"))
                .turbine(file)
                .airDensity(1.225)
                .read()
                .plant()
                .farm()
                .turbine(0)
                .type();
    assertThat(
            read.apply(
                    Pair.changed(
                        folder,
                        "floris-turbine.yaml",
                        "  ref_air_density: 1.225",
                        "  power_thrust_data_file: unused.csv"))
                .watts(8))
        .isEqualTo(1.2e6);
    Path third =
        Pair.write(
            folder,
            "old.yaml",
            "hub_height: 100|rotor_diameter: 100|generator_efficiency: 0.9|power_thrust_table:"
                + " {wind_speed: [4, 25], power: [0.4, 0.4], thrust: [0.8, 0.8]}");
    assertThat(read.apply(third).watts(10))
        .isCloseTo(0.9 * 0.4 * 0.5 * 1.225 * Math.PI * 2500 * 1000, within(1e-3));
  }
}
