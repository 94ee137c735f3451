package org.wakeline.host.solver;

import org.jspecify.annotations.Nullable;

/**
 * Solves a batch of flow cases side by side, from upstream to downstream. Each case has a lane. A
 * wake comes from the {@link TableKernel} where that serves it, and else from the {@link
 * ExactKernel} of its lane. Tables are used only under linear rules, so the two parts add.
 */
final class March {

  /** Lets a march pass over the turbines for which an earlier solution still holds. */
  interface Restart {

    /** Settles a turbine as it was and sheds its wakes, or returns false. */
    boolean keeps(int turbine);

    /** Hears of a turbine that was solved anew. */
    void solved(int turbine);
  }

  final WindFrame frame;
  final Rotors[] lanes;
  final @Nullable TableKernel tables;

  /** By lane. Beside tables, each is made at the first wake that needs it. */
  final @Nullable ExactKernel[] exact;

  /** The iteration that this march is a round of, or null without blockage. */
  @Nullable BlockedSolve blockage;

  /** Whether the wakes at each rotor are kept for a {@link ReversePass}. */
  private final boolean recorded;

  /** Takes turbines that are not yet settled. */
  March(WindFrame frame, Rotors[] lanes, @Nullable TableKernel tables, boolean recorded) {
    this.frame = frame;
    this.lanes = lanes;
    this.tables = tables;
    this.recorded = recorded;
    exact = new ExactKernel[lanes.length];
    for (int lane = 0; tables == null && lane < lanes.length; lane++) {
      exactKernel(lane);
    }
  }

  /** Prepares one case, without tables. */
  March(WindFrame frame, Rotors rotors) {
    this(frame, new Rotors[] {rotors}, null, false);
  }

  /** Returns the exact wakes of the first lane. Without tables they are all of its wakes. */
  CaseWakes wakes() {
    return exactKernel(0).wakes;
  }

  /** Prepares a round of blockage, for the same cases. */
  March again(Rotors[] unsettled, BlockedSolve iteration) {
    March next = new March(frame, unsettled, tables, recorded);
    next.blockage = iteration;
    return next;
  }

  /** Solves the cases, and returns the last round if the models have blockage. */
  March solveWithBlockage() {
    solve();
    return lanes[0]
        .solver
        .models()
        .blockage()
        .map(model -> new BlockedSolve(model, this).solve())
        .orElse(this);
  }

  March solve() {
    return solve(null);
  }

  March solve(@Nullable Restart restart) {
    if (tables != null) {
      tables.start(frame, lanes, recorded);
    }
    for (int rank = 0; rank < frame.order.length; rank++) {
      int turbine = frame.order[rank];
      if (restart == null || !restart.keeps(turbine)) {
        settle(rank, turbine);
        shed(rank, turbine);
        if (restart != null) {
          restart.solved(turbine);
        }
      }
    }
    if (tables != null) {
      tables.noteDistances();
    }
    return this;
  }

  private void settle(int rank, int turbine) {
    int inTables = tables == null ? 0 : tables.sumAt(rank);
    for (int lane = 0; lane < lanes.length; lane++) {
      Rotors rotors = lanes[lane];
      double speed = rotors.ambientSpeed[turbine];
      double tke = rotors.ambientTke[turbine];
      boolean inWakes = Lanes.has(inTables, lane);
      if (inWakes && tables != null) {
        speed = tables.slowed(lane, speed);
        tke = tables.raised(lane, tke);
      }
      ExactKernel fields = exact[lane];
      if (fields == null) {
        rotors.settle(turbine, speed, tke, inWakes);
      } else {
        fields.settle(turbine, speed, tke, inWakes);
      }
    }
  }

  private void shed(int rank, int turbine) {
    int unserved = tables == null ? Lanes.all(lanes.length) : tables.shed(rank);
    for (; unserved != 0; unserved &= unserved - 1) {
      exactKernel(Integer.numberOfTrailingZeros(unserved)).wakes.shed(turbine);
    }
  }

  private ExactKernel exactKernel(int lane) {
    ExactKernel kernel = exact[lane];
    if (kernel == null) {
      kernel = new ExactKernel(new CaseWakes(lanes[lane], frame), recorded);
      exact[lane] = kernel;
    }
    return kernel;
  }
}
