package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.CentreLine;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.solver.CaseSlopes.Input;

/**
 * The blockage of some lanes of a {@link March}, as a product of matrices. Each rotor's field is
 * sampled once at every hub, and each lane scales that {@linkplain BlockageByThrust by its CT}. The
 * lane in which a rotor's wake costs most says where that wake ends. Each thread needs its own.
 */
final class SampledInduction {

  /** Of a larger farm the samples are not kept, since they grow with the square of its size. */
  private static final int MOST_KEPT = 1000;

  /** The share of its distance by which a hub is moved to find a slope. */
  private static final double STEP = 1e-3;

  /** In m: the same upwards. */
  private static final double RISE = 0.05;

  /** A rotor that hardly runs in any lane gets the wake of this CT. */
  private static final double LEAST_THRUST = 0.1;

  private final BlockageByThrust byThrust;
  private final WindFrame frame;

  /** The lanes that it serves. */
  private final int[] served;

  private final int size;

  // By turbine. The places are in m, in the frame of the wind.
  private final double[] x;
  private final double[] y;
  private final double[] height;
  private final Induction.@Nullable OfRotor[] fields;
  private final CentreLine[] lines;
  private final double[] @Nullable [] kept;

  private SampledInduction(
      ModelInstance<BlockageModel> model, WindFrame frame, Rotors[] lanes, int... served) {
    this.served = served;
    FarmSolver solver = lanes[0].solver;
    this.frame = frame;
    byThrust = solver.models().blockageByThrust();
    size = frame.order.length;
    x = new double[size];
    y = new double[size];
    height = new double[size];
    fields = new Induction.OfRotor[size];
    lines = new CentreLine[size];
    Arrays.fill(lines, CentreLine.straight());
    kept = new double[size][];
    Deflector deflector = solver.models().deflector();
    Wakes deficits = new Wakes(solver.models().deficit(), 0, 1, 0, false);
    for (int turbine = 0; turbine < size; turbine++) {
      x[turbine] = frame.downstream(solver.east[turbine], solver.north[turbine]);
      y[turbine] = frame.left(solver.east[turbine], solver.north[turbine]);
      height[turbine] = solver.typeOf[turbine].hubHeight();
      WakeSource state = costliest(turbine, lanes).state(turbine);
      if (state.speed() > 0) {
        WakeSource shedder =
            state.toBuilder()
                .thrustCoefficient(Math.max(LEAST_THRUST, state.thrustCoefficient()))
                .build();
        WakeField wake = deficits.fieldOf(deflector.mixed(shedder));
        WakeSource reference =
            state.toBuilder().thrustCoefficient(BlockageByThrust.REFERENCE).build();
        lines[turbine] = deflector.lineOf(shedder, wake);
        fields[turbine] = new Induction.OfRotor(model, reference, deficits, wake);
      }
    }
  }

  /** Returns one for all lanes without yaw, and one for each other, whose wakes end elsewhere. */
  static List<SampledInduction> of(
      ModelInstance<BlockageModel> model, WindFrame frame, Rotors[] lanes) {
    IntPredicate yawed = lane -> lanes[lane].ambient.isYawed();
    return Stream.concat(
            Stream.of(IntStream.range(0, lanes.length).filter(yawed.negate()).toArray()),
            IntStream.range(0, lanes.length).filter(yawed).mapToObj(lane -> new int[] {lane}))
        .filter(served -> served.length > 0)
        .map(served -> new SampledInduction(model, frame, lanes, served))
        .toList();
  }

  /** Adds the slow-down in m/s to some arrays by lane and turbine. */
  void addAtHubs(Rotors[] lanes, double[][] slowDowns) {
    for (int source = 0; source < size; source++) {
      double[] samples = samples(source);
      for (int lane : served) {
        addScaled(strength(lanes[lane], source), samples, slowDowns[lane]);
      }
    }
  }

  /** Turns slopes by the hubs' speeds into those by the inflow of the rotors that slow them. */
  void passToSources(CaseSlopes[] from, CaseSlopes[] to) {
    for (int source = 0; source < size; source++) {
      double[] samples = samples(source);
      for (int lane : served) {
        Rotors rotors = from[lane].rotors;
        if (from[lane].hasSlopes && rotors.shedsWake(source)) {
          double byStrength = 0;
          for (int turbine = 0; turbine < size; turbine++) {
            byStrength -= from[lane].by(Input.SPEED, turbine) * samples[turbine];
          }
          double thrust = rotors.thrust[source];
          double perThrust = rotors.ambientSpeed[source] * byThrust.slope(thrust);
          to[lane].add(Input.AMBIENT_SPEED, source, byStrength * byThrust.at(thrust));
          to[lane].addByThrust(source, byStrength * perThrust);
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
      Induction.OfRotor raised = sum.hasHeight() ? field.raised(RISE) : field;
      Arrays.fill(bySample, 0);
      for (int lane : served) {
        addScaled(-strength(lanes[lane].rotors, source), lanes[lane].all(Input.SPEED), bySample);
      }
      double[] samples = samples(source);
      for (int turbine = 0; turbine < size; turbine++) {
        double behind = x[turbine] - x[source];
        double left = y[turbine] - y[source];
        int felt = field.partsFelt(behind, left, lines[source], height[turbine]);
        if (felt != 0) {
          // Each step leads away from the rotor's plane and axis, where the field jumps or bends.
          double along = Math.copySign(STEP * (Math.abs(behind) + Math.abs(left)), behind);
          double aside = Math.copySign(along, left);
          double further = field.at(felt, behind + along, left, height[turbine]);
          double wider = field.at(felt, behind, left + aside, height[turbine]);
          sum.addPair(
              frame,
              source,
              turbine,
              bySample[turbine] * (further - samples[turbine]) / along,
              bySample[turbine] * (wider - samples[turbine]) / aside);
          if (sum.hasHeight()) {

            sum.height[turbine] +=
                bySample[turbine]
                    * (field.at(felt, behind, left, height[turbine] + RISE) - samples[turbine])
                    / RISE;
            sum.height[source] +=
                bySample[turbine]
                    * (raised.at(felt, behind, left, height[turbine]) - samples[turbine])
                    / RISE;
          }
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
      int felt = field.partsFelt(behind, left, lines[source], height[turbine]);
      samples[turbine] = field.at(felt, behind, left, height[turbine]);
    }
    kept[source] = size <= MOST_KEPT ? samples : null;
    return samples;
  }

  /** The speed times the square of CT peaks just below the rated speed, where wakes cost most. */
  private Rotors costliest(int turbine, Rotors[] lanes) {
    Rotors costliest = lanes[served[0]];
    double most = 0;
    for (int place : served) {
      Rotors lane = lanes[place];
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
