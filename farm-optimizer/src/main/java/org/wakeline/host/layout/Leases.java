package org.wakeline.host.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;

/**
 * Shares a site's boundaries out among its farms. A farm keeps those in which it starts, and one
 * that stands outside them all is a neighbour, which is not moved.
 */
final class Leases {

  private final Farm farm;
  private final Coverage coverage;
  private final Map<String, Site> byFarm = new LinkedHashMap<>();
  private final List<Notice> notices = new ArrayList<>();

  Leases(Plant plant) {
    Site site = plant.site();
    coverage = coverageOf(plant.climate());
    Map<String, List<Integer>> places = plant.farm().placesByFarm();
    Map<String, int[]> counts = new LinkedHashMap<>();
    List<Outline> outlines = site.boundaries().stream().map(Outline::of).toList();
    Set<String> outside = outside(plant);
    for (Map.Entry<String, List<Integer>> each : places.entrySet()) {
      List<Turbine> turbines = each.getValue().stream().map(plant.farm()::turbine).toList();
      if (!outside.contains(each.getKey())) {
        counts.put(
            each.getKey(),
            outlines.stream()
                .mapToInt(
                    outline ->
                        (int) turbines.stream().filter(turbine -> holds(outline, turbine)).count())
                .toArray());
      } else {
        notice(
            "The farm %s stands outside the boundary or in an exclusion, so it is a neighbour: it is not moved, and still sheds wakes."
                .formatted(Numbers.quote(each.getKey())));
      }
    }
    counts.forEach(
        (name, own) ->
            byFarm.put(name, new Site(lease(name, site.boundaries(), counts), site.exclusions())));
    farm = fixed(plant.farm(), outside);
    if (farm.ownPlaces().isEmpty()) {
      throw new BadInputException(
          "No turbine may move: each is fixed, or its farm stands outside the boundary.");
    }
  }

  /** Returns those of several farms that have most turbines on ground that is not allowed. */
  static Set<String> outside(Plant plant) {
    List<Outline> outlines = plant.site().boundaries().stream().map(Outline::of).toList();
    List<Outline> exclusions = plant.site().exclusions().stream().map(Outline::of).toList();
    Predicate<Turbine> allowed =
        turbine ->
            outlines.stream().anyMatch(outline -> holds(outline, turbine))
                && exclusions.stream().noneMatch(outline -> excludes(outline, turbine));
    Map<String, List<Integer>> places = plant.farm().placesByFarm();
    return places.entrySet().stream()
        .filter(
            each ->
                places.size() > 1
                    && 2
                            * each.getValue().stream()
                                .map(plant.farm()::turbine)
                                .filter(allowed)
                                .count()
                        < each.getValue().size())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  static Farm fixed(Farm farm, Set<String> names) {
    return new Farm(
        farm.turbines().stream()
            .map(
                turbine ->
                    new Turbine(
                        turbine.id(),
                        turbine.x(),
                        turbine.y(),
                        turbine.type(),
                        turbine.farm(),
                        turbine.fixed() || names.contains(turbine.farm())))
            .toList());
  }

  /** Returns the turbines, with a neighbour's marked as fixed. */
  Farm farm() {
    return farm;
  }

  /** Returns the lease of a farm that is no neighbour. */
  Site of(String name) {
    return Objects.requireNonNull(byFarm.get(name));
  }

  /** Returns where the wind and the terrain are known. */
  Coverage coverage() {
    return coverage;
  }

  List<Notice> notices() {
    return notices;
  }

  private static Coverage coverageOf(WindClimate climate) {
    Coverage wind = climate.variation().map(WindVariation::coverage).orElse(Coverage.EVERYWHERE);
    Coverage terrain = climate.terrain().map(Terrain::coverage).orElse(Coverage.EVERYWHERE);
    boolean byStation = climate.turbulence().filter(site -> site.stations().size() > 1).isPresent();
    if (byStation || wind.isOnlyAtTurbines() || terrain.isOnlyAtTurbines()) {
      throw new BadInputException(
          "The %s is known only at the turbines, so they cannot be moved. Give it %s."
              .formatted(
                  byStation
                      ? "ambient turbulence"
                      : wind.isOnlyAtTurbines() ? "wind resource" : "terrain",
                  byStation ? "as one table for the site" : "on a grid, such as a .wrg file"));
    }
    return (east, north) -> wind.covers(east, north) && terrain.covers(east, north);
  }

  /** The counts are each farm's turbines in each boundary. */
  private List<Area> lease(String name, List<Area> boundaries, Map<String, int[]> counts) {
    if (counts.size() == 1) {
      return boundaries;
    }
    int[] own = Objects.requireNonNull(counts.get(name));
    List<Area> held = new ArrayList<>();
    List<Area> entered = new ArrayList<>();
    for (int i = 0; i < own.length; i++) {
      int boundary = i;
      if (own[i] > 0) {
        entered.add(boundaries.get(i));
        // A turbine that strays into another farm's lease does not win it for its own.
        if (counts.values().stream().allMatch(other -> other[boundary] <= own[boundary])) {
          held.add(boundaries.get(i));
        }
      }
    }
    List<Area> lease = held.isEmpty() ? entered : held;
    if (byFarm.values().stream()
        .anyMatch(other -> !Collections.disjoint(other.boundaries(), lease))) {
      notice(
          "Several farms share one boundary, so their turbines may mingle. To keep them apart, give"
              + " each its own polygon.");
    }
    return lease;
  }

  private static boolean holds(Outline outline, Turbine turbine) {
    return outline.contains(new Coordinate(turbine.x(), turbine.y())) || isOnLine(outline, turbine);
  }

  private static boolean excludes(Outline outline, Turbine turbine) {
    return holds(outline, turbine) && !isOnLine(outline, turbine);
  }

  /** Surveyed positions may lie a little over the line. */
  private static boolean isOnLine(Outline outline, Turbine turbine) {
    Coordinate point = new Coordinate(turbine.x(), turbine.y());
    return outline.nearestOnEdge(point).distance(point) < turbine.type().diameter() / 10;
  }

  private void notice(String message) {
    notices.add(new Notice(message, message));
  }
}
