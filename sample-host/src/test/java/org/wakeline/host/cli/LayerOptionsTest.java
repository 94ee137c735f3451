package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayerOptionsTest {
  private static final String WAKE =
      "wake --json --diameter 80 --hub-height 70 --speed 8 --ct 0.8 --ti-streamwise 0.08 --deficit"
          + " bastankhah-2014 --set bastankhah-2014.k=0.0324555 --turbulence frandsen";

  @TempDir Path folder;

  /** The values are worked out from the formula of the veered Gaussian wake. */
  @Test
  void wakeHasTheFormulasSectionAndDiscMean() {
    Path points = Run.write(folder, "points.csv", "x_D,y_D,z_D\n7,-0.5,0.5\n7,0.5,0.5\n");
    Run run = Run.of(WAKE, "--veer 10 --obukhov-length 90 --distances 7 --points", points);
    assertThat(run.json().get("points").findValues("deficit_U"))
        .extracting(JsonNode::doubleValue)
        .satisfiesExactly(
            right -> assertThat(right).isCloseTo(0.143348, within(1e-5)),
            left -> assertThat(left).isCloseTo(0.017371, within(1e-5)));
    assertThat(run.json().findValue("rotor_deficit_U").doubleValue())
        .isCloseTo(0.173398, within(3e-5));
    assertThat(run.err()).contains("do not read the veer", "do not read the stability");
  }

  @Test
  void lengthThatVariesSplitsEnergyAndTurbulence() {
    Path wind =
        Run.write(
            folder,
            "wind.csv",
            "speed,direction,ti,LMO\n"
                + "8,270,0.05,90\n"
                + "8,265,0.05,200\n"
                + "8,270,0.12,-90\n"
                + "9,0,0.08,1e4\n");
    String flags = "--json --obukhov-length site --roughness 0.0002 --veer 5 --wind";
    JsonNode energy = Run.of("aep", Run.FARM, flags, wind, "--out", folder.resolve("out")).json();
    assertThat(energy.get("veer_deg_per_100m").doubleValue()).isEqualTo(5);
    JsonNode classes = energy.get("by_stability");
    assertThat(classes.findValuesAsText("class")).containsExactly("unstable", "neutral", "stable");
    assertThat(classes.findValues("time_percent"))
        .extracting(JsonNode::doubleValue)
        .containsExactly(25.0, 25.0, 50.0);
    assertThat(classes.findValues("net_mwh").stream().mapToDouble(JsonNode::doubleValue).sum())
        .isCloseTo(energy.get("net_mwh").doubleValue(), withinPercentage(1e-9));
    assertThat(folder.resolve("out/energy-by-stability.csv"))
        .content()
        .startsWith("class,time_percent,gross_mwh");
    assertThat(
            Run.of("turbulence", Run.FARM, flags, wind)
                .json()
                .at("/by_stability/1/turbines")
                .findValues("effective_ti"))
        .extracting(curve -> curve.get(0).doubleValue())
        .anySatisfy(free -> assertThat(free).isCloseTo(0.08, within(1e-6)));
    Run unasked = Run.of("aep --json", Run.FARM, "--wind", wind);
    assertThat(unasked.json().has("by_stability")).isFalse();
    assertThat(unasked.err()).contains("--obukhov-length site");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--veer much | --veer: 'much' must be a number",
        "--veer 400 | from -90 to 90",
        "--veer site | gives no veer",
        "--obukhov-length 200 | --roughness",
        "--obukhov-length 0 --roughness 0.1 | --obukhov-length: ",
        "--obukhov-length 200 --roughness 0.1 --shear 0.1 | in place of --shear",
        "--obukhov-length -0.2 --roughness 3 | does not hold"
      })
  void badInputGetsOneError(String flags, String words) {
    Run.of("aep", Run.FARM, flags).failsWith(words);
  }
}
