package org.wakeline.host.windio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wakeline.host.input.DataField;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.text.Node;

/** Matches the entries along windIO's {@code wind_turbine} to the turbines of a farm. */
final class TurbineEntries {

  private TurbineEntries() {}

  /**
   * Returns each turbine's entry, or -1 if it has none. Without a list, the entries are in the
   * farm's order.
   */
  static int[] of(Node resource, Farm farm) {
    int[] places =
        resource
            .find(DataField.TURBINE)
            .map(names -> places(names, farm))
            .orElseGet(() -> IntStream.range(0, farm.size()).toArray());
    int[] entries = new int[farm.size()];
    Arrays.fill(entries, -1);
    IntStream.range(0, places.length).forEach(entry -> entries[places[entry]] = entry);
    return entries;
  }

  /** The entries are the turbines' ids, or else their places from 0, or for a whole farm from 1. */
  private static int[] places(Node coordinate, Farm farm) {
    List<String> entries = coordinate.data().items().stream().map(Node::text).toList();
    List<List<String>> namings = new ArrayList<>();
    List<String> ids = farm.turbines().stream().map(Turbine::id).toList();
    if (new HashSet<>(ids).size() == ids.size()) {
      namings.add(ids);
    }
    namings.add(IntStream.range(0, farm.size()).mapToObj(String::valueOf).toList());
    if (entries.size() == farm.size()) {
      namings.add(IntStream.rangeClosed(1, farm.size()).mapToObj(String::valueOf).toList());
    }
    List<int[]> readings = new ArrayList<>();
    for (List<String> names : namings) {
      Map<String, Integer> byName = new HashMap<>();
      names.forEach(name -> byName.put(name, byName.size()));
      if (byName.keySet().containsAll(entries)) {
        readings.add(entries.stream().mapToInt(entry -> byName.getOrDefault(entry, -1)).toArray());
      }
    }
    if (readings.isEmpty() || new HashSet<>(entries).size() < entries.size()) {
      throw coordinate.error(
          "must name each turbine at most once, by its id or by its place from 0 among the farm's %s."
              .formatted(farm.size()));
    }
    if (entries.size() < farm.size()
        && readings.stream().anyMatch(other -> !Arrays.equals(other, readings.get(0)))) {
      throw coordinate.error(
          "could hold the turbines' ids or their places from 0. List every turbine.");
    }
    return readings.get(0);
  }
}
