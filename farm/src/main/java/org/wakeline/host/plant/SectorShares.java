package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * For each 1° bin, the sectors that reach into it and the share of each one's wind that it takes.
 */
final class SectorShares implements Serializable {

  private static final long serialVersionUID = 1L;

  private final int[][] sectors = new int[Sectors.BINS][0];
  private final double[][] shares = new double[Sectors.BINS][0];
  private final int[] nearest = new int[Sectors.BINS];

  /** A bin on an edge takes its share of each side. */
  SectorShares(Sectors widths, double[] centres) {
    for (int sector = 0; sector < centres.length; sector++) {
      double from = widths.from(centres[sector]);
      double to = widths.to(centres[sector]);
      for (int bin = (int) Math.floor(from + 0.5); bin - 0.5 < to; bin++) {
        add(
            Math.floorMod(bin, Sectors.BINS),
            sector,
            (Math.min(to, bin + 0.5) - Math.max(from, bin - 0.5)) / (to - from));
      }
    }
    Arrays.setAll(nearest, bin -> SiteWinds.nearest(centres, bin));
  }

  /** Returns the sector whose centre lies nearest to a bin. */
  int nearest(int bin) {
    return nearest[bin];
  }

  /** Returns a bin's probability, from that of each sector. */
  double probability(int bin, IntToDoubleFunction bySector) {
    double sum = 0;
    for (int i = 0; i < sectors[bin].length; i++) {
      sum += shares[bin][i] * bySector.applyAsDouble(sectors[bin][i]);
    }
    return sum;
  }

  /** Returns the probability of each bin and speed, from that of each sector and speed. */
  double[][] sweep(double[][] probabilities) {
    double[][] swept = new double[Sectors.BINS][probabilities[0].length];
    IntStream.range(0, Sectors.BINS)
        .forEach(
            bin ->
                Arrays.setAll(
                    swept[bin], speed -> probability(bin, sector -> probabilities[sector][speed])));
    return swept;
  }

  private void add(int bin, int sector, double share) {
    int count = sectors[bin].length;
    sectors[bin] = Arrays.copyOf(sectors[bin], count + 1);
    shares[bin] = Arrays.copyOf(shares[bin], count + 1);
    sectors[bin][count] = sector;
    shares[bin][count] = share;
  }
}
