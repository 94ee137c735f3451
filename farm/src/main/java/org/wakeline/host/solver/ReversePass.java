package org.wakeline.host.solver;

import org.jspecify.annotations.Nullable;
import org.wakeline.host.solver.CaseSlopes.Input;

/** Walks a recorded {@link March} back upstream, and completes the slopes of its lanes. */
final class ReversePass {

  private ReversePass() {}

  /** Scores each lane, and adds what the places of the wakes contribute to a sum. */
  static void run(March march, CaseSlopes[] lanes, boolean atWorstPoint, GradientSum sum) {
    int[] order = march.alignment.order;
    @Nullable ExactReverse[] exact = new ExactReverse[lanes.length];
    boolean hasSlopes = false;
    for (int lane = 0; lane < lanes.length; lane++) {
      CaseSlopes slopes = lanes[lane];
      ExactKernel kernel = march.exact[lane];
      ExactReverse fields = kernel == null ? null : new ExactReverse(kernel, slopes, sum);
      exact[lane] = fields;
      for (int turbine : order) {
        if (!(atWorstPoint && fields != null && fields.scoreWorstPoint(turbine))) {
          slopes.add(Input.TKE, turbine, slopes.score(turbine, slopes.rotors.tke[turbine]));
        }
      }
      hasSlopes |= slopes.hasSlopes;
    }
    TableReverse tables = march.tables == null ? null : march.tables.reverse();
    for (int rank = order.length - 1; hasSlopes && rank >= 0; rank--) {
      if (tables != null) {
        tables.addWhatItsWakesDo(rank, lanes);
      }
      for (int lane = 0; lane < lanes.length; lane++) {
        ExactReverse fields = exact[lane];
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
