package org.wakeline.host.calibration;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sets of rows that cross-validation leaves out in turn. Every row is in exactly one. */
final class Folds {
  private static final int BLOCKS = 5;

  private Folds() {}

  /** Leaves out each source, or blocks of neighbouring positions where there is only one. */
  static List<BitSet> of(Rows rows) {
    if (rows.sources.size() > 1) {
      return IntStream.range(0, rows.sources.size())
          .mapToObj(source -> rows.rowsOf(group -> group.source() == source))
          .toList();
    }
    List<BitSet> blocks = blocks(rows, true);
    return blocks.size() > 1 ? blocks : blocks(rows, false);
  }

  /**
   * Each quantity is cut on its own, since directions and distances do not compare. Without
   * positions, rows go by their order.
   */
  private static List<BitSet> blocks(Rows rows, boolean byPosition) {
    Map<String, SortedMap<Double, List<Integer>>> byQuantity = new LinkedHashMap<>();
    for (Rows.Group group : rows.groups) {
      SortedMap<Double, List<Integer>> places =
          byQuantity.computeIfAbsent(byPosition ? group.quantity() : "", key -> new TreeMap<>());
      group
          .rows()
          .forEach(
              row ->
                  places
                      .computeIfAbsent(
                          byPosition ? group.positions()[row - group.first()] : row,
                          key -> new ArrayList<>())
                      .add(row));
    }
    int count =
        Math.min(BLOCKS, byQuantity.values().stream().mapToInt(Map::size).max().orElseThrow());
    List<BitSet> blocks = Stream.generate(BitSet::new).limit(count).toList();
    for (SortedMap<Double, List<Integer>> places : byQuantity.values()) {
      int rank = 0;
      for (List<Integer> atPlace : places.values()) {
        atPlace.forEach(blocks.get(rank++ * count / places.size())::set);
      }
    }
    return blocks;
  }
}
