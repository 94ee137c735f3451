package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.TOP_HATS;
import static org.wakeline.host.layout.Examples.WESTERLY;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.modelsOf;
import static org.wakeline.host.layout.Examples.values;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;

class TurbulencePricesTest {

  /** The first turbine has 0.08, the second 0.173 and the third 0.194. */
  private static final EffectiveTurbulence ROW =
      new LayoutEvaluator(farmAt(0, 0, 500, 0, 1000, 0), WESTERLY, modelsOf(TOP_HATS), FATIGUE)
          .evaluate(values(0, 500, 1000), values(0, 0, 0))
          .turbulence();

  private static double[] after(int checks, double limit) {
    TurbulencePrices prices = new TurbulencePrices(3);
    double[][] last = new double[3][];
    for (int check = 0; check < checks; check++) {
      last = prices.after(ROW, new TurbulenceLimit.Flat(limit), 0, 1);
    }
    return Arrays.stream(last).mapToDouble(bySpeed -> bySpeed[0]).toArray();
  }

  @Test
  void priceRisesOverTheLimitFallsUnderItAndIsNoneFarBelow() {
    double third = ROW.highest(2);
    assertThat(after(2, third - 0.001)[2]).isGreaterThan(after(1, third - 0.001)[2]);
    assertThat(after(2, third + 0.001)[2]).isLessThan(after(1, third + 0.001)[2]);
    assertThat(after(2, third)[0]).isLessThan(1e-12);
  }

  @Test
  void limitOutOfReachKeepsPricesBoundedAndOnTheWorst() {
    double[] prices = after(1000, 0.01);
    assertThat(prices[2])
        .isCloseTo(after(999, 0.01)[2], within(1e-6))
        .isGreaterThan(100 * prices[1]);
  }
}
