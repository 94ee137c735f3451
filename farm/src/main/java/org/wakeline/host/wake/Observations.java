package org.wakeline.host.wake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;

/** Measured or simulated values of one quantity. */
public final class Observations {
  private static final int MOST_STATIONS = 20;

  /** In diameters. Points whose distances from the tower differ by less lie on one arc. */
  private static final double ARC_WIDTH = 0.03;

  /** On average, since a mast may add a lone point. */
  private static final int LEAST_POINTS_OF_AN_ARC = 3;

  private final Quantity quantity;
  private final Points points;
  private final double[] values;
  private final SortedMap<Double, List<Integer>> stations;
  private final boolean onArcs;

  /** Holds one value for each point. */
  public Observations(Quantity quantity, Points points, double[] values) {
    this.quantity = quantity;
    this.points = points;
    this.values = values;
    long planes =
        IntStream.range(0, points.size())
            .mapToLong(i -> Math.round(1000 * points.x(i)))
            .distinct()
            .limit(MOST_STATIONS + 1)
            .count();
    Optional<SortedMap<Double, List<Integer>>> arcs =
        arcs(points).filter(found -> found.size() < planes);
    stations = arcs.orElseGet(() -> planes(points));
    onArcs = arcs.isPresent();
  }

  /** Returns what was observed. */
  public Quantity quantity() {
    return quantity;
  }

  /** Returns where they were taken. */
  public Points points() {
    return points;
  }

  /** Returns the value at a point. */
  public double value(int point) {
    return values[point];
  }

  /** Returns the least and the largest value. */
  public DoubleSummaryStatistics range() {
    return Arrays.stream(values).summaryStatistics();
  }

  /**
   * Returns the indices of the points at each distance: downstream, or from the tower if they lie
   * on arcs.
   */
  public SortedMap<Double, List<Integer>> byDistance() {
    return Collections.unmodifiableSortedMap(stations);
  }

  /** Returns what errors are shares of, as {@link Quantity} has it. */
  double scale(WakeSource source) {
    double scale = quantity == Quantity.DEFICIT ? 1 : source.turbulence().tke(1) + range().getMax();
    if (!(scale > 0)) {
      throw new BadInputException(
          "The NMAE has no scale: the ambient TKE plus the largest observed added TKE is "
              + Numbers.show(scale)
              + ". Check the observations.");
    }
    return scale;
  }

  /** Tells whether the stations are arcs, as a mast traces them while the wind turns. */
  public boolean onArcs() {
    return onArcs;
  }

  /** Scattered distances are rounded until few enough are left. */
  private static SortedMap<Double, List<Integer>> planes(Points points) {
    for (double perDiameter = 1000; ; perDiameter /= 10) {
      SortedMap<Double, List<Integer>> planes = new TreeMap<>();
      for (int i = 0; i < points.size(); i++) {
        planes
            .computeIfAbsent(
                Math.rint(points.x(i) * perDiameter) / perDiameter + 0.0, key -> new ArrayList<>())
            .add(i);
      }
      if (planes.size() <= MOST_STATIONS) {
        return planes;
      }
    }
  }

  /** Returns the points by their distance from the tower, if all of them lie on a few arcs. */
  private static Optional<SortedMap<Double, List<Integer>>> arcs(Points points) {
    NavigableMap<Double, List<Integer>> byFirstRadius = new TreeMap<>();
    for (int i = 0; i < points.size() && byFirstRadius.size() <= MOST_STATIONS; i++) {
      double radius = radius(points, i);
      Double near = byFirstRadius.ceilingKey(radius - ARC_WIDTH);
      byFirstRadius
          .computeIfAbsent(
              near != null && near < radius + ARC_WIDTH ? near : radius, key -> new ArrayList<>())
          .add(i);
    }
    if (byFirstRadius.size() > Math.min(MOST_STATIONS, points.size() / LEAST_POINTS_OF_AN_ARC)) {
      return Optional.empty();
    }
    SortedMap<Double, List<Integer>> arcs = new TreeMap<>();
    for (List<Integer> arc : byFirstRadius.values()) {

      double mean = arc.stream().mapToDouble(i -> radius(points, i)).average().orElseThrow();
      arcs.computeIfAbsent(Math.rint(100 * mean) / 100, key -> new ArrayList<>()).addAll(arc);
    }
    return Optional.of(arcs);
  }

  private static double radius(Points points, int point) {
    return Math.copySign(Math.hypot(points.x(point), points.y(point)), points.x(point));
  }
}
