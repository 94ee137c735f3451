package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.InductionField;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;

/**
 * The factor by which a blockage model's field grows with CT, as found at some places. Immutable.
 */
final class BlockageByThrust {

  /** The CT at which the factor is 1. */
  static final double REFERENCE = 0.8;

  /** In CT, between the nodes. */
  private static final double STEP = 0.005;

  /** The share of its value by which the factor may miss a field that separates. */
  private static final double SLACK = 0.03;

  /** Behind a rotor of 100 m, to its left and above its hub, as a farm's hubs and images stand. */
  private static final double[][] PLACES = {
    {-250, 0, 0}, {-500, 0, 200}, {-700, 400, 0}, {500, -500, 0}, {-3000, 500, 0}
  };

  /** Whether the field is this factor times one of place, and reads no other state of its rotor. */
  final boolean separates;

  private final double[] factors;

  BlockageByThrust(BlockageModel model) {
    WakeSource.Builder source =
        WakeSource.builder()
            .diameter(100)
            .hubHeight(100)
            .speed(8)
            .turbulence(TurbulenceIntensity.total(0.06));
    double[] reference = fieldOf(model, source.thrustCoefficient(REFERENCE));
    factors = new double[1 + (int) Math.round(WakeSource.MAX_THRUST_COEFFICIENT / STEP)];
    for (int node = 0; node < factors.length; node++) {
      double thrust = Math.min(WakeSource.MAX_THRUST_COEFFICIENT, node * STEP);
      double[] field = fieldOf(model, source.thrustCoefficient(thrust));
      factors[node] =
          IntStream.range(0, field.length)
              .filter(place -> reference[place] != 0)
              .mapToDouble(place -> field[place] / reference[place])
              .average()
              .orElse(0);
    }
    source
        .speed(5)
        .turbulence(TurbulenceIntensity.total(0.2))
        .ambient(12, TurbulenceIntensity.total(0.1))
        .yaw(20)
        .crossflow(3);
    separates =
        at(REFERENCE) != 0
            && DoubleStream.of(0.1, 0.45, REFERENCE, 1.2)
                .allMatch(
                    ct -> fits(fieldOf(model, source.thrustCoefficient(ct)), at(ct), reference));
  }

  double at(double thrust) {
    int node = nodeBelow(thrust);
    return factors[node] + (thrust * (1 / STEP) - node) * (factors[node + 1] - factors[node]);
  }

  double slope(double thrust) {
    int node = nodeBelow(thrust);
    return (factors[node + 1] - factors[node]) / STEP;
  }

  private int nodeBelow(double thrust) {
    return Math.min(factors.length - 2, (int) (thrust * (1 / STEP)));
  }

  private static double[] fieldOf(BlockageModel model, WakeSource.Builder source) {
    InductionField field = model.inductionOf(source.build());
    return Arrays.stream(PLACES).mapToDouble(at -> field.at(at[0], at[1], at[2])).toArray();
  }

  private static boolean fits(double[] field, double factor, double[] reference) {
    return IntStream.range(0, field.length)
        .allMatch(
            at -> Math.abs(factor * reference[at] - field[at]) <= SLACK * Math.abs(field[at]));
  }
}
