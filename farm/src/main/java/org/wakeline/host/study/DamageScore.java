package org.wakeline.host.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.Scores;

/**
 * A weighted sum of effective intensities, to first order, as a sum over flow cases. Each intensity
 * is a root of a mean, so a case counts by how far its damage lies from that mean.
 */
final class DamageScore implements Scores.Term {

  private final DamageModel model;

  // By bin, and then turbine. A bin without weight has none.
  private final double[][] perDamage;
  private final double[][] means;

  /** Takes each turbine's bins, and the weight of its effective intensity in each. */
  DamageScore(TurbulenceTally tally, int[][] bins, double[][] weights) {
    model = tally.model;
    int count = Arrays.stream(bins).flatMapToInt(Arrays::stream).max().orElse(-1) + 1;
    perDamage = new double[count][0];
    means = new double[count][0];
    double exponent = model.fatigue.woehlerExponent();
    for (int turbine = 0; turbine < bins.length; turbine++) {
      for (int i = 0; i < bins[turbine].length; i++) {
        int bin = bins[turbine][i];
        TurbulenceTally.Bin sums = tally.bin(bin);
        if (weights[turbine][i] != 0 && sums.damage[turbine] >= Double.MIN_NORMAL) {
          if (means[bin].length == 0) {
            perDamage[bin] = new double[bins.length];
            means[bin] = new double[bins.length];
          }
          means[bin][turbine] = sums.meanDamage(turbine);
          perDamage[bin][turbine] =
              weights[turbine][i]
                  * Math.pow(means[bin][turbine], 1 / exponent)
                  / (exponent * sums.damage[turbine]);
        }
      }
    }
  }

  @Override
  public double of(int flowCase, int turbine, @Nullable LocalWind here, double solved) {
    return ofTurned(flowCase, 0, turbine, here, solved);
  }

  @Override
  public double ofTurned(
      int flowCase, double degrees, int turbine, @Nullable LocalWind here, double solved) {
    double weight = sum(flowCase, turbine, here, false);
    if (weight == 0) {
      return 0;
    }
    double intensity =
        model.ambient.isAsSolved ? solved : onAmbient(flowCase, degrees, turbine, here, solved);
    return weight * model.damageOf(intensity) - sum(flowCase, turbine, here, true);
  }

  @Override
  public Optional<Scores.NeighbourTerm> among(Farm farm) {
    if (model.fatigue.method() != Fatigue.Method.IEC) {
      return Optional.empty();
    }
    SmoothNeighbours neighbours = new SmoothNeighbours(farm, model.climate, model.fatigue);
    return Optional.of(
        (flowCase, turbine, flow, thrust, slopes) -> {
          LocalWind here = flow.localWind(turbine).orElse(null);
          double weight = sum(flowCase, turbine, here, false);
          if (weight == 0) {
            return 0;
          }
          Scores.SlopeListener weighted =
              slopes == null
                  ? null
                  : (neighbour, byThrust, byEast, byNorth) ->
                      slopes.add(neighbour, weight * byThrust, weight * byEast, weight * byNorth);
          return weight
                  * neighbours.damage(
                      turbine,
                      flow.ambientDirection(turbine),
                      model.ambientIntensity(flow, turbine),
                      thrust,
                      weighted)
              - sum(flowCase, turbine, here, true);
        });
  }

  /** Returns the bins that have any weight. */
  List<Integer> bins() {
    return IntStream.range(0, means.length).filter(bin -> means[bin].length > 0).boxed().toList();
  }

  /** Returns what a unit of damage in a case scores, or what the mean damage would. */
  private double sum(int flowCase, int turbine, @Nullable LocalWind here, boolean ofMean) {
    if (here == null && model.speedBins.followCases) {
      return model.climate.probability(flowCase)
          * inBin(model.climate.speedBin(flowCase), turbine, ofMean);
    }
    SpeedBins.Shares shares = model.speedBins.of(flowCase, turbine, here);
    return (here == null ? model.climate.probability(flowCase) : here.probability())
        * ((1 - shares.upper()) * inBin(shares.below(), turbine, ofMean)
            + shares.upper() * inBin(shares.above(), turbine, ofMean));
  }

  private double onAmbient(
      int flowCase, double degrees, int turbine, @Nullable LocalWind here, double solved) {
    Wind wind = model.climate.wind(flowCase);
    LocalWind local = here != null ? here : LocalWind.uniform(0);
    double ofCase = local.streamwiseIntensity().orElse(wind.streamwiseIntensity());
    double height = model.solver.farm().turbine(turbine).type().hubHeight();
    double speed = local.speedUp() * wind.speedAt(height);
    return WakeDamage.onAmbient(
        solved,
        ofCase,
        model.ambient.inside(
            turbine, wind.directionAt(height) + degrees + local.turning(), speed, ofCase));
  }

  private double inBin(int bin, int turbine, boolean ofMean) {
    return bin >= means.length || means[bin].length == 0
        ? 0
        : perDamage[bin][turbine] * (ofMean ? means[bin][turbine] : 1);
  }
}
