package org.wakeline.host.plant;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The sectors that some directions stand for, and their spreading over 1° bins. */
final class Sectors {

  static final int BINS = 360;

  private final double[] sorted;

  /** From each direction to the next, in degrees. */
  private final double[] gaps;

  private final double narrowestGap;

  /**
   * Even sectors all have this width, so that they do not grow into a part of the circle that they
   * leave out.
   */
  private final OptionalDouble width;

  /**
   * Takes directions in degrees, in any order, and their width if that is known. One that repeats
   * is one sector.
   */
  Sectors(double[] centres, OptionalDouble knownWidth) {
    sorted = Arrays.stream(centres).map(Sectors::normalised).sorted().distinct().toArray();
    gaps = new double[sorted.length];
    Arrays.setAll(gaps, i -> (i + 1 < sorted.length ? sorted[i + 1] : sorted[0] + 360) - sorted[i]);
    narrowestGap = Arrays.stream(gaps).min().orElseThrow();
    boolean even =
        Arrays.stream(gaps).allMatch(gap -> Math.abs(Math.IEEEremainder(gap, narrowestGap)) < 1e-6);
    width = knownWidth.isEmpty() && even ? OptionalDouble.of(narrowestGap) : knownWidth;
  }

  /** Takes the centres of sectors that were given as such, so that none is a stray. */
  static Sectors declared(double[] centres) {
    Sectors plain = new Sectors(centres, OptionalDouble.empty());
    OptionalDouble step = DirectionGrid.coarseStep(plain.sorted, new double[plain.count()]);
    boolean partial = step.isPresent() && step.getAsDouble() * plain.count() < 359;
    return partial ? new Sectors(centres, step) : plain;
  }

  int count() {
    return sorted.length;
  }

  boolean isEven() {
    return width.isPresent();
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
        - width.orElseGet(() -> gaps[Math.floorMod(rank(centre) - 1, gaps.length)]) / 2;
  }

  /** Returns where it ends, which may be above 360. */
  double to(double centre) {
    return normalised(centre) + width.orElseGet(() -> gaps[rank(centre)]) / 2;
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
