package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.List;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.ModelInstance;
import org.wakeline.host.plant.TurbineType;

/**
 * Solves a batch of flow cases with blockage. Each round is a {@link March} with the slow-down that
 * the round before gives, until no speed changes.
 */
final class BlockedSolve {

  /** In m/s. */
  private static final double TOLERANCE = 1e-6;

  /** The same with tables. What is then left to change is far below their errors. */
  private static final double TOLERANCE_OF_TABLES = 1e-3;

  /** A farm may take one round for each turbine, or this many if that is more. */
  private static final int LEAST_ROUNDS = 20;

  /** A CT swings if it goes back by more than this share of its last change. */
  private static final double SWING = 0.5;

  /** Smaller changes of a CT are no swing. */
  private static final double LEAST_SWING = 1e-3;

  /** What blockage does in one round. The arrays are by turbine. */
  static final class Round {
    /** In m/s. */
    final double[] slowDown;

    final double[] mostThrust;
    final double[] wattsWithout;

    /** In m/s: the largest change of a speed in this round, or 0 if that is negligible. */
    double change;

    Round(double[] slowDown, double[] mostThrust, double[] wattsWithout) {
      this.slowDown = slowDown;
      this.mostThrust = mostThrust;
      this.wattsWithout = wattsWithout;
    }

    /**
     * Returns the speed at a rotor from that of the wakes alone, in m/s. Blockage does not stop a
     * turbine: a rose often has a speed exactly at cut-in or cut-out, whose whole bin would be
     * lost.
     */
    double slowed(Rotors rotors, int turbine, double inWakes) {
      TurbineType type = rotors.solver.typeOf[turbine];
      double speed = Induction.slowed(inWakes, slowDown[turbine], rotors.ambientSpeed[turbine]);
      return inWakes < type.cutIn() || inWakes > type.cutOut()
          ? speed
          : Math.max(type.cutIn(), Math.min(type.cutOut(), speed));
    }
  }

  private final ModelInstance<BlockageModel> model;
  private final March unblocked;
  private final int size;

  // By lane and turbine.
  private final double[][] mostThrust;
  private final double[][] lastStep;

  private List<SampledInduction> sampled = List.of();

  /** Starts from the cases solved without blockage. */
  BlockedSolve(ModelInstance<BlockageModel> model, March unblocked) {
    this.model = model;
    this.unblocked = unblocked;
    size = unblocked.frame.order.length;
    lastStep = new double[unblocked.lanes.length][size];
    mostThrust = new double[unblocked.lanes.length][size];
    for (double[] ofLane : mostThrust) {
      Arrays.fill(ofLane, Double.POSITIVE_INFINITY);
    }
  }

  /** Returns the last round. */
  March solve() {
    March march = unblocked;
    boolean settled = false;
    for (int round = 0; !settled && round < Math.max(LEAST_ROUNDS, size); round++) {
      Rotors[] before = march.lanes;
      double[][] slowDowns = slowDownsAfter(march);
      Rotors[] now = new Rotors[before.length];
      Round[] rounds = new Round[before.length];
      for (int lane = 0; lane < now.length; lane++) {
        rounds[lane] = new Round(slowDowns[lane], mostThrust[lane], unblocked.lanes[lane].watts);
        now[lane] = new Rotors(before[lane].solver, before[lane].ambient);
        now[lane].blockage = rounds[lane];
      }
      march = march.again(now, this).solve();
      settled = true;
      for (int lane = 0; lane < now.length; lane++) {
        rounds[lane].change = compare(lane, before[lane], now[lane], round > 1);
        settled &= rounds[lane].change == 0;
      }
    }
    return march;
  }

  /** Returns the slow-down in m/s, by lane and turbine. */
  private double[][] slowDownsAfter(March march) {
    if (march.tables == null) {
      return new double[][] {new Induction(march.wakes(), model).atHubs()};
    }
    double[][] slowDowns = new double[march.lanes.length][size];
    sampled().forEach(induction -> induction.addAtHubs(march.lanes, slowDowns));
    return slowDowns;
  }

  /** Returns the fields that serve the rounds with tables, and every gradient. */
  List<SampledInduction> sampled() {
    if (sampled.isEmpty()) {
      sampled = SampledInduction.of(model, unblocked.frame, unblocked.lanes);
    }
    return sampled;
  }

  /**
   * Returns the largest change of a speed unless it is negligible, and damps any CT that swings.
   */
  private double compare(int lane, Rotors before, Rotors now, boolean maySwing) {
    double[] last = lastStep[lane];
    double change = 0;
    for (int turbine = 0; turbine < size; turbine++) {
      change = Math.max(change, Math.abs(now.speed[turbine] - before.speed[turbine]));
      double step = now.thrust[turbine] - before.thrust[turbine];
      boolean swings =
          maySwing
              && Math.abs(step) > LEAST_SWING
              && -step * Math.signum(last[turbine]) > SWING * Math.abs(last[turbine]);
      // A turbine that starts and stops in turn, as at cut-in, may from then on only lower its CT.
      if (swings || mostThrust[lane][turbine] < Double.POSITIVE_INFINITY) {
        mostThrust[lane][turbine] = now.thrust[turbine];
      }
      last[turbine] = Math.abs(step) > LEAST_SWING ? step : last[turbine];
    }
    return change < (unblocked.tables == null ? TOLERANCE : TOLERANCE_OF_TABLES) ? 0 : change;
  }
}
