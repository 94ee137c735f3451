package org.wakeline.host.plant;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The sectors that some directions stand for, and their spreading over 1° bins. */
final class Sectors {

  static final int BINS = 360;

  private final double[] sorted;

  /** From each direction to the next, in degrees. */
  private final double[] gaps;

  private final double narrowestGap;

  /** Even sectors that leave part of the circle out keep their width, and do not grow into it. */
  private final boolean even;

  /** Takes directions in degrees, in any order. One that repeats is one sector. */
  Sectors(double[] centres) {
    sorted = Arrays.stream(centres).map(Sectors::normalised).sorted().distinct().toArray();
    gaps = new double[sorted.length];
    Arrays.setAll(gaps, i -> (i + 1 < sorted.length ? sorted[i + 1] : sorted[0] + 360) - sorted[i]);
    narrowestGap = Arrays.stream(gaps).min().orElseThrow();
    even =
        Arrays.stream(gaps).allMatch(gap -> Math.abs(Math.IEEEremainder(gap, narrowestGap)) < 1e-6);
  }

  int count() {
    return sorted.length;
  }

  double narrowestGap() {
    return narrowestGap;
  }

  /** Returns the width of the widest sector, in degrees. */
  double widest() {
    return Arrays.stream(sorted).map(centre -> to(centre) - from(centre)).max().orElseThrow();
  }

  /** Returns where the sector of one of the directions starts, which may be below 0. */
  double from(double centre) {
    return normalised(centre)
        - (even ? narrowestGap : gaps[Math.floorMod(rank(centre) - 1, gaps.length)]) / 2;
  }

  /** Returns where it ends, which may be above 360. */
  double to(double centre) {
    return normalised(centre) + (even ? narrowestGap : gaps[rank(centre)]) / 2;
  }

  /**
   * Returns the probability of each bin and speed, from that of each sector and speed. A bin on an
   * edge takes its share of each side.
   */
  double[][] sweep(double[] centres, double[][] probabilities) {
    double[][] swept = new double[BINS][probabilities[0].length];
    for (int sector = 0; sector < centres.length; sector++) {
      double from = from(centres[sector]);
      double to = to(centres[sector]);
      for (int bin = (int) Math.floor(from + 0.5); bin - 0.5 < to; bin++) {
        double share = (Math.min(to, bin + 0.5) - Math.max(from, bin - 0.5)) / (to - from);
        double[] target = swept[Math.floorMod(bin, BINS)];
        double[] source = probabilities[sector];
        Arrays.setAll(target, speed -> target[speed] + share * source[speed]);
      }
    }
    return swept;
  }

  static double[] wholeDegrees() {
    return IntStream.range(0, BINS).asDoubleStream().toArray();
  }

  static double normalised(double direction) {
    return (direction % 360 + 360) % 360;
  }

  private int rank(double centre) {
    return Arrays.binarySearch(sorted, normalised(centre));
  }
}
