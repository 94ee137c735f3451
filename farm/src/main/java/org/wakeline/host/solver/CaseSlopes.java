package org.wakeline.host.solver;

import java.util.List;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.TurbineType;

/**
 * The derivatives of one flow case's score by the inflow of each turbine. A reverse sweep starts
 * them from the turbine's own score, and adds what its wake does downstream.
 */
final class CaseSlopes {

  /** What the state of a turbine follows from. */
  enum Input {
    SPEED,
    TKE,
    AMBIENT_SPEED,
    AMBIENT_TKE,
    CROSSFLOW;

    /** Returns its place in an array by input. */
    @SuppressWarnings("EnumOrdinal") // A map would slow the innermost loop.
    int place() {
      return ordinal();
    }
  }

  /** In degrees. A smaller step of the crossflow would be lost in models that keep floats. */
  private static final double ANGLE_STEP = 1e-3;

  private static final List<Input> ALL =
      List.of(Input.SPEED, Input.TKE, Input.AMBIENT_SPEED, Input.AMBIENT_TKE);
  private static final List<Input> IN_WAKES = List.of(Input.SPEED, Input.TKE);

  final Rotors rotors;
  final int flowCase;

  /** By the turning of the wind at each hub, per radian. */
  final double[] byTurning;

  /** The sum of the scores so far. */
  double value;

  /** Whether any derivative differs from 0. Above rated speed none may. */
  boolean hasSlopes;

  private final Scores scores;
  private final double weight;
  private final double[][] byInput;

  /** The TKE that each turbine's score reads. */
  private final double[] scoredTke;

  CaseSlopes(Rotors rotors, int flowCase, Scores scores, double weight) {
    int size = rotors.speed.length;
    this.rotors = rotors;
    this.flowCase = flowCase;
    this.scores = scores;
    this.weight = weight * rotors.ambient.rules.share() * rotors.ambient.offset.share();
    byInput =
        new double[][] {
          new double[size],
          new double[size],
          new double[size],
          new double[size],
          new double[rotors.crossflow.length]
        };
    byTurning = new double[size];
    scoredTke = new double[size];
  }

  /** Returns slopes of 0 for the same case, which score nothing. */
  CaseSlopes blank() {
    return new CaseSlopes(rotors, flowCase, scores, 0);
  }

  void addAll(CaseSlopes other) {
    for (int turbine = 0; turbine < byTurning.length; turbine++) {
      byTurning[turbine] += other.byTurning[turbine];
      for (Input input : ALL) {
        add(input, turbine, other.by(input, turbine));
      }
    }
  }

  /** A speed that blockage would take past cut-in or cut-out is held there, and follows nothing. */
  void dropIfHeld(int turbine) {
    TurbineType type = rotors.solver.typeOf[turbine];
    if (rotors.blockage != null
        && (rotors.speed[turbine] == type.cutIn() || rotors.speed[turbine] == type.cutOut())) {
      byInput[Input.SPEED.place()][turbine] = 0;
    }
  }

  /**
   * Adds a settled turbine's own score, and its slope by the speed. It returns the slope by the TKE
   * that was scored.
   */
  double score(int turbine, double tke) {
    scoredTke[turbine] = tke;
    double ofPower = ofPower(turbine, rotors, rotors.watts[turbine]);
    double ofTurbulence = ofTurbulence(turbine, rotors, tke);
    value += ofPower + ofTurbulence;
    if (movable(turbine).isEmpty()) {
      return 0;
    }
    if (scores.ofPower() != null) {
      add(Input.SPEED, turbine, ofPower(turbine, rotors, rotors.wattsSlope(turbine)));
    }
    double tkeStep = rotors.tkeStep(turbine, tke);
    if (scores.ofTurbulence() == null || tkeStep == 0) {
      return 0;
    }
    double byTke = (ofTurbulence(turbine, rotors, tke + tkeStep) - ofTurbulence) / tkeStep;
    hasSlopes |= byTke != 0;
    return byTke;
  }

  /**
   * Returns the score that a turbine's present power and TKE would have in other undisturbed wind.
   */
  double scoreIn(int turbine, Rotors elsewhere) {
    return ofPower(turbine, elsewhere, rotors.watts[turbine])
        + ofTurbulence(turbine, elsewhere, scoredTke[turbine]);
  }

  /** Returns the slopes of all turbines. The array must not be changed. */
  double[] all(Input input) {
    return byInput[input.place()];
  }

  double by(Input input, int turbine) {
    return byInput[input.place()][turbine];
  }

  /** Returns the slope by the speed or the TKE, or 0 where that is held at 0 whatever the wakes. */
  double unlessHeld(Input input, int turbine) {
    return valueOf(input, turbine) > 0 ? by(input, turbine) : 0;
  }

  /** Passes the slopes by a turbine's inflow to its undisturbed wind, under linear rules. */
  void passToAmbient(int turbine) {
    if (rotors.ambient.varies()) {
      add(Input.AMBIENT_SPEED, turbine, unlessHeld(Input.SPEED, turbine));
      add(Input.AMBIENT_TKE, turbine, unlessHeld(Input.TKE, turbine));
    }
  }

  void add(Input input, int turbine, double slope) {
    byInput[input.place()][turbine] += slope;
    hasSlopes |= slope != 0;
  }

  /** Returns the inputs of a turbine that change as any turbine moves, besides its crossflow. */
  List<Input> movable(int turbine) {
    if (rotors.ambient.varies()) {
      return ALL;
    }
    return rotors.isWaked(turbine) ? IN_WAKES : List.of();
  }

  /** Returns the change of an input by which its slopes are found. It is 0 in a calm. */
  double step(Input input, int turbine) {
    if (input == Input.CROSSFLOW) {
      // The step leads away from 0, where a wake starts to be skewed, and from a right angle.
      double crossflow = rotors.crossflow(turbine);
      return Math.copySign(ANGLE_STEP, Math.abs(crossflow) < 45 ? crossflow : -crossflow);
    }
    double from = valueOf(input, turbine);
    return input == Input.SPEED || input == Input.AMBIENT_SPEED
        ? rotors.speedStep(turbine, from)
        : rotors.tkeStep(turbine, from);
  }

  /** Returns an input after one of them has taken its step. */
  double after(Input nudged, Input input, int turbine) {
    return valueOf(input, turbine) + (input == nudged ? step(input, turbine) : 0);
  }

  double thrustAfter(Input nudged, int turbine) {
    double thrust = rotors.thrust[turbine];
    return nudged == Input.SPEED
        ? Math.max(
            0,
            Math.min(
                WakeSource.MAX_THRUST_COEFFICIENT,
                thrust + rotors.thrustSlope(turbine) * step(nudged, turbine)))
        : thrust;
  }

  double intensityAfter(Input nudged, int turbine) {

    return Rotors.totalIntensity(
        after(nudged, Input.TKE, turbine),
        after(nudged, Input.SPEED, turbine),
        rotors.ambientIntensity(turbine));
  }

  /** Returns a turbine as the models see it after one input has taken its step. */
  WakeSource stateAfter(Input nudged, int turbine, WakeSource state) {
    if (nudged == Input.CROSSFLOW) {
      return state.toBuilder().crossflow(state.crossflow() + step(nudged, turbine)).build();
    }
    double ambientSpeed = after(nudged, Input.AMBIENT_SPEED, turbine);
    return state.toBuilder()
        .ambient(
            ambientSpeed,
            IN_WAKES.contains(nudged)
                ? state.ambientTurbulence()
                : TurbulenceIntensity.total(
                    Rotors.totalIntensity(
                        after(nudged, Input.AMBIENT_TKE, turbine),
                        ambientSpeed,
                        state.ambientTurbulence())))
        .thrustCoefficient(thrustAfter(nudged, turbine))
        .speed(after(nudged, Input.SPEED, turbine))
        .turbulence(TurbulenceIntensity.total(intensityAfter(nudged, turbine)))
        .build();
  }

  private double valueOf(Input input, int turbine) {
    if (input == Input.SPEED || input == Input.TKE) {
      return input == Input.SPEED ? rotors.speed[turbine] : rotors.tke[turbine];
    }
    return input == Input.AMBIENT_SPEED ? rotors.ambientSpeed[turbine] : rotors.ambientTke[turbine];
  }

  private double ofPower(int turbine, Rotors place, double watts) {
    Scores.Term term = scores.ofPower();
    return term == null
        ? 0
        : weight * term.of(flowCase, turbine, place.ambient.atHub(turbine), watts);
  }

  private double ofTurbulence(int turbine, Rotors place, double tke) {
    Scores.Term term = scores.ofTurbulence();
    double ambientSpeed = place.ambientSpeed[turbine];
    if (term == null
        || ambientSpeed == 0
        || rotors.ambient.maxWatts(turbine, rotors.ambientSpeed[turbine]) == 0) {
      return 0;
    }
    return weight
        * term.ofTurned(
            flowCase,
            rotors.ambient.offset.degrees(),
            turbine,
            place.ambient.atHub(turbine),
            TurbulenceIntensity.tkeToStreamwise(tke, ambientSpeed));
  }
}
