package org.wakeline.host.internal;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;

/** Looks a value up by the key that lies nearest to a number. */
public final class Nearest {

  private Nearest() {}

  /** Takes a map that is not empty. The upper key wins a tie. */
  public static <V> V in(NavigableMap<Double, V> values, double key) {
    return Stream.of(values.ceilingEntry(key), values.floorEntry(key))
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - key)))
        .orElseThrow()
        .getValue();
  }
}
