package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wakeline.host.layout.Examples.FATIGUE;
import static org.wakeline.host.layout.Examples.TOP_HATS;
import static org.wakeline.host.layout.Examples.WESTERLY;
import static org.wakeline.host.layout.Examples.farmAt;
import static org.wakeline.host.layout.Examples.layoutAt;
import static org.wakeline.host.layout.Examples.modelsOf;
import static org.wakeline.host.layout.Examples.values;

import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;

class CandidateTest {
  private static final Offset<Double> EXACT = within(1e-6);
  private static final double ALONE = 20 * 876;
  private static final double WAKED = Math.hypot(0.08, 1 / 6.5);
  private static final TurbulenceLimit LIMIT = new TurbulenceLimit.Flat(0.1);
  private static final LayoutEvaluator PAIR =
      new LayoutEvaluator(farmAt(0, 0, 500, 0), WESTERLY, modelsOf(TOP_HATS), FATIGUE);

  @Test
  void layoutNearerToItsLimitBeatsOneWithMoreEnergy() {
    Candidate near = checked(LIMIT, 0, 0, 500, 0);
    Candidate far = checked(LIMIT, 0, 0, 1000, 0);
    Candidate clear = checked(LIMIT, 0, 0, 0, 500);
    Candidate poor = Candidate.estimated(near.layout(), 1);
    assertThat(near.score()).isCloseTo(1.9 * ALONE, EXACT);
    assertThat(near.excess()).isCloseTo(WAKED - 0.1, EXACT);
    assertThat(values(clear.worst(), clear.excess())).containsExactly(values(-0.02, 0), EXACT);
    assertThat(Stream.of(near, poor, far, clear).sorted(Candidate.BEST_FIRST))
        .containsExactly(clear, poor, far, near);
    assertThat(
            List.of(
                near.orBetter(far),
                far.orBetter(near),
                far.orBetter(checked(LIMIT, 0, 0, 1000, 0))))
        .containsOnly(far);
    assertThat(List.of(near.isChecked(), poor.isChecked())).containsExactly(true, false);
    assertThat(checked(null, 0, 0, 500, 0).excess()).isZero();
  }

  private static Candidate checked(TurbulenceLimit limit, double... places) {
    Layout layout = layoutAt(places);
    return Candidate.checked(layout, PAIR.evaluate(layout.x, layout.y), limit);
  }
}
