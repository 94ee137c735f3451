package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;

/** Lumps a climate's cases into a smaller rose, for the search alone. */
final class CoarseClimate {

  private CoarseClimate() {}

  /**
   * Moves each case to the nearest of these speeds and of at most so many directions, and drops
   * those above a speed.
   */
  static WindClimate of(WindClimate full, int maxDirections, double[] speeds, double fastest) {
    double[] own = full.directionBins();
    double[] directions =
        own.length <= maxDirections
            ? own
            : IntStream.range(0, maxDirections)
                .mapToDouble(i -> 360.0 * i / maxDirections)
                .toArray();
    int[] toDirection =
        Arrays.stream(own)
            .mapToInt(direction -> SiteWinds.nearest(directions, direction))
            .toArray();
    int[] toSpeed =
        Arrays.stream(full.speedBins())
            .mapToInt(speed -> SiteWinds.nearestSpeed(speeds, speed))
            .toArray();
    double[][] probabilities = new double[directions.length][speeds.length];
    double[][] intensities = new double[directions.length][speeds.length];
    BitSet[] stopped = new BitSet[directions.length * speeds.length];
    int[] lumpOfCase = new int[full.size()];
    double[] keptShare = new double[full.size()];
    for (int i = 0; i < full.size(); i++) {
      int direction = toDirection[full.directionBin(i)];
      int speed = toSpeed[full.speedBin(i)];
      // What is dropped keeps a trace, so that the rose is never empty.
      keptShare[i] = full.speed(i) <= fastest ? 1 : 1e-9;
      double probability = full.probability(i) * keptShare[i];
      probabilities[direction][speed] += probability;
      // A turbine is off in a lumped case only if it is off in all that went into it.
      int lumped = direction * speeds.length + speed;
      lumpOfCase[i] = lumped;
      stopped[lumped] = stopped[lumped] == null ? full.stopped(i) : stopped[lumped];
      stopped[lumped].and(full.stopped(i));
      intensities[direction][speed] += probability * full.wind(i).streamwiseIntensity();
    }
    double mean =
        Arrays.stream(intensities).flatMapToDouble(Arrays::stream).sum()
            / Arrays.stream(probabilities).flatMapToDouble(Arrays::stream).sum();
    double excess = Math.max(1, full.totalProbability());
    WindClimate rose =
        WindClimate.rose(
            directions,
            speeds,
            Arrays.stream(probabilities)
                .map(row -> Arrays.stream(row).map(value -> value / excess).toArray())
                .toArray(double[][]::new));
    WindClimate uniform =
        rose.withShear(full.shear())
            .withManagement(full.management())
            .withStopped(i -> stopped[i] == null ? new BitSet() : stopped[i])
            .withIntensity(
                i -> {
                  double probability = probabilities[i / speeds.length][i % speeds.length];
                  return Math.min(
                      1,
                      probability > 0
                          ? intensities[i / speeds.length][i % speeds.length] / probability
                          : mean);
                });
    WindClimate sloping = full.terrain().map(uniform::withTerrain).orElse(uniform);
    return full.variation()
        .map(
            variation ->
                sloping.withVariation(
                    new CoarseVariation(variation, lumpOfCase, keptShare, uniform.size())))
        .orElse(sloping);
  }
}
