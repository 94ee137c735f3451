package org.wakeline.host.solver;

import java.util.Arrays;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.ModelInstance;
import org.wakeline.host.plant.TurbineType;

/**
 * Solves a flow case with blockage. Each round sweeps from upstream with the slow-down that the
 * round before gives, until no speed changes.
 */
final class BlockedSolve {
  /** In m/s. */
  static final double TOLERANCE = 1e-6;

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

    /** In m/s: the largest change of a speed in this round. */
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

  private BlockedSolve() {}

  /** Starts from the case without blockage. */
  static CaseWakes from(CaseWakes unblocked, ModelInstance<BlockageModel> model) {
    int size = unblocked.rotors.speed.length;
    double[] mostThrust = new double[size];
    Arrays.fill(mostThrust, Double.POSITIVE_INFINITY);
    double[] lastStep = new double[size];
    CaseWakes wakes = unblocked;
    for (int rounds = 0; rounds < Math.max(LEAST_ROUNDS, size); rounds++) {
      Rotors before = wakes.rotors;
      Round round =
          new Round(new Induction(wakes, model).atHubs(), mostThrust, unblocked.rotors.watts);
      Rotors now = new Rotors(before.solver, before.ambient);
      now.blockage = round;
      wakes = new March(unblocked.alignment, now).solve().wakes();
      for (int turbine = 0; turbine < size; turbine++) {
        round.change = Math.max(round.change, Math.abs(now.speed[turbine] - before.speed[turbine]));
        double step = now.thrust[turbine] - before.thrust[turbine];
        boolean swings =
            rounds > 1
                && Math.abs(step) > LEAST_SWING
                && -step * Math.signum(lastStep[turbine]) > SWING * Math.abs(lastStep[turbine]);
        // A turbine that starts and stops in turn, as at cut-in, may from then on only lower its
        // CT.
        if (swings || mostThrust[turbine] < Double.POSITIVE_INFINITY) {
          mostThrust[turbine] = now.thrust[turbine];
        }
        lastStep[turbine] = Math.abs(step) > LEAST_SWING ? step : lastStep[turbine];
      }
      if (round.change < TOLERANCE) {
        break;
      }
    }
    return wakes;
  }
}
