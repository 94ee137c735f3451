package org.wakeline.host.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;

/** Which turbines may move, where each may stand, and how close together. Immutable. */
final class Constraints {

  /**
   * The turbines that may move within one region.
   *
   * @param region where they may stand
   * @param turbines their places in the farm
   */
  record Group(FeasibleRegion region, List<Integer> turbines) {}

  final List<Group> groups = new ArrayList<>();

  /** The places of the turbines that may move, rising. */
  final int[] movable;

  /** Holds every region and every fixed turbine. */
  final Envelope box = new Envelope();

  /** By turbine; null for one that is fixed. */
  private final @Nullable FeasibleRegion[] regions;

  private final double[] spacings;

  Constraints(Leases leases, double minSpacing) {
    Farm farm = leases.farm();
    regions = new FeasibleRegion[farm.size()];
    spacings =
        farm.turbines().stream()
            .mapToDouble(turbine -> minSpacing * turbine.type().diameter())
            .toArray();
    movable =
        IntStream.range(0, farm.size()).filter(place -> !farm.turbine(place).fixed()).toArray();
    Map<Site, List<Integer>> byLease = new LinkedHashMap<>();
    for (int place = 0; place < farm.size(); place++) {
      Turbine turbine = farm.turbine(place);
      if (turbine.fixed()) {
        box.expandToInclude(turbine.x(), turbine.y());
      } else {
        byLease.computeIfAbsent(leases.of(turbine.farm()), lease -> new ArrayList<>()).add(place);
      }
    }
    for (Map.Entry<Site, List<Integer>> lease : byLease.entrySet()) {
      FeasibleRegion region = new FeasibleRegion(lease.getKey(), leases.coverage());
      groups.add(new Group(region, lease.getValue()));
      box.expandToInclude(region.box);
      for (int place : lease.getValue()) {
        regions[place] = region;
      }
    }
  }

  /** Returns where a turbine that may move may stand. */
  FeasibleRegion regionOf(int turbine) {
    return Objects.requireNonNull(regions[turbine]);
  }

  /** Returns the spacing of a square grid that would fill the regions, in m. */
  double evenSpacing() {
    return Math.sqrt(area() / movable.length);
  }

  /** Returns the area of all regions in m², estimated. */
  double area() {
    return groups.stream().mapToDouble(group -> group.region().area).sum();
  }

  List<Notice> notices() {
    return groups.stream().anyMatch(group -> group.region().lacksWind)
        ? List.of(
            new Notice(
                "beyond the grid",
                "The boundary reaches beyond the wind resource's grid. Turbines are kept where the"
                    + " wind is known."))
        : List.of();
  }

  /** Returns the least distance between two turbines, in m. */
  double spacing(int turbine, int other) {
    return Math.max(spacings[turbine], spacings[other]);
  }

  double widestSpacing() {
    return Arrays.stream(movable).mapToDouble(turbine -> spacings[turbine]).max().orElseThrow();
  }

  /**
   * Tells whether a turbine would keep its distance, less some slack, from the fixed ones and from
   * the others among the first {@code count}.
   */
  boolean isClear(Layout layout, int count, int turbine, Coordinate point, double slack) {
    int end = movable.length == regions.length ? count : regions.length;
    for (int other = 0; other < end; other++) {
      double east = layout.x[other] - point.x;
      double north = layout.y[other] - point.y;
      double least =
          (spacings[turbine] > spacings[other] ? spacings[turbine] : spacings[other]) - slack;
      if (east * east + north * north < least * least
          && other != turbine
          && (other < count || regions[other] == null)) {
        return false;
      }
    }
    return true;
  }

  /** Fixed turbines are taken as they stand, even outside the boundary or close to each other. */
  boolean isFeasible(Layout layout) {
    for (int turbine : movable) {
      Coordinate point = new Coordinate(layout.x[turbine], layout.y[turbine]);
      Coordinate allowed = regionOf(turbine).pullIn(point);
      if (allowed == null
          || allowed.distance(point) > LayoutProblem.TOLERANCE
          || !isClear(layout, turbine, turbine, point, LayoutProblem.TOLERANCE)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a place moved away from each turbine that is too near, to just beyond the spacing. */
  Coordinate pushedClear(Layout layout, int turbine, Coordinate from) {
    Coordinate place = from;
    for (int other = 0; other < layout.size(); other++) {
      double east = place.x - layout.x[other];
      double north = place.y - layout.y[other];
      double distance = Math.sqrt(east * east + north * north);
      double overlap = 1.0001 * spacing(turbine, other) - distance;
      if (overlap > 0 && distance > 0 && other != turbine) {
        place =
            new Coordinate(
                place.x + overlap * east / distance, place.y + overlap * north / distance);
      }
    }
    return place;
  }
}
