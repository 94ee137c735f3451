package org.wakeline.host.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.text.Node;

/** Reads windIO's {@code operating}: 1 where a turbine runs, and 0 where it is switched off. */
final class WindIoOperating {

  private final Node node;
  private final DataField field;
  private final int farmSize;

  /** The place in the farm of each entry along {@code wind_turbine}. */
  private final int[] places;

  WindIoOperating(Node resource, Map<String, Integer> caseSizes, Farm farm) {
    node = resource.get("operating");
    farmSize = farm.size();
    boolean byTurbine =
        node.isMap()
            && node.get("dims").items().stream()
                .anyMatch(dim -> dim.text().equals(DataField.TURBINE));
    Optional<Node> names = resource.find(DataField.TURBINE).filter(given -> byTurbine);
    places = names.isPresent() ? places(names.get(), farm) : IntStream.range(0, farmSize).toArray();
    Map<String, Integer> sizes = new LinkedHashMap<>(caseSizes);
    sizes.put(DataField.TURBINE, places.length);
    field = new DataField(node, sizes, false);
  }

  BitSet stopped(int time, int direction, int speed) {
    BitSet stopped = new BitSet(farmSize);
    for (int entry = 0; entry < places.length; entry++) {
      double value = field.at(time, direction, speed, entry);
      if (value != 0 && value != 1) {
        throw node.error(
            "holds "
                + Numbers.show(value)
                + ", but must be 1 for a turbine that runs and 0 for one that is off.");
      }
      stopped.set(places[entry], value == 0);
    }
    return stopped;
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
