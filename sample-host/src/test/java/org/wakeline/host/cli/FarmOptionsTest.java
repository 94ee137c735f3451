package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Options beside a windIO system. The expected energy is PyWake 2.6.20's. */
class FarmOptionsTest {
  @TempDir Path folder;

  @Test
  void settingsOverrideTheFilesGrowthRate() {
    for (String stream : List.of("false", "true")) {
      assertThat(
              Run.of(
                      "aep --json --set bastankhah-2014.k=0.04 --set"
                          + " bastankhah-2014.k-per-intensity=0",
                      Faults.changed(folder, "k-swapped.yaml", "ti: false", "ti: " + stream))
                  .netMwh())
          .isCloseTo(14_795.8, within(0.05));
    }
  }

  @Test
  void flowHonoursATurbineThatIsAlwaysOff() {
    JsonNode turbines =
        Run.of("flow --json --direction 270 --speed 8", Faults.FOLDER.resolve("operating.yaml"))
            .json()
            .at("/cases/0/turbines");
    assertThat(turbines.findValues("power_w"))
        .extracting(JsonNode::doubleValue)
        .containsExactly(0.0, 1.2e6);
  }

  @Test
  void urlIsNoFolder() {
    Run.of("aep --out hdfs:///x", Faults.COARSE).failsWith("is a URL");
    assertThat(Path.of("hdfs:")).doesNotExist();
  }
}
