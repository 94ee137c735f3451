package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wakeline.host.input.DataField;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.resource.SiteNodes;
import org.wakeline.host.resource.TurbineNodes;
import org.wakeline.host.text.Node;

/** Reads windIO's {@code operating}: 1 where a turbine runs, and 0 where it is switched off. */
final class WindIoOperating {

  private final DataField field;

  /** By turbine, its entry along {@code wind_turbine}, or -1. */
  private final int[] entries;

  /** Where the wind is given by turbine, the entries are the wind's. */
  WindIoOperating(Node resource, Map<String, Integer> caseSizes, Farm farm, SiteNodes nodes) {
    Node node = resource.get("operating");
    boolean byTurbine = DataField.namedDims(node).orElse(List.of()).contains(DataField.TURBINE);
    if (nodes.map() instanceof TurbineNodes matched) {
      entries = IntStream.range(0, farm.size()).map(matched::entry).toArray();
    } else {
      entries =
          byTurbine ? TurbineEntries.of(resource, farm) : IntStream.range(0, farm.size()).toArray();
    }
    Map<String, Integer> sizes = new LinkedHashMap<>(caseSizes);
    sizes.put(
        DataField.TURBINE,
        resource
            .find(DataField.TURBINE)
            .filter(names -> byTurbine)
            .map(names -> names.data().items().size())
            .orElse(farm.size()));
    field = new DataField(node, sizes).whole();
    if (field.has(DataField.TURBINE)
        && Arrays.stream(entries)
            .anyMatch(entry -> entry >= sizes.getOrDefault(DataField.TURBINE, 0))) {
      throw node.error("is given at fewer turbines than the wind. Give it at each.");
    }
  }

  BitSet stopped(int time, int direction, int speed) {
    BitSet stopped = new BitSet(entries.length);
    for (int turbine = 0; turbine < entries.length; turbine++) {
      double value = entries[turbine] < 0 ? 1 : field.at(time, direction, speed, entries[turbine]);
      if (value != 0 && value != 1) {
        throw field.node.error(
            "holds "
                + Numbers.show(value)
                + ", but must be 1 for a turbine that runs and 0 for one that is off.");
      }
      stopped.set(turbine, value == 0);
    }
    return stopped;
  }
}
