package org.wakeline.host.layout;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * What each turbine pays for turbulence under a limit. A price rises by a factor at every check at
 * which its turbine is over the limit, and falls otherwise, so it finds the limit's Lagrange
 * multiplier on any scale.
 */
final class TurbulencePrices implements Serializable {

  private static final long serialVersionUID = 1L;

  /** The excess, as an intensity, at which a price is e times its level. */
  private static final double SCALE = 0.003;

  /** How much of that factor's logarithm stays in the level. */
  private static final double GAIN = 0.3;

  /**
   * In those units. If the worst turbine is further over, all are judged against it and not the
   * limit.
   */
  private static final double MOST_OVER = 2;

  /** The speeds within about this much of a turbine's worst share its price. */
  private static final double SOFTNESS = 1e-3;

  // Levels are in turbines' worth of energy for each unit of intensity. Relaxing a limit usually
  // gains about the first.
  private static final double FIRST_LEVEL = 1;
  private static final double LEAST_LEVEL = 0.05;

  /**
   * Of their mean. While a limit is out of reach the levels must not all rise alike, since only
   * their ratios then even out the turbulence.
   */
  private static final double MOST_LEVEL = 20;

  private final double[] levels;

  TurbulencePrices(int turbines) {
    levels = new double[turbines];
    Arrays.fill(levels, FIRST_LEVEL);
  }

  /**
   * Learns from a check, aiming some way below the limit. It returns MWh for each unit of
   * intensity, by turbine and by each of its speeds.
   */
  double[][] after(
      EffectiveTurbulence turbulence, TurbulenceLimit limit, double margin, double turbineMwh) {
    List<OptionalDouble> excess = Candidate.ownExcess(turbulence, limit);
    double[] over =
        excess.stream()
            .mapToDouble(each -> (each.orElse(Double.NEGATIVE_INFINITY) + margin) / SCALE)
            .toArray();
    double beyond = Math.max(0, Arrays.stream(over).max().orElseThrow() - MOST_OVER);
    Arrays.setAll(levels, turbine -> levels[turbine] * Math.exp(GAIN * (over[turbine] - beyond)));
    double tooHigh = Math.max(1, Arrays.stream(levels).average().orElseThrow() / MOST_LEVEL);
    Arrays.setAll(levels, turbine -> Math.max(LEAST_LEVEL, levels[turbine] / tooHigh));
    Map<TurbineType, DoubleUnaryOperator> allowedByType = new HashMap<>();
    double[][] prices = new double[levels.length][];
    for (int turbine = 0; turbine < levels.length; turbine++) {
      double[] speeds = turbulence.speeds(turbine);
      prices[turbine] = new double[speeds.length];
      if (excess.get(turbine).isEmpty()) {
        continue;
      }
      double worst = excess.get(turbine).getAsDouble();

      DoubleUnaryOperator allowed =
          allowedByType.computeIfAbsent(turbulence.farm().turbine(turbine).type(), limit::forType);
      double[] intensities = turbulence.intensities(turbine);
      double[] shares =
          IntStream.range(0, speeds.length)
              .mapToDouble(
                  i ->
                      Math.exp(
                          (intensities[i] - allowed.applyAsDouble(speeds[i]) - worst) / SOFTNESS))
              .toArray();
      double price =
          turbineMwh
              * levels[turbine]
              * Math.exp(over[turbine] - beyond)
              / Arrays.stream(shares).sum();
      Arrays.setAll(prices[turbine], i -> price * shares[i]);
    }
    return prices;
  }
}
