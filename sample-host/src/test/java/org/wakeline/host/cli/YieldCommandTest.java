package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YieldCommandTest {
  @TempDir Path folder;

  /** The example's boundary holds the first two turbines alone. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void neighbourThatIsFixedOrOutsideIsKeptOutOfTheYield(int fixed) {
    JsonNode result =
        Run.of(
                "aep",
                Run.FARM,
                "--json --blockage rathmann --yaw 10,0,0 --layout",
                Run.write(
                    folder,
                    "farms.csv",
                    "id,x,y,farm,fixed\na,900,400,ours,0\nb,1500,400,ours,0\nc,-900,400,theirs,"
                        + fixed),
                "--sector-management",
                Run.write(folder, "rules.csv", "turbine,direction_from,direction_to\nb,260,280"),
                "--losses",
                Run.write(
                    folder,
                    "losses.csv",
                    "name,loss_percent,uncertainty_percent\nGrid,10,3\nWind,,4"))
            .json();
    JsonNode own = result.get("own");
    double net = own.get("net_mwh").doubleValue();
    assertThat(net).isEqualTo(result.at("/farms/0/net_mwh").doubleValue());
    double[] losses =
        Stream.of("own_wake", "neighbour_wake", "blockage", "sector_management")
            .mapToDouble(part -> own.get(part + "_loss_mwh").doubleValue())
            .toArray();
    assertThat(losses).doesNotContain(0);
    assertThat(Arrays.stream(losses).sum())
        .isCloseTo(own.get("gross_mwh").doubleValue() - net, within(1e-6));
    assertThat(result.at("/yield/p90_mwh").doubleValue())
        .isCloseTo(net * 0.9 * (1 - 1.281552 * 0.05), within(0.01));
    assertThat(result.at("/yield/wake_models/0/net_mwh").doubleValue())
        .isCloseTo(net, within(1e-6));
  }

  @Test
  void noLossIsAssumed() {
    JsonNode result = Run.of("aep", Run.FARM, "--json").json();
    assertThat(result.has("yield")).isFalse();
    assertThat(result.at("/own/net_mwh")).isEqualTo(result.get("net_mwh"));
  }
}
