package org.wakeline.host.study;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.Scores;

/**
 * A weighted sum of effective intensities, to first order, as a sum over flow cases. Each intensity
 * is a root of a mean, so a case counts by how far its damage lies from that mean.
 */
final class DamageScore implements Scores.Term {

  private final TurbulenceTally tally;
  private final SpeedBins speedBins;

  // By bin, and then turbine. A bin without weight has none.
  private final double[][] perDamage;
  private final double[][] means;

  /** Takes each turbine's bins, and the weight of its effective intensity in each. */
  DamageScore(TurbulenceTally tally, int[][] bins, double[][] weights) {
    this.tally = tally;
    speedBins = new SpeedBins(tally.climate);
    int count = Arrays.stream(bins).flatMapToInt(Arrays::stream).max().orElse(-1) + 1;
    perDamage = new double[count][0];
    means = new double[count][0];
    double exponent = tally.fatigue.woehlerExponent();
    for (int turbine = 0; turbine < bins.length; turbine++) {
      for (int i = 0; i < bins[turbine].length; i++) {
        int bin = bins[turbine][i];
        TurbulenceTally.Bin sums = Objects.requireNonNull(tally.bins.get(bin));
        if (weights[turbine][i] != 0 && sums.damage[turbine] >= Double.MIN_NORMAL) {
          if (means[bin].length == 0) {
            perDamage[bin] = new double[bins.length];
            means[bin] = new double[bins.length];
          }
          means[bin][turbine] = sums.damage[turbine] / sums.probability[turbine];
          perDamage[bin][turbine] =
              weights[turbine][i]
                  * Math.pow(means[bin][turbine], 1 / exponent)
                  / (exponent * sums.damage[turbine]);
        }
      }
    }
  }

  @Override
  public double of(int flowCase, int turbine, @Nullable LocalWind here, double intensity) {
    WindClimate climate = tally.climate;
    if (here == null) {
      return climate.probability(flowCase) * inBin(climate.speedBin(flowCase), turbine, intensity);
    }
    SpeedBins.Shares shares = speedBins.of(here.speedUp() * climate.speed(flowCase));
    return here.probability()
        * ((1 - shares.upper()) * inBin(shares.below(), turbine, intensity)
            + shares.upper() * inBin(shares.above(), turbine, intensity));
  }

  private double inBin(int bin, int turbine, double intensity) {
    if (bin >= means.length || means[bin].length == 0 || perDamage[bin][turbine] == 0) {
      return 0;
    }
    return perDamage[bin][turbine]
        * (Math.pow(intensity, tally.fatigue.woehlerExponent()) - means[bin][turbine]);
  }
}
