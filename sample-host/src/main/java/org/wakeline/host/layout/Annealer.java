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

  /** In cells, for each unit of the root of the heat. */
  private static final double STEP = 3;

  private final Constraints constraints;
  private final Objective objective;
  private final SplittableRandom random;
  private final int trialsALift;
  private final double turbineMwh;

  Annealer(
      Constraints constraints,
      Objective objective,
      SplittableRandom random,
      int trialsALift,
      double turbineMwh) {
    this.constraints = constraints;
    this.objective = objective;
    this.random = random;
    this.trialsALift = trialsALift;
    this.turbineMwh = turbineMwh;
  }

  /**
   * Anneals until the meter reaches a share, and returns the best layout seen.
   *
   * @param heat the temperature when the meter started, over one turbine's energy
   */
  Candidate run(Layout start, double heat, Meter meter, double until) {
    Layout layout = start.copy();
    double score = objective.reset(layout);
    Candidate best = Candidate.estimated(start, score);
    double cell = Math.sqrt(constraints.area() / constraints.movable.length);
    for (double spent = meter.spent(); spent < until; spent = meter.spent()) {
      // The last tenth is a quench.
      double warmth = heat * Math.pow(COOLING, spent) * Math.min(1, 10 * (1 - spent));
      // A turbine sits in a bowl, so the step that a temperature allows goes with its root.
      double step = cell * Math.min(0.5, STEP * Math.sqrt(warmth) + 1e-3);
      score =
          move(
              layout,
              constraints.movable[random.nextInt(constraints.movable.length)],
              score,
              warmth * turbineMwh,
              step);
      meter.count(trialsALift);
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
    objective.lift(turbine);
    for (int i = 0; i < trialsALift; i++) {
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
    objective.drop(place.x, place.y);
    return score;
  }
}
