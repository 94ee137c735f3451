package org.wakeline.host.records;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * An offset of direction that holds for a while, and then jumps.
 *
 * @param degrees by the step from which each holds; the first is 0
 */
record Offsets(NavigableMap<Integer, Double> degrees) {
  /**
   * In degrees. A smaller change is not told from the turning of the wind by terrain and season.
   */
  static final double LEAST_JUMP = 3;

  /** The length of the windows in which jumps are looked for. */
  static final double WINDOW_HOURS = 6;

  /**
   * What some records say of an offset. Steps run from one number up to, not including, another.
   */
  interface Evidence {
    /** Returns how badly each whole degree fits a window, in units of what a jump costs. */
    double[] misfits(int from, int to);

    /** Returns how badly an offset fits one step, in any unit. */
    double misfit(int step, double offset);

    /** Returns the offset of some steps, or NaN if they do not show one. */
    double offset(int from, int to);
  }

  static Offsets constant(double offset) {
    return new Offsets(new TreeMap<>(Map.of(0, offset)));
  }

  /** Finds the offsets that fit best, with a price on each jump. One offset may be NaN. */
  static Offsets find(TurbineRecords records, Evidence evidence) {
    int window = records.stepsIn(WINDOW_HOURS);
    Offsets rough = cheapestPath(records.steps(), window, evidence);
    NavigableMap<Integer, Double> found = new TreeMap<>(Map.of(0, 0.0));
    for (int from : rough.degrees.tailMap(0, false).keySet()) {
      int first = Math.max(found.lastKey() + 1, from - 2 * window);
      int last = Math.min(rough.endOf(from, records.steps()) - 1, from + 2 * window);
      found.put(bestCut(evidence, first, last, rough.at(from - 1), rough.at(from)), 0.0);
    }
    Offsets offsets = new Offsets(found);
    found.replaceAll((from, unset) -> evidence.offset(from, offsets.endOf(from, records.steps())));
    for (int cut = offsets.weakestJump(); cut > 0; cut = offsets.weakestJump()) {
      found.remove(cut);
      int from = found.floorKey(cut);
      found.put(from, evidence.offset(from, offsets.endOf(from, records.steps())));
    }
    return offsets;
  }

  double at(int step) {
    return degrees.floorEntry(step).getValue();
  }

  /** Returns the offset of each of so many steps. */
  float[] bySteps(int steps) {
    float[] all = new float[steps];
    degrees.forEach(
        (from, offset) -> Arrays.fill(all, from, endOf(from, steps), offset.floatValue()));
    return all;
  }

  /** Returns the offset that holds for the most of so many steps. */
  double longest(int steps) {
    return at(
        Collections.max(
            degrees.keySet(), Comparator.comparingInt(from -> endOf(from, steps) - from)));
  }

  int jumps() {
    return degrees.size() - 1;
  }

  private int endOf(int from, int steps) {
    return Objects.requireNonNullElse(degrees.higherKey(from), steps);
  }

  /** Returns the step of the smallest jump that does not count, or else 0. */
  private int weakestJump() {
    int weakest = 0;
    double least = LEAST_JUMP;
    for (int from : degrees.tailMap(0, false).keySet()) {
      double jump = Math.abs(Robust.turn(at(from) - at(from - 1)));
      if (!(jump >= least)) {
        weakest = from;
        least = Double.isNaN(jump) ? 0 : jump;
      }
    }
    return weakest;
  }

  /** Viterbi's method, over windows and whole degrees. */
  private static Offsets cheapestPath(int steps, int window, Evidence evidence) {
    int windows = 1 + (steps - 1) / window;
    double[] totals = new double[LossPattern.DEGREES];
    BitSet[] jumpsTo = new BitSet[windows];
    int[] cheapestBefore = new int[windows + 1];
    for (int at = 0; at < windows; at++) {
      double byJump = totals[cheapestBefore[at]] + 1;
      double[] misfits = evidence.misfits(at * window, Math.min(steps, (at + 1) * window));
      jumpsTo[at] = new BitSet(totals.length);
      for (int degree = 0; degree < totals.length; degree++) {
        jumpsTo[at].set(degree, byJump < totals[degree]);
        totals[degree] = Math.min(byJump, totals[degree]) + misfits[degree];
        if (totals[degree] < totals[cheapestBefore[at + 1]]) {
          cheapestBefore[at + 1] = degree;
        }
      }
    }
    NavigableMap<Integer, Double> path = new TreeMap<>();
    int degree = cheapestBefore[windows];
    for (int at = windows - 1; at >= 0; at--) {
      if (at == 0 || jumpsTo[at].get(degree)) {
        path.put(at * window, (double) degree);
        degree = cheapestBefore[at];
      }
    }
    return new Offsets(path);
  }

  /**
   * Returns the first step of the later offset. Across a gap in the records, it is the gap's end.
   */
  private static int bestCut(Evidence evidence, int first, int last, double before, double after) {
    int best = first;
    double sum = 0;
    double least = 0;
    for (int step = first; step < last; step++) {
      sum += evidence.misfit(step, before) - evidence.misfit(step, after);
      if (sum <= least) {
        least = sum;
        best = step + 1;
      }
    }
    return best;
  }
}
