package org.wakeline.host.solver;

import java.util.List;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;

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
    CROSSFLOW,
    YAW,
    /** As a model reads it, beside the heights of the places in its wake. */
    HUB_HEIGHT;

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

  /** Takes the slopes by the places, and tells what else is asked for. */
  final GradientSum sum;

  /** Whether the undisturbed wind at a hub changes as that moves. */
  final boolean ambientMoves;

  /** By the turning of the wind at each hub, per radian. */
  final double[] byTurning;

  /** Whether any derivative differs from 0. Above rated speed none may. */
  boolean hasSlopes;

  private final double[][] byInput;

  CaseSlopes(Rotors rotors, GradientSum sum) {
    int size = rotors.speed.length;
    this.rotors = rotors;
    this.sum = sum;
    Wind wind = rotors.ambient.wind;
    double height = rotors.solver.typeOf[0].hubHeight();
    ambientMoves =
        rotors.ambient.varies()
            || (sum.hasHeight()
                && (wind.speedAt(height) != wind.speedAt(2 * height)
                    || wind.directionAt(height) != wind.directionAt(2 * height)));
    byInput =
        new double[][] {
          new double[size],
          new double[size],
          new double[size],
          new double[size],
          new double[sum.hasYaw() ? size : rotors.crossflow.length],
          new double[sum.yaw.length],
          new double[sum.height.length]
        };
    byTurning = new double[size];
  }

  void addAll(CaseSlopes other) {
    GradientSum.add(other.byTurning, byTurning);
    for (int input = 0; input < byInput.length; input++) {
      GradientSum.add(other.byInput[input], byInput[input]);
    }
    hasSlopes |= other.hasSlopes;
  }

  /** A speed that blockage would take past cut-in or cut-out is held there, and follows nothing. */
  void dropIfHeld(int turbine) {
    TurbineType type = rotors.solver.typeOf[turbine];
    if (rotors.blockage != null
        && (rotors.speed[turbine] == type.cutIn() || rotors.speed[turbine] == type.cutOut())) {
      byInput[Input.SPEED.place()][turbine] = 0;
    }
  }

  /** Passes a slope by a turbine's CT to what that follows from. */
  void addByThrust(int turbine, double slope) {
    add(Input.SPEED, turbine, slope * rotors.thrustSlope(turbine));
    if (followsYaw(turbine)) {
      add(
          Input.YAW,
          turbine,
          slope
              * (thrustAfter(Input.YAW, turbine) - rotors.thrust[turbine])
              / step(Input.YAW, turbine));
    }
  }

  /**
   * Tells whether the slope by a turbine's yaw is asked for, and it runs so that it can have one.
   */
  boolean followsYaw(int turbine) {
    return sum.hasYaw() && rotors.runs(turbine);
  }

  /** Tells whether the crossflow at a turbine changes with anything that is asked for. */
  boolean followsCrossflow(int turbine) {
    return rotors.crossflow(turbine) != 0 || (sum.hasYaw() && rotors.speed[turbine] > 0);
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
    if (ambientMoves) {
      add(Input.AMBIENT_SPEED, turbine, unlessHeld(Input.SPEED, turbine));
      add(Input.AMBIENT_TKE, turbine, unlessHeld(Input.TKE, turbine));
    }
  }

  void add(Input input, int turbine, double slope) {
    byInput[input.place()][turbine] += slope;
    hasSlopes |= slope != 0;
  }

  /** Returns the inputs of a turbine that change as any turbine moves, besides its angles. */
  List<Input> movable(int turbine) {
    if (ambientMoves) {
      return ALL;
    }
    return rotors.isWaked(turbine) ? IN_WAKES : List.of();
  }

  /** Returns the change of an input by which its slopes are found. It is 0 in a calm. */
  double step(Input input, int turbine) {
    if (input == Input.CROSSFLOW || input == Input.YAW) {
      // The step leads away from 0, where a wake starts to be skewed, and from a right angle.
      double angle = input == Input.YAW ? rotors.yaw(turbine) : rotors.crossflow(turbine);
      return Math.copySign(ANGLE_STEP, Math.abs(angle) < 45 ? angle : -angle);
    }
    if (input == Input.HUB_HEIGHT) {
      return DifferenceStep.SHARE * rotors.solver.typeOf[turbine].diameter();
    }
    double from = valueOf(input, turbine);
    return input == Input.SPEED || input == Input.AMBIENT_SPEED
        ? DifferenceStep.ofSpeed(rotors.solver.typeOf[turbine], from)
        : DifferenceStep.ofTke(from, rotors.ambientSpeed[turbine]);
  }

  /** Returns an input after one of them has taken its step. */
  double after(Input nudged, Input input, int turbine) {
    return valueOf(input, turbine) + (input == nudged ? step(input, turbine) : 0);
  }

  double thrustAfter(Input nudged, int turbine) {
    if (nudged == Input.YAW) {
      return rotors.thrustYawedBy(turbine, step(nudged, turbine));
    }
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
    if (nudged == Input.YAW) {
      return state.toBuilder()
          .yaw(state.yaw() + step(nudged, turbine))
          .thrustCoefficient(thrustAfter(nudged, turbine))
          .build();
    }
    if (nudged == Input.HUB_HEIGHT) {
      return state.toBuilder().hubHeight(state.hubHeight() + step(nudged, turbine)).build();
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
}
