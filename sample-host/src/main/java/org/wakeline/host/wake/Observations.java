package org.wakeline.host.wake;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Measured or simulated added TKE, over the squared hub speed. */
public final class Observations {

  private final Points points;
  private final double[] addedTke;

  /** Holds one value for each point. */
  public Observations(Points points, double[] addedTke) {
    this.points = points;
    this.addedTke = addedTke;
  }

  /** Returns where they were taken. */
  public Points points() {
    return points;
  }

  /** Returns the value at a point. */
  public double addedTke(int point) {
    return addedTke[point];
  }

  /**
   * Returns the indices of the points at each distance. Scattered distances are rounded until at
   * most 20 are left.
   */
  public SortedMap<Double, List<Integer>> byDistance() {
    for (double perDiameter = 1000; ; perDiameter /= 10) {
      SortedMap<Double, List<Integer>> stations = new TreeMap<>();
      for (int i = 0; i < points.size(); i++) {
        stations
            .computeIfAbsent(
                Math.rint(points.x(i) * perDiameter) / perDiameter + 0.0, key -> new ArrayList<>())
            .add(i);
      }
      if (stations.size() <= 20) {
        return stations;
      }
    }
  }
}
