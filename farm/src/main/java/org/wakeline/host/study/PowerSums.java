package org.wakeline.host.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Mean power in W for each of some groups, such as turbines or directions, if the probabilities sum
 * to 1.
 */
final class PowerSums implements Serializable {
  private static final long serialVersionUID = 1L;

  final double[] gross;
  final double[] net;

  /** What sector management takes from the net power. */
  private final double[] managed;

  /** What blockage takes, without sector management. */
  private final double[] blocked;

  PowerSums(int groups) {
    gross = new double[groups];
    net = new double[groups];
    managed = new double[groups];
    blocked = new double[groups];
  }

  void add(int group, double moreGross, double moreNet, double moreManaged, double moreBlocked) {
    gross[group] += moreGross;
    net[group] += moreNet;
    managed[group] += moreManaged;
    blocked[group] += moreBlocked;
  }

  void merge(PowerSums other) {
    for (int group = 0; group < gross.length; group++) {
      add(group, other.gross[group], other.net[group], other.managed[group], other.blocked[group]);
    }
  }

  void scale(double factor) {
    Stream.of(gross, net, managed, blocked)
        .forEach(sums -> Arrays.setAll(sums, i -> factor * sums[i]));
  }

  /** Returns a year's energy of one group. */
  AnnualEnergy.Yield yieldOf(int group) {
    return inAYear(sums -> sums[group]);
  }

  /** Returns a year's energy, with a function that takes the mean power from the groups. */
  AnnualEnergy.Yield inAYear(ToDoubleFunction<double[]> watts) {
    ToDoubleFunction<double[]> mwh =
        sums -> AnnualEnergy.MWH_PER_MEAN_WATT * watts.applyAsDouble(sums);
    return new AnnualEnergy.Yield(
        mwh.applyAsDouble(gross),
        mwh.applyAsDouble(net),
        mwh.applyAsDouble(managed),
        mwh.applyAsDouble(blocked));
  }
}
