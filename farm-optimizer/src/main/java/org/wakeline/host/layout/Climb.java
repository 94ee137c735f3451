package org.wakeline.host.layout;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * One ascent by the real models' gradients, with steps that shrink to nothing. It is run in legs,
 * and travels with them.
 */
final class Climb implements Serializable {

  private static final long serialVersionUID = 1L;

  /** The step goes with this power of the share of the climb that is left. */
  private static final double DECAY = 1.3;

  /** The climb aims this far below a limit, since its steps are noisy. */
  private static final double MARGIN = 2e-4;

  /**
   * A climb whose first step is an even spacing starts this much further below, so that the farm
   * settles into a pattern that can meet the limit. Tuned on Horns Rev.
   */
  private static final double EARLY_MARGIN = 0.012;

  /**
   * Under a limit, the steps between two checks hold about this share of a check's cases. They
   * still take longer than it does.
   */
  private static final double CASES_A_CHECK = 0.15;

  /**
   * A turbine that is the worst at this many checks in a row is not helped by steps, and tries
   * another place.
   */
  private static final int CHECKS_TO_JUMP = 4;

  /** After this share of a climb there is no time to settle from a jump. */
  private static final double JUMPING_SHARE = 0.6;

  private final AdamSteps steps;
  private final TurbulencePrices prices;
  private final double firstStep;
  private final int firstDraw;
  private final boolean jumps;
  private final boolean polishes;

  /**
   * The turbine that was furthest over the limit at the last check, or -1, and at how many in a
   * row.
   */
  private int worst = -1;

  private int checksAsWorst;

  /**
   * Takes the length of the first step in m, whether a turbine may jump, whether it polishes and so
   * follows any blockage too, and a number that sets it apart from other climbs.
   */
  Climb(Layout start, double firstStep, boolean jumps, boolean polishes, int firstDraw) {
    this.polishes = polishes;
    this.jumps = jumps;

    steps = new AdamSteps(start);
    prices = new TurbulencePrices(start.size());
    this.firstStep = firstStep;
    this.firstDraw = firstDraw;
  }

  Layout layout() {
    return steps.layout;
  }

  /**
   * Goes on for one leg, and returns the best layout that was checked on the full climate in it.
   */
  Candidate run(
      Search search,
      Task.Climbing leg,
      @Nullable TurbulenceLimit limit,
      EffortBudget budget,
      SplittableRandom random) {
    Candidate best = null;
    SampledGradient gradients = search.gradients();
    int stepsACheck =
        (int)
            Math.ceil(CASES_A_CHECK * search.problem.plant().climate().size() / CaseSampler.CASES);
    int taken = 0;
    for (double spent = budget.spent(); spent < 1; spent = budget.spent()) {
      double done = leg.from() + spent * (leg.to() - leg.from());
      if (limit != null && taken++ % stepsACheck == 0) {
        Candidate now = search.check(steps.layout.copy(), limit, Workers.of(1));
        best = best == null ? now : best.orBetter(now);
        EffectiveTurbulence turbulence = now.evaluation().orElseThrow().turbulence();
        double margin =
            MARGIN + EARLY_MARGIN * (1 - done) * firstStep / search.constraints.evenSpacing();
        gradients =
            gradients.charging(
                turbulence, prices.after(turbulence, limit, margin, search.turbineMwh));
        if (jumps && done < JUMPING_SHARE && isStuck(Candidate.ownExcess(turbulence, limit))) {
          steps.jumpNear(worst, search.constraints, random);
        }
      }
      Gradient gradient = gradients.at(steps.layout, (long) firstDraw + steps.count(), polishes);
      steps.step(
          gradient.east(),
          gradient.north(),
          firstStep * Math.pow(1 - done, DECAY),
          search.constraints,
          random);
      budget.count(1);
    }
    Candidate last = search.check(steps.layout.copy(), limit, Workers.of(1));
    return best == null ? last : best.orBetter(last);
  }

  private boolean isStuck(List<OptionalDouble> excess) {
    int now =
        IntStream.range(0, excess.size())
            .filter(turbine -> excess.get(turbine).orElse(0) > 0)
            .boxed()
            .max(Comparator.comparingDouble(turbine -> excess.get(turbine).orElseThrow()))
            .orElse(-1);
    checksAsWorst = now == worst ? checksAsWorst + 1 : 1;
    worst = now;
    return now >= 0 && checksAsWorst % CHECKS_TO_JUMP == 0;
  }
}
