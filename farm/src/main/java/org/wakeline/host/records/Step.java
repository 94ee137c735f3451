package org.wakeline.host.records;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A time step in the band of speeds, with a turbine in free wind and another to set against it.
 *
 * @param number its place in the records
 * @param bin of its direction
 * @param speed the undisturbed one where there is no speed-up, in m/s
 * @param period the number of the period of time that holds it
 */
record Step(int number, Bin bin, double speed, int period) {
  /** Groups steps by their bins, clockwise from north. */
  static Map<Bin, List<Step>> byBin(List<Step> steps) {
    return steps.stream()
        .collect(
            Collectors.groupingBy(
                Step::bin,
                () -> new TreeMap<>(Comparator.comparingInt(bin -> bin.index)),
                Collectors.toList()));
  }

  /** Returns the mean speed of some steps in m/s, to the digits that a case keeps. */
  static double meanSpeed(List<Step> steps) {
    return Math.rint(1e3 * steps.stream().mapToDouble(Step::speed).average().orElseThrow()) / 1e3;
  }
}
