package org.wakeline.host.steering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.WakeShares;
import org.wakeline.host.solver.YawTrial;

/**
 * Finds the yaw angles of one wind. From upstream to downstream, each turbine whose wake costs
 * power tries the whole range, and then the top of a parabola through nearby angles. Such passes
 * follow each other while they gain, over the turbines that still move.
 */
final class AngleSearch {
  /** Of its own power. A turbine whose wake costs the others less is not yawed. */
  private static final double LEAST_STAKE = 0.003;

  /**
   * With more at stake, a turbine that a first guess leaves unyawed still tries the whole range.
   */
  private static final double LARGE_STAKE = 0.05;

  /** Of a turbine's mean power. A smaller gain is not worth a move. */
  private static final double LEAST_GAIN = 2e-5;

  /** In degrees: the distance to the parabola's other points, in each pass. */
  private static final double[] STEPS = {3, 2, 1, 1};

  /** The furthest that the top of a parabola is followed, in steps. */
  private static final double FURTHEST = 3;

  private final double maxYaw;
  private final BitSet steerable;
  private final ToDoubleFunction<FarmFlow> price;
  private final YawTrial unyawed;

  /** By turbine: how common this wind is at its hub, over the mean of all. */
  private final double[] weights;

  private final double unyawedScore;
  private final double leastGain;

  /**
   * By turbine: by how much the score bends down with its angle, per square degree and over the
   * least gain, or 0 if that is not known. Similar winds share it.
   */
  private final double[] curvatures;

  private YawTrial best;
  private double bestScore;

  /**
   * Takes the largest angle in degrees, what a flow's turbulence costs in W, and the curvatures of
   * a similar wind, which it updates.
   */
  AngleSearch(
      YawTrial unyawed,
      double maxYaw,
      BitSet steerable,
      ToDoubleFunction<FarmFlow> price,
      double[] curvatures) {
    this.curvatures = curvatures;
    this.unyawed = unyawed;
    this.maxYaw = maxYaw;
    this.steerable = steerable;
    this.price = price;
    FarmFlow flow = unyawed.flows().get(0);
    weights = new double[flow.farm().size()];

    double sum = 0;
    for (int turbine = 0; turbine < weights.length; turbine++) {
      weights[turbine] = flow.localWind(turbine).map(LocalWind::probability).orElse(1.0);
      sum += weights[turbine];
    }
    double watts = 0;
    for (int turbine = 0; turbine < weights.length; turbine++) {
      weights[turbine] *= sum > 0 ? weights.length / sum : 0;
      watts += flow.watts(turbine);
    }
    leastGain = LEAST_GAIN * watts / weights.length;
    unyawedScore = score(unyawed);
    best = unyawed;
    bestScore = unyawedScore;
  }

  /**
   * Returns the best angles that it finds, which are never worse than none. Call it once.
   *
   * @param guess from a similar wind, or null. With one, the whole range is seldom tried.
   */
  double[] run(double @Nullable [] guess) {
    double[] stakes = stakes();
    List<FarmFlow> flows = unyawed.flows();
    int[] turbines =
        Arrays.stream(new WakeShares(flows.get(flows.size() / 2)).order())
            .filter(turbine -> steerable.get(turbine) && stakes[turbine] > LEAST_STAKE)
            .toArray();
    boolean guessed = guess != null && takeGuess(guess, turbines);
    BitSet settled = new BitSet();
    for (int pass = 0; pass < STEPS.length; pass++) {
      double before = bestScore;
      for (int turbine : turbines) {
        double from = best.angle(turbine);
        boolean idle = from == 0;
        if ((pass == 0 && !guessed)
            || (pass <= (guessed ? 0 : 1) && idle && stakes[turbine] > LARGE_STAKE)) {
          tryWholeRange(turbine);
        } else if ((idle && pass > 0) || settled.get(turbine)) {
          continue;
        }
        if (!((guessed || pass > 0)
            && best.angle(turbine) == from
            && followsKnownCurvature(turbine))) {
          tryNearby(turbine, STEPS[pass]);
        }
        settled.set(turbine, best.angle(turbine) == from && (guessed || pass > 0));
      }
      if (bestScore - before <= leastGain * turbines.length) {
        break;
      }
    }
    return best.equals(unyawed) || score(best.with(best.angles())) <= unyawedScore
        ? unyawed.angles()
        : best.angles();
  }

  private boolean takeGuess(double[] guess, int[] turbines) {
    double[] angles = new double[guess.length];
    Arrays.stream(turbines).forEach(turbine -> angles[turbine] = guess[turbine]);
    if (Arrays.equals(angles, unyawed.angles())) {
      return false;
    }
    consider(unyawed.with(angles));
    return !best.equals(unyawed);
  }

  private void tryWholeRange(int turbine) {
    for (double share : new double[] {0.5, -0.5, 1, -1}) {
      scoreAt(turbine, share * maxYaw);
    }
  }

  /**
   * Steps once towards 0, and tries the top of a parabola of the known curvature if that promises a
   * gain. It returns false if there is no such top nearby.
   */
  private boolean followsKnownCurvature(int turbine) {
    double here = best.angle(turbine);
    double curvature = curvatures[turbine] * leastGain;
    if (curvature == 0 || Math.abs(here) < 1) {
      return false;
    }
    double step = -Math.signum(here);
    double known = bestScore;
    double slope = (scoreAt(turbine, here + step) - known) / step + curvature * step / 2;
    double top = Math.max(-maxYaw, Math.min(maxYaw, here + slope / curvature));
    double move = top - here;
    if (Math.abs(move) > STEPS[0]) {
      return false;
    }
    if (known + move * (slope - curvature * move / 2) > bestScore + leastGain) {
      scoreAt(turbine, top);
    }
    return true;
  }

  /** Near the end of the range the three points move inwards. */
  private void tryNearby(int turbine, double widestStep) {
    double step = Math.min(widestStep, maxYaw / 2);
    double here = best.angle(turbine);
    double known = bestScore;
    DoubleUnaryOperator scoreOf = angle -> angle == here ? known : scoreAt(turbine, angle);
    double middle = Math.max(step - maxYaw, Math.min(maxYaw - step, here));
    double above = scoreOf.applyAsDouble(middle + step);
    double below = scoreOf.applyAsDouble(middle - step);
    double curvature = 2 * scoreOf.applyAsDouble(middle) - above - below;
    curvatures[turbine] =
        curvature > 0 && leastGain > 0 ? curvature / (step * step * leastGain) : 0;
    double move =
        curvature > 0
            ? Math.max(-FURTHEST, Math.min(FURTHEST, (above - below) / (2 * curvature)))
            : above >= below ? FURTHEST : -FURTHEST;
    if (Math.abs(move * (above - below)) / 4 > leastGain || curvature < 0) {
      scoreAt(turbine, middle + step * move);
    }
  }

  /** Tries an angle, to a tenth of a degree, and keeps it if it is better. */
  private double scoreAt(int turbine, double degrees) {
    double angle =
        Math.copySign(
                Math.abs(degrees) >= maxYaw
                    ? maxYaw
                    : Math.min(maxYaw, Math.rint(10 * Math.abs(degrees)) / 10),
                degrees)
            + 0.0;
    return angle == best.angle(turbine) ? bestScore : consider(best.with(turbine, angle));
  }

  private double consider(YawTrial trial) {

    double score = score(trial);
    if (score > bestScore + leastGain) {
      best = trial;
      bestScore = score;
    }
    return score;
  }

  /** Returns the farm's power less the price of its turbulence, in W. */
  double score(YawTrial trial) {
    double sum = 0;
    for (FarmFlow flow : trial.flows()) {
      double watts = -price.applyAsDouble(flow);
      for (int turbine = 0; turbine < weights.length; turbine++) {
        watts += weights[turbine] * flow.watts(turbine);
      }
      sum += flow.shareOfCase() * watts;
    }
    return sum;
  }

  /** Returns the power that each turbine's wake takes from the others, over its own. */
  private double[] stakes() {
    double[] stakes = new double[weights.length];
    for (FarmFlow flow : unyawed.flows()) {
      WakeShares wakes = new WakeShares(flow);
      double[] gross = flow.grossWatts();
      for (int turbine : wakes.order()) {
        double lost = flow.shareOfCase() * (gross[turbine] - flow.watts(turbine));
        if (lost > 0) {
          wakes.ofDeficit(
              turbine,
              (source, share) ->
                  stakes[source] += flow.watts(source) > 0 ? share * lost / flow.watts(source) : 0);
        }
      }
    }
    return stakes;
  }
}
