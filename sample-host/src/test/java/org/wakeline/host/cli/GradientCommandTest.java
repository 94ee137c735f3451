package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.PublicData;

class GradientCommandTest {

  @TempDir Path folder;

  private Run aep(double east, String flags) {
    Path layout = Run.write(folder, "layout.csv", "id,x,y\nA,0,0\nB," + east + ",90\nC,1300,-40\n");
    return Run.of("aep", Run.FARM, "--layout", layout, "--preset iea37 " + flags);
  }

  @Test
  void eachTurbineGainsTheSlopeOfTheFarmsEnergy() throws IOException {
    Path out = folder.resolve("out");
    JsonNode result = aep(600, "--json --gradient --woehler 4 --out " + out).json();
    double difference = (aep(600.001, "--json").netMwh() - aep(599.999, "--json").netMwh()) / 0.002;
    assertThat(result.at("/turbines/1/gradient_mwh_per_m/0").doubleValue())
        .isCloseTo(difference, withinPercentage(1));
    assertThat(result.at("/turbines/1/gradient_effective_ti_per_m")).hasSize(2);
    assertThat(result.at("/smooth_max_effective_ti/woehler").doubleValue()).isEqualTo(4);
    assertThat(Files.readAllLines(out.resolve("gradient.csv")))
        .hasSize(4)
        .anyMatch(line -> line.startsWith("B,"));
    assertThat(aep(600, "--gradient").succeeds().out()).contains("MWh/m east");
    assertThat(aep(600, "--json").json().at("/turbines/1").has("gradient_mwh_per_m")).isFalse();
  }

  @Test
  void fatigueFlagsNeedTheGradient() {
    aep(600, "--woehler 4").failsWith("--gradient");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bastankhah-du", "coupled"})
  void hornsRevHasThePlainPathsEnergy(String preset) {
    Path farm = PublicData.path("farms/horns-rev-1.yaml");
    double plain = Run.of("aep", farm, "--json --plain --preset", preset).netMwh();
    assertThat(Run.of("aep", farm, "--json --preset", preset).netMwh())
        .isNotEqualTo(plain)
        .isCloseTo(plain, withinPercentage(0.005));
  }
}
