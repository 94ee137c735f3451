package org.wakeline.host.layout;

import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;

/**
 * Simulated annealing that moves one turbine at a time, and never leaves the boundary or breaks the
 * spacing.
 */
final class Annealer {

  /** The last temperature over the first. */
  private static final double COOLING = 0.03;

  private static final double JUMP_CHANCE = 0.05;
  private static final int TRIALS_A_MOVE = 8;

  /** The step at a temperature of 1, over the spacing that an even layout would have. */
  private static final double STEP = 3;

  private final Constraints constraints;
  private final Objective objective;
  private final SplittableRandom random;

  private final double turbineMwh;

  Annealer(
      Constraints constraints, Objective objective, SplittableRandom random, double turbineMwh) {

    this.constraints = constraints;
    this.objective = objective;
    this.random = random;

    this.turbineMwh = turbineMwh;
  }

  /**
   * Anneals until the budget is spent, and returns the best layout seen.
   *
   * @param firstTemperature the temperature at the start of the budget, over one turbine's energy
   */
  Candidate run(Layout start, double firstTemperature, EffortBudget budget) {
    Layout layout = start.copy();
    double score = objective.reset(layout);
    Candidate best = Candidate.estimated(start, score);
    double evenSpacing = constraints.evenSpacing();
    for (double spent = budget.spent(); spent < 1; spent = budget.spent()) {
      // In the last tenth the temperature falls to zero.
      double cooled = firstTemperature * Math.pow(COOLING, spent) * Math.min(1, 10 * (1 - spent));
      // Near an optimum the loss is quadratic in the step, so the step goes with the root of the
      // temperature.
      double step = evenSpacing * Math.min(0.5, STEP * Math.sqrt(cooled) + 1e-3);
      score =
          move(
              layout,
              constraints.movable[random.nextInt(constraints.movable.length)],
              score,
              cooled * turbineMwh,
              step);
      budget.count(TRIALS_A_MOVE);
      if (score > best.score()) {
        best = Candidate.estimated(layout.copy(), score);
      }
    }
    return best;
  }

  private double move(
      Layout layout, int turbine, double startScore, double temperature, double step) {
    Coordinate place = new Coordinate(layout.x[turbine], layout.y[turbine]);
    double score = startScore;
    FeasibleRegion region = constraints.regionOf(turbine);
    objective.pickUp(turbine);
    for (int i = 0; i < TRIALS_A_MOVE; i++) {
      double size = step * Math.exp(random.nextDouble(-1.5, 1.5));
      Coordinate from = random.nextDouble() < JUMP_CHANCE ? region.anywhere(random) : place;
      Coordinate spot =
          region.pullIn(
              new Coordinate(
                  from.x + size * random.nextGaussian(), from.y + size * random.nextGaussian()));
      if (spot != null && constraints.isClear(layout, layout.size(), turbine, spot, 0)) {
        double tried = objective.trial(spot.x, spot.y);
        if (tried > score - temperature * random.nextExponential()) {
          score = tried;
          place = spot;
        }
      }
    }
    objective.putDown(place.x, place.y);
    return score;
  }
}
