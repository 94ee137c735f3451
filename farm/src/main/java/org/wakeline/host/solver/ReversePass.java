package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.solver.CaseSlopes.Input;

/** Walks a recorded {@link March} back upstream, and completes the slopes of its lanes. */
final class ReversePass {

  private ReversePass() {}

  /** Scores each lane, and adds what the places of the wakes contribute to a sum. */
  static void run(March march, CaseScore[] scores, boolean atWorstPoint, GradientSum sum) {
    CaseSlopes[] lanes =
        Arrays.stream(scores).map(score -> score.slopes).toArray(CaseSlopes[]::new);
    @Nullable ExactReverse[] exact = exactOf(march, lanes, sum);
    for (int lane = 0; lane < lanes.length; lane++) {
      CaseSlopes slopes = lanes[lane];
      ExactReverse fields = exact[lane];
      for (int turbine : march.frame.order) {
        if (!(atWorstPoint && fields != null && fields.scoreWorstPoint(turbine, scores[lane]))) {
          slopes.add(Input.TKE, turbine, scores[lane].add(turbine, slopes.rotors.tke[turbine]));
        }
      }
    }
    walk(march, lanes, exact, sum);
    if (march.blockage != null && Arrays.stream(lanes).anyMatch(lane -> lane.hasSlopes)) {
      addBlockage(march, march.blockage.sampled(), lanes, sum);
    }
  }

  /**
   * Blockage carries the slopes back to every rotor's thrust, and a second walk takes those
   * upstream. Each further walk would add a few per cent of the one before.
   */
  private static void addBlockage(
      March march, List<SampledInduction> inductions, CaseSlopes[] lanes, GradientSum sum) {
    CaseSlopes[] carried =
        Arrays.stream(lanes)
            .map(lane -> new CaseSlopes(lane.rotors, sum))
            .toArray(CaseSlopes[]::new);
    inductions.forEach(induction -> induction.passToSources(lanes, carried));
    walk(march, carried, exactOf(march, carried, sum), sum);
    for (int lane = 0; lane < lanes.length; lane++) {
      lanes[lane].addAll(carried[lane]);
    }
    inductions.forEach(induction -> induction.passToPlaces(lanes, sum));
  }

  private static @Nullable ExactReverse[] exactOf(
      March march, CaseSlopes[] lanes, GradientSum sum) {
    @Nullable ExactReverse[] exact = new ExactReverse[lanes.length];
    for (int lane = 0; lane < lanes.length; lane++) {
      ExactKernel kernel = march.exact[lane];
      exact[lane] = kernel == null ? null : new ExactReverse(kernel, lanes[lane], sum);
    }
    return exact;
  }

  private static void walk(
      March march, CaseSlopes[] lanes, @Nullable ExactReverse[] exact, GradientSum sum) {
    int[] order = march.frame.order;
    boolean hasSlopes = Arrays.stream(lanes).anyMatch(lane -> lane.hasSlopes);
    TableReverse tables = march.tables == null ? null : march.tables.reverse();
    for (int rank = order.length - 1; hasSlopes && rank >= 0; rank--) {
      if (tables != null) {
        tables.addWhatItsWakesDo(rank, lanes);
      }
      for (int lane = 0; lane < lanes.length; lane++) {
        ExactReverse fields = exact[lane];
        lanes[lane].dropIfHeld(order[rank]);
        if (lanes[lane].hasSlopes && (fields == null || !fields.passUpstream(order[rank]))) {
          lanes[lane].passToAmbient(order[rank]);
        }
      }
      if (tables != null) {
        tables.passUpstream(rank, lanes, sum);
      }
    }
  }
}
