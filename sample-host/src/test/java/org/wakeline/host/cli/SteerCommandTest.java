package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteerCommandTest {
  @TempDir Path folder;

  private Run run(String command, Object... more) {
    Path layout = Run.write(folder, "layout.csv", "id,x,y\nA,0,0\nB,700,30\nC,1400,-20");
    Path wind =
        Run.write(
            folder,
            "wind.csv",
            IntStream.rangeClosed(262, 278)
                .mapToObj(direction -> direction + ",7,1\n" + direction + ",10,1")
                .collect(Collectors.joining("\n", "direction,speed,weight\n", "")));
    return Run.of(
        Stream.concat(
                Stream.of(
                    command,
                    Run.FARM,
                    "--json --ti-streamwise 0.06 --layout",
                    layout,
                    "--wind",
                    wind),
                Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"--direction-std 0", "--direction-std 3 --blockage rathmann --preset coupled"})
  void tableFedBackGivesTheSameEnergyAndTurbulence(String options) {
    Path out = folder.resolve("out");
    JsonNode steered = run("steer", options, "--max-yaw 25 --out", out).json();
    assertThat(steered.get("gain_percent").doubleValue()).isPositive();
    assertThat(steered.get("notices").toString()).contains("own loads are not modelled");
    assertThat(run("aep", options).netMwh())
        .isEqualTo(steered.get("unsteered_net_mwh").doubleValue());
    assertThat(run("aep", options, "--yaw-table", out.resolve("yaw.csv")).netMwh())
        .isEqualTo(steered.get("net_mwh").doubleValue());
    assertThat(
            run("turbulence", options, "--yaw-table", out.resolve("yaw.csv"))
                .json()
                .findValues("effective_ti"))
        .isEqualTo(steered.findValues("effective_ti"));
    assertThat(out.resolve("steering-by-direction.png")).isNotEmptyFile();
    assertThat(out.resolve("steering-by-turbine.csv"))
        .content()
        .startsWith("id,net_mwh,gain_mwh")
        .hasLineCount(4);
  }

  @Test
  void coarseRoseIsSpreadSoThatItsTableGainsInTheRealWind() throws IOException {
    Path layout = Files.writeString(folder.resolve("pair.csv"), "id,x,y\nA,0,0\nB,650,30\n");
    Path wind =
        Files.writeString(
            folder.resolve("coarse.csv"),
            IntStream.range(0, 12)
                .mapToObj(sector -> 30 * sector + ",8,1")
                .collect(Collectors.joining("\n", "direction,speed,weight\n", "")));
    String options = "--json --ti-streamwise 0.07 --layout";
    JsonNode steered =
        Run.of("steer", Run.FARM, options, layout, "--wind", wind, "--out", folder.resolve("out"))
            .json();
    assertThat(
            Run.of(
                    "aep",
                    Run.FARM,
                    options,
                    layout,
                    "--wind",
                    wind,
                    "--sectors spread --yaw-table",
                    folder.resolve("out/yaw.csv"))
                .netMwh())
        .isEqualTo(steered.get("net_mwh").doubleValue())
        .isGreaterThan(steered.get("unsteered_net_mwh").doubleValue());
  }

  @Test
  void limitThatFailsWithoutYawWritesNoTableToUse() {
    Run run = run("steer", "--max-effective-ti 0.05 --out", folder.resolve("out"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("fails without any yaw");
    assertThat(folder.resolve("out/closest-yaw.csv")).exists();
    assertThat(folder.resolve("out/yaw.csv")).doesNotExist();
  }

  @Test
  void energyShowsBlockageApartAndHasItsGradient() {
    JsonNode blocked = run("aep", "--blockage self-similar --gradient").json();
    assertThat(blocked.get("blockage_loss_mwh").doubleValue())
        .isCloseTo(run("aep").netMwh() - blocked.get("net_mwh").doubleValue(), within(1e-6));
    assertThat(blocked.at("/models/blockage/id").asText()).isEqualTo("self-similar");
    assertThat(blocked.at("/turbines/0/gradient_mwh_per_m"))
        .isNotEmpty()
        .isNotEqualTo(run("aep", "--gradient").json().at("/turbines/0/gradient_mwh_per_m"));
    assertThat(run("aep", "--deflection jimenez").succeeds().err()).contains("No turbine is yawed");
  }

  /** PyWake's Jimenez model gives this centre for a yawed rotor's CT of 0.8. */
  @Test
  void wakeIsDeflected() {
    JsonNode station =
        Run.of(
                "wake --diameter 80 --hub-height 70 --speed 8 --ct 0.8 --ti-streamwise 0.08 --yaw"
                    + " 20 --deflection jimenez --distances 6 --json")
            .json()
            .at("/stations/0");
    assertThat(station.get("centre_y_D").doubleValue()).isCloseTo(-0.454084, within(1e-6));
    assertThat(station.get("peak_y_D").doubleValue()).isCloseTo(-0.454, within(0.1));
  }

  @Test
  void farmCaseTakesYaw() {
    run("convert", "--out", folder.resolve("system")).succeeds();
    double ratio =
        run("flow", "--shear 0 --direction 270 --speed 8 --yaw 20,0,0")
                .json()
                .at("/cases/0/turbines/1/power_w")
                .doubleValue()
            / run("flow", "--shear 0 --direction 270 --speed 8")
                .json()
                .at("/cases/0/turbines/0/power_w")
                .doubleValue();
    Run.write(
        folder,
        "seen.csv",
        "direction_deg,half_width_deg,turbines,reference,power_ratio\n270,0,B,," + ratio);
    Path file =
        Run.write(
            folder,
            "case.yaml",
            "{system: system/system.yaml, speed_ms: 8, ti_streamwise: 0.06, direction_std_deg: 0,"
                + " yaw_deg: [20, 0, 0], observations: seen.csv}");
    assertThat(
            Run.of("compare --json --presets bastankhah-du", file)
                .json()
                .at("/cases/0/mae_percent/bastankhah-du")
                .doubleValue())
        .isCloseTo(0, within(1e-6));
    assertThat(
            Run.of("compare --json --presets bastankhah-du --deflection none", file)
                .json()
                .at("/cases/0/mae_percent/bastankhah-du")
                .doubleValue())
        .isGreaterThan(5);
    assertThat(
            Run.of("compare --json --presets bastankhah-du --set yaw.thrust-exponent=0", file)
                .json()
                .at("/cases/0/mae_percent/bastankhah-du")
                .doubleValue())
        .isGreaterThan(0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "aep; --yaw 20,10; 3 turbines but 2 angles",
        "aep; --yaw 20,10,95; --yaw: The yaw is 95",
        "aep; --yaw 0,0,0 --yaw-table yaw.csv; not both",
        "aep; --blockage rankine; rathmann, self-similar",
        "aep; --set yaw.exponent=2; power-exponent",
        "aep; --set yaw.power-exponent=high; must be a number",
        "steer; --max-yaw 90; --max-yaw: ",
        "steer; --direction-std -2; --direction-std: ",
        "steer; --turbulence-class A,B; one turbulence limit"
      })
  void badSettingGetsOneError(String command, String options, String words) {
    run(command, options).failsWith(words);
  }
}
