package org.wakeline.host.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.solver.CaseSlopes.Input;

/**
 * The blockage of all lanes of a {@link March}, as a product of matrices. Each rotor's field is
 * sampled once at every hub, and each lane scales that {@linkplain BlockageByThrust by its CT}. The
 * lane in which a rotor's wake costs most says where that wake ends. Each thread needs its own.
 */
final class SampledInduction {

  /** Of a larger farm the samples are not kept, since they grow with the square of its size. */
  private static final int MOST_KEPT = 1000;

  /** The share of its distance by which a hub is moved to find a slope. */
  private static final double STEP = 1e-3;

  /** A rotor that hardly runs in any lane gets the wake of this CT. */
  private static final double LEAST_THRUST = 0.1;

  private final BlockageByThrust byThrust;
  private final Alignment alignment;
  private final int size;

  // By turbine. The places are in m, in the frame of the wind.
  private final double[] x;
  private final double[] y;
  private final double[] height;
  private final Induction.@Nullable OfRotor[] fields;
  private final double[] @Nullable [] kept;

  SampledInduction(ModelInstance<BlockageModel> model, Alignment alignment, Rotors[] lanes) {
    FarmSolver solver = lanes[0].solver;
    this.alignment = alignment;
    byThrust = solver.models().blockageByThrust();
    size = alignment.order.length;
    x = new double[size];
    y = new double[size];
    height = new double[size];
    fields = new Induction.OfRotor[size];
    kept = new double[size][];
    Wakes deficits = new Wakes(solver.models().deficit(), 0, 1, 0, false);
    for (int turbine = 0; turbine < size; turbine++) {
      x[turbine] = alignment.downstream(solver.east[turbine], solver.north[turbine]);
      y[turbine] = alignment.left(solver.east[turbine], solver.north[turbine]);
      height[turbine] = solver.typeOf[turbine].hubHeight();
      WakeSource state = costliest(turbine, lanes).state(turbine);
      if (state.speed() > 0) {
        WakeSource.Builder source = state.toBuilder().yaw(0).crossflow(0);
        double thrust = Math.max(LEAST_THRUST, state.thrustCoefficient());
        WakeField wake = deficits.fieldOf(source.thrustCoefficient(thrust).build());
        fields[turbine] =
            new Induction.OfRotor(
                model,
                source.thrustCoefficient(BlockageByThrust.REFERENCE).build(),
                deficits,
                wake);
      }
    }
  }

  /** Returns the slow-down in m/s, by lane and turbine. */
  double[][] atHubs(Rotors[] lanes) {
    double[][] slowDowns = new double[lanes.length][size];
    for (int source = 0; source < size; source++) {
      double[] samples = samples(source);
      for (int lane = 0; lane < lanes.length; lane++) {
        addScaled(strength(lanes[lane], source), samples, slowDowns[lane]);
      }
    }
    return slowDowns;
  }

  /** Turns slopes by the hubs' speeds into those by the inflow of the rotors that slow them. */
  void passToSources(CaseSlopes[] from, CaseSlopes[] to) {
    for (int source = 0; source < size; source++) {
      double[] samples = samples(source);
      for (int lane = 0; lane < from.length; lane++) {
        Rotors rotors = from[lane].rotors;
        if (from[lane].hasSlopes && rotors.shedsWake(source)) {
          double byStrength = 0;
          for (int turbine = 0; turbine < size; turbine++) {
            byStrength -= from[lane].by(Input.SPEED, turbine) * samples[turbine];
          }
          double thrust = rotors.thrust[source];
          double perThrust = rotors.ambientSpeed[source] * byThrust.slope(thrust);
          to[lane].add(Input.AMBIENT_SPEED, source, byStrength * byThrust.at(thrust));
          to[lane].add(Input.SPEED, source, byStrength * perThrust * rotors.thrustSlope(source));
        }
      }
    }
  }

  /** Adds what the places of the hubs in each other's fields contribute to a sum. */
  void passToPlaces(CaseSlopes[] lanes, GradientSum sum) {
    double[] bySample = new double[size];
    for (int source = 0; source < size; source++) {
      Induction.OfRotor field = fields[source];
      if (field == null) {
        continue;
      }
      Arrays.fill(bySample, 0);
      for (CaseSlopes lane : lanes) {
        addScaled(-strength(lane.rotors, source), lane.all(Input.SPEED), bySample);
      }
      double[] samples = samples(source);
      for (int turbine = 0; turbine < size; turbine++) {
        double behind = x[turbine] - x[source];
        double left = y[turbine] - y[source];
        int felt = field.partsFelt(behind, left, left, height[turbine]);
        if (felt != 0) {
          // Each step leads away from the rotor's plane and axis, where the field jumps or bends.
          double along = Math.copySign(STEP * (Math.abs(behind) + Math.abs(left)), behind);
          double aside = Math.copySign(along, left);
          double further = field.at(felt, behind + along, left, height[turbine]);
          double wider = field.at(felt, behind, left + aside, height[turbine]);
          sum.addPair(
              alignment,
              source,
              turbine,
              bySample[turbine] * (further - samples[turbine]) / along,
              bySample[turbine] * (wider - samples[turbine]) / aside);
        }
      }
    }
  }

  /** Returns the speed in m/s that scales a source's samples. */
  private double strength(Rotors lane, int source) {
    return lane.shedsWake(source)
        ? lane.ambientSpeed[source] * byThrust.at(lane.thrust[source])
        : 0;
  }

  /** Returns a source's field at each hub. */
  private double[] samples(int source) {
    double[] samples = kept[source];
    if (samples != null) {
      return samples;
    }
    samples = new double[size];
    Induction.OfRotor field = fields[source];
    for (int turbine = 0; field != null && turbine < size; turbine++) {
      double behind = x[turbine] - x[source];
      double left = y[turbine] - y[source];
      int felt = field.partsFelt(behind, left, left, height[turbine]);
      samples[turbine] = field.at(felt, behind, left, height[turbine]);
    }
    kept[source] = size <= MOST_KEPT ? samples : null;
    return samples;
  }

  /** The speed times the square of CT peaks just below the rated speed, where wakes cost most. */
  private static Rotors costliest(int turbine, Rotors[] lanes) {
    Rotors costliest = lanes[0];
    double most = 0;
    for (Rotors lane : lanes) {
      double cost = lane.speed[turbine] * (1e-6 + lane.thrust[turbine] * lane.thrust[turbine]);
      if (cost > most) {
        most = cost;
        costliest = lane;
      }
    }
    return costliest;
  }

  /** The arrays share one index, which lets the compiler use vector instructions. */
  private static void addScaled(double scale, double[] values, double[] sums) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] += scale * values[at];
    }
  }
}
