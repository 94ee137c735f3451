package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;

/**
 * The bin of speeds that one case of a Weibull sweep stands for, where the wind varies over the
 * site. A speed-up slides the bin along a power curve. At the bin's middle alone, the energy would
 * then jump at cut-in and cut-out, and ripple at each corner. So power is the mean over the bin.
 */
final class SpeedBin {
  /** Gauss's two points lie this share of an interval from its middle. */
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  /** At a corner the slope changes by more than this share of the largest power for each m/s. */
  private static final double LEAST_BEND = 0.01;

  /** As a share of the speed at its middle. */
  final double width;

  /** By how much the probability density grows across the bin, as a share of its mean. */
  private final double tilt;

  /** By turbine, in m/s and rising. */
  private final double[][] corners;

  private SpeedBin(double width, double tilt, double[][] corners) {
    this.width = width;
    this.tilt = tilt;
    this.corners = corners;
  }

  /** Returns the bin of each case of a climate, or null where the case's own speed serves. */
  static IntFunction<@Nullable SpeedBin> of(WindClimate climate, Farm farm) {
    if (!climate.hasSpeedUps()) {
      return flowCase -> null;
    }
    Map<TurbineType, double[]> byType = new HashMap<>();
    double[][] corners = new double[farm.size()][];
    Arrays.setAll(
        corners, i -> byType.computeIfAbsent(farm.turbine(i).type(), SpeedBin::cornersOf));
    int last = climate.speedBins().length - 1;
    return flowCase -> {
      int place = climate.speedBin(flowCase);
      if (place == 0 || place == last) {
        return null;
      }
      // Every place has the reference's mean speed once its speed-up is taken out, and so its tilt.
      double below = climate.probability(flowCase - 1);
      double above = climate.probability(flowCase + 1);
      double tilt = below + above > 0 ? (above - below) / (above + below) : 0;
      return new SpeedBin(climate.speedBinWidth() / climate.speed(flowCase), tilt, corners);
    };
  }

  /** Returns the mean of a turbine's power in W, over the bin about a speed in m/s. */
  double meanWatts(int turbine, double speed, DoubleUnaryOperator watts) {
    double atMiddle = watts.applyAsDouble(speed);
    double span = width * speed;
    double end = speed + span / 2;
    double[] cuts = corners[turbine];
    double from = speed - span / 2;
    int next = Math.abs(Arrays.binarySearch(cuts, from) + 1);
    // Only differences are summed, so that a flat curve keeps its value and has no slope.
    double sum = 0;
    while (from < end) {
      double to = next < cuts.length ? Math.min(end, cuts[next++]) : end;
      for (int side = -1; side <= 1; side += 2) {
        double at = (from + to) / 2 + side * GAUSS * (to - from);
        sum +=
            (to - from)
                / 2
                / span
                * (1 + tilt * (at - speed) / span)
                * (watts.applyAsDouble(at) - atMiddle);
      }
      from = to;
    }
    return Math.max(0, atMiddle + sum);
  }

  private static double[] cornersOf(TurbineType type) {
    PowerCurve power = type.powerCurve();
    double[] nodes =
        power instanceof PowerCurve.Tabulated table
            ? table.curve().speeds()
            : power instanceof PowerCurve.FromCoefficient form
                ? form.cp().speeds()
                : new double[] {((PowerCurve.Cubic) power).ratedSpeed()};
    double step = 1e-4;
    double least = LEAST_BEND * step * Arrays.stream(nodes).map(type::watts).max().orElseThrow();
    return DoubleStream.concat(
            DoubleStream.of(type.cutIn(), type.cutOut()),
            Arrays.stream(nodes)
                .filter(
                    node ->
                        Math.abs(
                                type.watts(node - step)
                                    - 2 * type.watts(node)
                                    + type.watts(node + step))
                            > least))
        .sorted()
        .distinct()
        .toArray();
  }
}
