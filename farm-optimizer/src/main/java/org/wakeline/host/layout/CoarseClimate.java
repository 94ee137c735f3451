package org.wakeline.host.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;

/** Lumps a climate's cases into a rose of one wind for the whole site, for the sums over pairs. */
final class CoarseClimate {

  private CoarseClimate() {}

  /** Moves each case to the nearest of at most so many directions, and to its bin of speed. */
  static WindClimate of(WindClimate full, int maxDirections) {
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
    double[] speeds = full.speedBins();
    double excess = Math.max(1, full.totalProbability());
    double[][] probabilities = new double[directions.length][speeds.length];
    double[][] intensities = new double[directions.length][speeds.length];
    for (int i = 0; i < full.size(); i++) {
      int direction = toDirection[full.directionBin(i)];
      double probability = full.probability(i) / excess;
      probabilities[direction][full.speedBin(i)] += probability;
      intensities[direction][full.speedBin(i)] += probability * full.wind(i).streamwiseIntensity();
    }
    double mean =
        Arrays.stream(intensities).flatMapToDouble(Arrays::stream).sum()
            / Arrays.stream(probabilities).flatMapToDouble(Arrays::stream).sum();
    return WindClimate.rose(directions, speeds, probabilities)
        .withShear(full.shear())
        .withBoundaryLayer(i -> full.boundaryLayer())
        .withIntensity(
            i -> {
              double probability = probabilities[i / speeds.length][i % speeds.length];
              return Math.min(
                  1,
                  probability > 0
                      ? intensities[i / speeds.length][i % speeds.length] / probability
                      : mean);
            });
  }
}
