package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Which turbines are switched off in each flow case. Cases with the same ones share a set. */
final class Stops implements Serializable {

  static final Stops NONE = new Stops(0, flowCase -> new BitSet());

  private static final long serialVersionUID = 1L;

  /** Empty if no turbine is ever off. */
  private final BitSet[] byCase;

  Stops(int cases, IntFunction<BitSet> stopped) {
    Map<BitSet, BitSet> shared = new HashMap<>();
    BitSet[] sets = new BitSet[cases];
    Arrays.setAll(sets, i -> shared.computeIfAbsent((BitSet) stopped.apply(i).clone(), set -> set));
    byCase = shared.keySet().stream().allMatch(BitSet::isEmpty) ? new BitSet[0] : sets;
  }

  boolean isEmpty() {
    return byCase.length == 0;
  }

  /** Returns a copy. */
  BitSet in(int flowCase) {
    return isEmpty() ? new BitSet(0) : (BitSet) byCase[flowCase].clone();
  }
}
