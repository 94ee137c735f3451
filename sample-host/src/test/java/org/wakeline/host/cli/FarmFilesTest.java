package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.PublicData;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.report.EnergyReport;
import org.wakeline.host.report.FlowMaps;
import org.wakeline.host.report.TurbulenceReport;

class FarmFilesTest {

  private static final String TURBINE =
      "speed,power,ct\n4,100000,0.8\n8,1100000,0.8\n12,3000000,0.5\n25,3000000,0.05\n";
  private static final String SIZES = "--diameter 100 --hub-height 90 --ti-streamwise 0.08";

  @TempDir Path folder;

  @Test
  void tablesAndWindIoGiveTheSameEnergy() {
    Path tables = Run.EXAMPLES.resolve("tables");
    double fromTables =
        Run.of(
                "aep --json --preset jensen-1983 --diameter 140 --hub-height 100 --ti-streamwise"
                    + " 0.08 --layout",
                tables.resolve("layout.csv"),
                "--turbine",
                tables.resolve("turbine.csv"),
                "--wind",
                tables.resolve("wind.csv"))
            .netMwh();
    assertThat(fromTables)
        .isCloseTo(
            Run.of("aep --json --preset jensen-1983", Run.FARM).netMwh(), withinPercentage(1e-10));
  }

  @Test
  void gapsAreCountedAndLeftOut() {
    Run run =
        aep(
            "x,y\n0,0\n",
            TURBINE,
            "time,speed,direction\n"
                + "2024-01-01 00:00,8,270\n"
                + "2024-01-01 01:00,,270\n"
                + "2024-01-01 02:00,12,90\n"
                + "2024-01-01 06:00,NaN,0\n");
    assertThat(run.netMwh()).isCloseTo(8760 * (1.1 + 3) / 2, within(1e-6));
    assertThat(run.err()).contains("2 of 4 steps", "1 gap(s), in which 3 step(s)");
  }

  @Test
  void replacedIntensityLeavesNoGapsAndAssumptionsAreNamed() {
    Run run =
        aep(
            "x,y,type\n0,0,V112\n",
            TURBINE,
            "date,time,speed,direction,ti\n1.1.24,0:00,8,270,\n1.1.24,1:00,12,90,9\n");
    assertThat(run.netMwh()).isCloseTo(8760 * (1.1 + 3) / 2, within(1e-6));
    assertThat(run.err()).contains("'V112' is taken to be");
    assertThat(aep("x,y\n0,0\n", TURBINE, "direction,frequency,a,k\n270,1,9,2\n").err())
        .contains("all the way round");
  }

  @Test
  void nameThatTwoTypesShareCallsNeither() throws IOException {
    Path original = Run.EXAMPLES.resolve("windio/turbine.yaml");
    Run.of(
            "aep",
            Run.FARM,
            "--turbine",
            original,
            "--turbine",
            Files.copy(original, folder.resolve("derated.yaml")),
            "--layout",
            Run.write(folder, "layout.csv", "x,y,type\n0,0,Generic 5 MW\n"))
        .failsWith("one of: turbine, derated.");
  }

  @Test
  void usualSlipsNameTheirRemedy() {
    String layout = "x,y\n0,0\n500,0\n";
    String wind = "speed,direction\n8,270\n";
    aep(layout, TURBINE.replace("000,", ",").replace("power", "power (W)"), wind)
        .failsWith("turbine.csv", "kW");
    aep(layout, TURBINE.replace("0.8", "80"), wind).failsWith("line 2", "did you mean 0.8?");
    aep(layout, TURBINE + "20,3000000,0.1\n", wind).failsWith("line 6", "Sort");
    aep("x,y\n7.81,55.49\n7.82,55.49\n", TURBINE, wind)
        .failsWith("name the columns longitude and latitude");
    aep("id,x,y\nA,0,500\nB,500,0\nTotal,500,500\n", TURBINE, wind)
        .failsWith("line 4", "summary row");
    aep(layout + "0,0\n", TURBINE, wind).failsWith("'1' and '3' stand on one spot");
    aep(layout, TURBINE, "direction,frequency,a,k\n0,60,9,2\n180,40,9,2\n")
        .failsWith("line 2", "frequency (%)");
    aep(layout, TURBINE, "speed,direction\n8,270\n-3,270\n").failsWith("line 3", "gap");
  }

  @Test
  void windIoFaultsAndOmissionsAreNamed() throws IOException {
    String farm = Files.readString(Path.of("../farm/src/test/resources/small-farm.yaml"));
    Function<String, Run> aep = text -> Run.of("aep --json", Run.write(folder, "farm.yaml", text));
    aep.apply(farm.replace("turbulence_intensity", "turbulence_intensty"))
        .failsWith("--ti-streamwise");
    aep.apply(farm.replace("data: 0.08", "data: 8"))
        .failsWith("farm.yaml, line", "did you mean 0.08?");
    aep.apply(farm.replace("0.13, 0.05]", "0.13]")).failsWith("Ct_curve", "9 speeds but 8 values");
    aep.apply(farm.replace("  - coordinates:", "  - coordiantes:"))
        .failsWith("seems to mean coordinates");
    aep.apply(farm + "attributes: {analysis: {wind_deficit_model: {name: Bastankhah2016}}}\n")
        .failsWith("Bastankhah2016", "niayifar");
    Run halved = aep.apply(farm.replace("[0.7, 0.3]", "[0.35, 0.15]"));
    assertThat(halved.err()).contains("sum to 0.5");
    assertThat(halved.netMwh()).isCloseTo(aep.apply(farm).netMwh() / 2, withinPercentage(1e-10));
    assertThat(
            aep.apply(
                    farm.replace("- [0.7, 0.3]", "- [0.7]\n        - [0.3]")
                        .replace("[wind_direction, wind_speed]", "[wind_speed, wind_direction]"))
                .netMwh())
        .isEqualTo(aep.apply(farm).netMwh());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UniformResource", "UniformWeibullResource"})
  void netCdfAndYamlTwinsAgree(String name) {
    Function<String, Double> energy =
        file ->
            Run.of(
                    "aep --json --preset iea37",
                    Run.FARM,
                    "--wind",
                    PublicData.path("windio/plant_energy_resource/" + file))
                .netMwh();
    assertThat(energy.apply(name + "_nc.yaml"))
        .isCloseTo(energy.apply(name + ".yaml"), withinPercentage(1e-10));
  }

  @Test
  void wtgGivesItsDensityAndStandstillThrust() {
    Function<String, JsonNode> first =
        flags ->
            Run.of(
                    "flow --json --direction 270 --ti-streamwise 0.08",
                    flags,
                    "--layout",
                    Run.write(folder, "layout.csv", "x,y\n0,0\n"),
                    "--turbine",
                    PublicData.path("turbines/Vestas V112-3.0 MW.wtg"))
                .json()
                .at("/cases/0/turbines/0");
    assertThat(first.apply("--speed 8").get("power_w").doubleValue()).isEqualTo(1_375_000);
    assertThat(first.apply("--speed 30 --air-density 0.9625").get("ct").doubleValue())
        .isCloseTo(0.0545, within(1e-12));
    assertThat(first.apply("--speed 30").get("power_w").doubleValue()).isZero();
  }

  @Test
  void convertedWaspFilesReadBackToTheSameEnergy() {
    Path layout =
        Run.write(
            folder,
            "layout.csv",
            "id;x;y;type;hub height\n"
                + "007;0;0;vestas-v80;\n"
                + "=B;400,5;30;NEG-Micon-2750;95\n"
                + "C: \"x\";900;-20;Vestas-V80;80\n");
    Object[] files = {
      "--ti-streamwise 0.07 --shear 0.14 --layout",
      layout,
      "--wind",
      PublicData.path("climates/winds100.tab"),
      "--turbine",
      PublicData.path("turbines/Vestas-V80.wtg"),
      "--turbine",
      PublicData.path("turbines/NEG-Micon-2750.wtg")
    };
    assertReadsBack(files);
    assertThat(
            Run.of("aep --json", folder.resolve("out/system.yaml")).json().findValuesAsText("id"))
        .contains("007", "=B", "C: \"x\"");
  }

  @Test
  void convertedWindIoAndSeriesReadBackToTheSameEnergy() {
    assertReadsBack(Run.FARM);
    assertReadsBack(
        Run.FARM,
        "--wind",
        Run.write(
            folder,
            "wind.csv",
            "Date;WS [km/h];WD;TI (%)\n31.01.2024 23:00;30;265;8\n01.02.2024 00:00;40;20;6,5\n"));
    assertReadsBack(
        Run.write(
            folder,
            "mixed.yaml",
            "name: m\nsite: !include %s\nwind_farm: !include %s\n"
                .formatted(
                    PublicData.path("windio/plant_energy_site/IEA37_case_study_3_energy_site.yaml"),
                    PublicData.path("windio/plant_wind_farm/multiple_types.yaml"))));
  }

  @Test
  void xmlResolvesNoEntity() {
    Path secret = Run.write(folder, "secret.txt", "hidden words");
    Run run =
        Run.of(
            "aep",
            Run.FARM,
            "--turbine",
            Run.write(
                folder,
                "t.wtg",
                "<!DOCTYPE a [<!ENTITY e SYSTEM '"
                    + secret.toUri()
                    + "'>]>\n<Height>&e;</Height>"));
    run.failsWith("DOCTYPE");
    assertThat(run.err()).doesNotContain("hidden");
  }

  @Test
  void everyFarmCommandWritesItsFiles() {
    Run.of(
            "flow --direction 265 --speed 9",
            Run.FARM,
            "--points",
            Run.EXAMPLES.resolve("tables/masts.csv"),
            "--out",
            folder)
        .succeeds();
    Run.of("aep", Run.FARM, "--out", folder).succeeds();
    assertThat(Run.of("turbulence --ti-std 0.03", Run.FARM, "--out", folder).succeeds().out())
        .contains("Class A+: no turbine", "Class C: exceeded by");
    Stream.of(
            EnergyReport.FILES,
            TurbulenceReport.FILES,
            FlowMaps.files(new Wind(265, 9, 0)),
            List.of("flow.csv", "points.csv"))
        .flatMap(List::stream)
        // This wind has no classes of stability.
        .filter(name -> !name.contains("stability"))
        .forEach(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
  }

  private void assertReadsBack(Object... files) {
    Function<String, Object[]> with =
        command -> Stream.concat(Stream.of(command), Arrays.stream(files)).toArray();
    Run.of(
            Stream.concat(
                    Arrays.stream(with.apply("convert")), Stream.of("--out", folder.resolve("out")))
                .toArray())
        .succeeds();
    assertThat(Run.of("aep --json", folder.resolve("out/system.yaml")).netMwh())
        .isCloseTo(Run.of(with.apply("aep --json")).netMwh(), withinPercentage(1e-9));
  }

  private Run aep(String layout, String turbine, String wind) {
    return Run.of(
        "aep --json",
        SIZES,
        "--layout",
        Run.write(folder, "layout.csv", layout),
        "--turbine",
        Run.write(folder, "turbine.csv", turbine),
        "--wind",
        Run.write(folder, "wind.csv", wind));
  }
}
