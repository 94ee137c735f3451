package org.wakeline.host.study;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.api.Internal;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.solver.FarmFlow;

/**
 * What a search for yaw pays for turbulence under a limit. A turbine that is over the limit without
 * yaw is only held to that value. A price doubles at each check at which its turbine is still too
 * high.
 */
@Internal
public final class DamagePrices {
  /** The first price of a turbine's mean damage, as a share of its undisturbed power. */
  private static final double FIRST = 0.002;

  /**
   * As an intensity. A case with yaw is summed in another order, though nothing in it may differ.
   */
  private static final double ROUNDING = 1e-9;

  private final DamageModel model;

  // By turbine, and then by each of its speeds.
  private final double[][] speeds;
  private final double[][] allowed;
  private final double[][] firstPrices;
  private final double[][] prices;

  /** Takes the turbulence without yaw, and the places of the turbines that the limit applies to. */
  public DamagePrices(
      EffectiveTurbulence unsteered, TurbulenceLimit limit, List<Integer> turbines) {
    model = unsteered.tally.model;
    int size = unsteered.farm().size();
    speeds = new double[size][0];
    allowed = new double[size][0];
    firstPrices = new double[size][0];
    prices = new double[size][0];
    for (int turbine : turbines) {
      TurbineType type = unsteered.farm().turbine(turbine).type();
      DoubleUnaryOperator bySpeed = limit.forType(type);
      double[] own = unsteered.speeds(turbine);
      double[] intensities = unsteered.intensities(turbine);
      speeds[turbine] = own;
      allowed[turbine] =
          IntStream.range(0, own.length)
              .mapToDouble(i -> Math.max(intensities[i] + ROUNDING, bySpeed.applyAsDouble(own[i])))
              .toArray();
      firstPrices[turbine] =
          IntStream.range(0, own.length)
              .mapToDouble(
                  i ->
                      FIRST
                          * (1 + type.watts(own[i]))
                          / Math.max(
                              1e-200,
                              unsteered
                                  .tally
                                  .bin(unsteered.binsOf[turbine][i])
                                  .meanDamage(turbine)))
              .toArray();
      prices[turbine] = new double[own.length];
    }
  }

  /**
   * Raises the prices of the turbines that are too high. It returns the ranges of case speeds, in
   * m/s, in which that is so.
   */
  public List<double[]> raise(EffectiveTurbulence steered) {
    Set<Integer> bins = new TreeSet<>();
    for (int turbine = 0; turbine < prices.length; turbine++) {
      double[] intensities = steered.intensities(turbine);
      for (int i = 0; i < prices[turbine].length; i++) {
        if (intensities[i] > allowed[turbine][i]) {
          prices[turbine][i] = Math.max(firstPrices[turbine][i], 2 * prices[turbine][i]);
          bins.add(steered.binsOf[turbine][i]);
        }
      }
    }
    return bins.stream()
        .map(steered.tally::bin)
        .map(bin -> new double[] {bin.slowest, bin.fastest})
        .toList();
  }

  /** Returns the price of one flow's damage, in W. */
  public double of(FarmFlow flow) {
    DamageModel.InCase inCase = null;
    double sum = 0;
    for (int turbine = 0; turbine < prices.length; turbine++) {
      double price =
          prices[turbine].length == 0
              ? 0
              : prices[turbine][
                  SiteWinds.nearestSpeed(speeds[turbine], flow.ambientSpeed(turbine))];
      if (price > 0 && DamageModel.counts(flow, turbine)) {
        inCase = inCase == null ? model.in(flow) : inCase;
        sum += price * inCase.damage(turbine);
      }
    }
    return sum;
  }
}
