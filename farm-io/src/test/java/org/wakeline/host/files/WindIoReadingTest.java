package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.study.AnnualEnergy;

class WindIoReadingTest {
  private static final String SERIES = "version-1-as-advised.yaml";

  @TempDir Path folder;

  /** By hand where a turbine is off, and otherwise by PyWake 2.6.20. */
  @ParameterizedTest
  @CsvSource({
    "operating.yaml, 10512, 0.05",
    "version-1-as-advised.yaml, 14640.6, 0.05",
    "turbopark-a.yaml, 14991.6, 0.05",
    "jensen-without-k.yaml, 17098, 0.5",
    "unsigned.yaml, 32868, 0.5",
    "rose-coarse.yaml, 18844.1, 0.05"
  })
  void sampleGivesItsEnergyAndIsWrittenWhole(String file, double mwh, double rounding)
      throws IOException {
    PlantFiles files = Pair.system(Pair.FAULTS.resolve(file));
    assertThat(Pair.energy(files).netMwh()).isCloseTo(mwh, within(rounding));
    assertThat(Pair.energy(Pair.writtenAndRead(files, folder)).netMwh())
        .isCloseTo(mwh, within(rounding));
  }

  @Test
  void growthRateIsNamedAndAnImplausibleOneWarnedOf() {
    List<Notice> notices = new ArrayList<>();
    Pair.system(Pair.FAULTS.resolve("jensen-without-k.yaml")).models(notices::add);
    assertThat(Pair.words(notices)).contains("k = 0.04");
    assertThat(
            Pair.words(Pair.energy(Pair.system(Pair.FAULTS.resolve("k-swapped.yaml"))).notices()))
        .contains("implausible");
    assertThat(
            Pair.words(Pair.energy(Pair.system(Pair.FAULTS.resolve("rose-coarse.yaml"))).notices()))
        .doesNotContain("implausible");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "  energy_resource:; \"  shear: {alpha: 0.1, h_ref: 50}|  energy_resource:\"; belongs"
            + " inside wind_resource",
        "  boundaries:; \"  exclusoins: {circle: {center: {x: 0, y: 0}, radius: 9}}| "
            + " boundaries:\"; seems to mean exclusions",
        "  layouts:; \"  availability: 0.95|  layouts:\"; cannot apply",
        "  layouts:; \"  hub_height: 120|  layouts:\"; belongs inside the turbine",
        "  time:; \"  densty: 1.1|      time:\"; seems to mean density",
        "  time:; \"  state_weights: [1, 3]|      time:\"; cannot apply",
        "  time:; \"  reference_height: 10|      shear: {alpha: 0.1, h_ref: 90}|      time:\";"
            + " h_ref is 90",
        "  time:; \"  operating: [1, 0.5]|      time:\"; holds 0.5",
        "  name: Jensen; \"  name: Jensen|      k2: 0.06\"; key 'k2'",
        "  name: Jensen; \"  name: Jensen|      k_a: 0.06\"; belongs inside"
            + " wake_expansion_coefficient",
        "  name: Jensen; \"  name: SuperGaussian|      ceps: 0.3\"; no such constant",
        "  name: Jensen; \"  name: TurbOPark|      wake_expansion_coefficient: {k_b: 0.06}\"; no"
            + " such constant",
        "  wake_model:; \"  turbulence_model: {name: GCL, coefficents: [1]}|    wake_model:\";"
            + " coefficents",
        "  wake_model:; \"  deficit:\"; 'deficit'"
      },
      ignoreLeadingAndTrailingWhitespace = true)
  void keyThatWouldChangeTheResultIsRefused(String text, String replacement, String words) {
    Path file = Pair.changed(folder, SERIES, "  " + text, replacement);
    assertThatThrownBy(() -> Pair.system(file).models(notice -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void keyThatChangesNothingGetsANotice() {
    PlantFiles files =
        Pair.system(
            Pair.changed(
                folder,
                SERIES,
                "      time:",
                "      z0: 0.01|      comment: mean losses|      humidity: [1, 2]|      time:"));
    assertThat(Pair.words(files.notices())).contains("unused: comment, humidity", "roughness (z0)");
    assertThat(Pair.energy(files).netMwh()).isCloseTo(14640.6, within(0.05));
  }

  @Test
  void modelThatIsReplacedIsNotRead() {
    PlantFiles files =
        Pair.system(Pair.changed(folder, SERIES, "name: Jensen", "name: Jensen|      k2: 0.06"));
    assertThat(files.models(Map.of(Role.DEFICIT, "niayifar"), notice -> {}).id(Role.DEFICIT))
        .isEqualTo("niayifar");
  }

  @Test
  void effectiveSpeedChoosesTheLocalRule() {
    Path file =
        Pair.changed(
            folder,
            SERIES,
            "name: Jensen",
            "name: Jensen|      use_effective_ws: true|    superposition_model: {ws_superposition:"
                + " Squared}");
    assertThat(Pair.system(file).models(notice -> {}).id(Role.DEFICIT_SUM))
        .isEqualTo("root-sum-square-local");
  }

  @Test
  void turbinesAreSwitchedOffByStepIdOrDirection() throws IOException {
    // The first step has a gap, and in the second only the upwind turbine runs.
    Path byId =
        Pair.changed(
            folder,
            "operating.yaml",
            "wind_turbine: [0, 1]\n      wind_speed: [8, 8]",
            "wind_turbine: [2, 1]|      wind_speed: [.nan, 10]");
    AnnualEnergy energy = Pair.energy(Pair.system(byId));
    assertThat(energy.netMwh(0)).isCloseTo(2.2 * 8760, within(1e-6));
    assertThat(energy.grossMwh(1)).isZero();

    String offFromWest = "[1,1],".repeat(9) + "[0,1],[1,1],[1,1]";
    PlantFiles rose =
        Pair.system(
            Pair.changed(
                folder,
                "rose-coarse.yaml",
                "      wind_speed:",
                "      operating: {data: ["
                    + offFromWest
                    + "], dims: [wind_direction, wind_turbine]}|      wind_speed:"));
    for (PlantFiles files : List.of(rose, Pair.writtenAndRead(rose, folder))) {
      assertThat(Pair.energy(files).netMwh(1)).isCloseTo(1.2 * 8760, within(1e-3));
      assertThat(Pair.energy(files).grossMwh(0)).isCloseTo(0.75 * 1.2 * 8760, within(1e-6));
      assertThat(files.plant().climate().spread().stopped(280).get(0)).isTrue();
    }
  }

  @Test
  void netCdfKeepsItsUnitsHeightAndDates() throws IOException {
    PlantFiles files =
        new PlantReader()
            .layout(Pair.FAULTS.resolve("layout.csv"))
            .turbine(Pair.FAULTS.resolve("turbine.yaml"))
            .wind(Pair.FAULTS.resolve("one-level.nc"))
            .read();
    assertThat(Pair.energy(files).netMwh()).isCloseTo(29_784, within(1e-6));
    assertThat(files.plant().climate().uniformIntensity().orElseThrow())
        .isCloseTo(0.009, within(1e-12));
    Pair.writtenAndRead(files, folder);
    assertThat(folder.resolve("written.yaml"))
        .content()
        .contains("2021-03-01T00:10:00Z", "reference_height: 100");
  }

  @Test
  void unreadableNetCdfGetsItsOwnAdvice() {
    assertThatThrownBy(() -> Pair.inWind(Pair.FAULTS.resolve("zstd.nc")))
        .hasMessageContaining("zlib")
        .hasMessageNotContaining("classic");
  }

  @Test
  void intensityIsWrittenWithOnlyTheDimensionsThatVary() throws IOException {
    PlantFiles files =
        new PlantReader()
            .layout(Pair.FAULTS.resolve("layout.csv"))
            .turbine(Pair.FAULTS.resolve("turbine.yaml"))
            .wind(
                Pair.write(
                    folder,
                    "wind.csv",
                    "direction,frequency,a,k,ti|0,0.5,9,2,0.07|180,0.5,9,2,0.1"))
            .read();
    assertThat(
            Pair.writtenAndRead(files, folder)
                .plant()
                .climate()
                .wind(180 * 41)
                .streamwiseIntensity())
        .isEqualTo(0.1);
    assertThat(folder.resolve("written.yaml"))
        .content()
        .contains("[0.07, 0.1]")
        .doesNotContain("wind_speed\"", "wind_speed:");
  }

  @Test
  void eachFarmKeepsItsNameAndItsEnergy() throws IOException {
    PlantFiles files =
        Pair.writtenAndRead(Pair.system(Pair.FAULTS.resolve("neighbour.yaml")), folder);
    Map<String, List<Integer>> farms = files.plant().farm().placesByFarm();
    assertThat(farms)
        .containsExactly(entry("Ours", List.of(0, 1)), entry("Built neighbour", List.of(2)));
    assertThat(Pair.energy(files).ofTurbines(farms.get("Built neighbour")).netMwh())
        .isCloseTo(1.2 * 8760, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "'  energy_resource:'; '  exclusion_zones: {circle: {radius: 9}}|  energy_resource:';"
            + " exclusions",
        "'- coordinates:'; '- locked: [true, false]|      coordinates:'; fixed"
      })
  void constraintUnderAnotherNameIsRefused(String text, String replacement, String meant) {
    Path system = Pair.changed(folder, "rose-coarse.yaml", text, replacement);
    assertThatThrownBy(() -> Pair.system(system)).hasMessageContaining("seems to mean " + meant);
  }
}
