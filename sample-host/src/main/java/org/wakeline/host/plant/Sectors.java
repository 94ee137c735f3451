package org.wakeline.host.plant;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;

/** Spreads sectors evenly over 1° bins. A bin on an edge takes half of each side. */
final class Sectors {

  static final int BINS = 360;

  private Sectors() {}

  /** Returns the probability of each bin and speed, from that of each sector and speed. */
  static double[][] sweep(double[] centres, double[][] probabilities) {
    double[] sorted = Arrays.stream(centres).map(Sectors::normalised).sorted().toArray();
    double[] gaps =
        IntStream.range(0, sorted.length)
            .mapToDouble(i -> (i + 1 < sorted.length ? sorted[i + 1] : sorted[0] + 360) - sorted[i])
            .toArray();
    double narrowest = Arrays.stream(gaps).min().orElseThrow();
    if (narrowest < 1e-9) {
      throw new BadInputException(
          "Two sectors have the same direction. Give each once; 360 degrees is 0.");
    }
    // Even sectors that leave part of the circle out keep their width, and do not grow into the
    // gap.
    boolean even =
        Arrays.stream(gaps).allMatch(gap -> Math.abs(Math.IEEEremainder(gap, narrowest)) < 1e-6);
    double[][] swept = new double[BINS][probabilities[0].length];
    for (int sector = 0; sector < centres.length; sector++) {
      double centre = normalised(centres[sector]);
      int rank = Arrays.binarySearch(sorted, centre);
      double from = centre - (even ? narrowest : gaps[Math.floorMod(rank - 1, gaps.length)]) / 2;
      double to = centre + (even ? narrowest : gaps[rank]) / 2;
      for (int bin = (int) Math.floor(from + 0.5); bin - 0.5 < to; bin++) {
        double share = (Math.min(to, bin + 0.5) - Math.max(from, bin - 0.5)) / (to - from);
        double[] target = swept[Math.floorMod(bin, BINS)];
        double[] source = probabilities[sector];
        Arrays.setAll(target, speed -> target[speed] + share * source[speed]);
      }
    }
    return swept;
  }

  static double normalised(double direction) {
    return (direction % 360 + 360) % 360;
  }
}
