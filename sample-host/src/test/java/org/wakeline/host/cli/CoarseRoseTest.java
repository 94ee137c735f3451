package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

/** A rose of twelve directions, as given and spread. */
class CoarseRoseTest {
  // PyWake 2.6.20 gives these, by BastankhahGaussianDeficit(k=0.04, ceps=0.2, ct2a=ct2a_mom1d) at
  // the hub.
  // It solved the twelve directions, and then whole degrees with each sector's share spread evenly.
  private static final double AS_GIVEN_MWH = 18_844.1;
  private static final double SPREAD_MWH = 20_109.6;

  @Test
  void coarseRoseGetsAWarningAndTheSpreadFigure() {
    Run asGiven = Run.of("aep --json", Faults.COARSE);
    assertThat(asGiven.netMwh()).isCloseTo(AS_GIVEN_MWH, within(0.05));
    assertThat(asGiven.json().get("net_mwh_spread").doubleValue())
        .isCloseTo(SPREAD_MWH, within(0.05));
    assertThat(asGiven.err()).contains("steps of 30 degrees", "--sectors spread");

    Run spread = Run.of("aep --json --sectors spread", Faults.COARSE);
    assertThat(spread.netMwh()).isCloseTo(SPREAD_MWH, within(0.05));
    assertThat(spread.json().has("net_mwh_spread")).isFalse();
    Run.of("aep --sectors wide", Faults.COARSE).failsWith("spread or as-given");
  }

  @Test
  void searchIsOnSpreadSectorsUnlessThePresetOrTheUserSaysOtherwise() {
    JsonNode result = Run.of("optimize --json --evaluations 200", Faults.COARSE).json();
    assertThat(result.get("start_net_mwh").doubleValue()).isCloseTo(SPREAD_MWH, within(0.05));
    assertThat(result.get("net_mwh").doubleValue()).isBetween(SPREAD_MWH, 1.04 * SPREAD_MWH);
    assertThat(
            Run.of("optimize --json --evaluations 9 --sectors as-given", Faults.COARSE)
                .json()
                .get("start_net_mwh")
                .doubleValue())
        .isCloseTo(AS_GIVEN_MWH, within(0.05));
    assertThat(
            Run.of("optimize --json --evaluations 9 --preset iea37", Faults.COARSE)
                .json()
                .get("start_net_mwh")
                .doubleValue())
        .isEqualTo(Run.of("aep --json --preset iea37", Faults.COARSE).netMwh());
  }
}
