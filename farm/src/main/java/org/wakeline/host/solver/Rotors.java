package org.wakeline.host.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.TurbineType;

/**
 * What each turbine of one flow case feels and does. A solver settles them from upstream to
 * downstream, and nothing changes after that.
 */
final class Rotors {

  final FarmSolver solver;
  final Ambient ambient;

  // By turbine, in SI units.
  final double[] ambientSpeed;
  final double[] ambientTke;
  final double[] speed;
  final double[] tke;
  final double[] totalIntensity;
  final double[] thrust;
  final double[] watts;

  /** In degrees, by turbine. There are none unless some turbine is yawed. */
  final double[] crossflow;

  /** What blockage does in this round of its iteration, or null without it. */
  BlockedSolve.@Nullable Round blockage;

  /** Whether sector management acts on a turbine. */
  boolean managed;

  // Of the wakes that are felt, in diameters of the turbine that sheds each.
  double nearestWake = Double.POSITIVE_INFINITY;
  double farthestWake;

  private final RotorCurves curves;
  private final boolean[] waked;
  private final boolean unrestricted;

  Rotors(FarmSolver solver, Ambient ambient) {
    int size = solver.farm().size();
    if (ambient.stopped.length() > size) {
      throw new BadInputException(
          "Turbine number %s is switched off, but the farm has only %s."
              .formatted(ambient.stopped.length(), size));
    }
    if (ambient.isYawed()) {
      Require.sameLength("turbines", size, "yaw angles", ambient.yaw.length);
    }
    this.solver = solver;
    this.ambient = ambient;
    curves = new RotorCurves(solver, ambient);
    unrestricted = ambient.stopped.isEmpty() && ambient.rules.management().isEmpty();
    ambientSpeed = new double[size];
    ambientTke = new double[size];
    speed = new double[size];
    tke = new double[size];
    totalIntensity = new double[size];
    thrust = new double[size];
    watts = new double[size];
    waked = new boolean[size];
    crossflow = ambient.isYawed() ? new double[size] : ambient.yaw;
    int different = solver.rotorsAreAlike && !ambient.varies() ? 1 : size;
    for (int turbine = 0; turbine < different; turbine++) {
      LocalWind here = ambient.atHub(turbine);
      ambientSpeed[turbine] = ambient.speed(here, solver.typeOf[turbine].hubHeight());
      ambientTke[turbine] = ambient.intensity(here).tke(ambientSpeed[turbine]);
    }
    Arrays.fill(ambientSpeed, different, size, ambientSpeed[0]);
    Arrays.fill(ambientTke, different, size, ambientTke[0]);
  }

  /** Returns the total intensity of some TKE at a speed, which stops at 1. */
  static double totalIntensity(double tke, double speed, TurbulenceIntensity inCalm) {
    double variance = tke * (2.0 / 3);
    if (variance < speed * speed) {
      double intensity = Math.sqrt(variance) / speed;
      return intensity < 1 ? intensity : 1;
    }
    return variance > 0 ? 1 : inCalm.total();
  }

  /** Gives a turbine the speed and the TKE that the wakes leave it, and any blockage. */
  void settle(int turbine, double wakeSpeed, double tkeHere, boolean inWakes) {
    double speedHere = blockage == null ? wakeSpeed : blockage.slowed(this, turbine, wakeSpeed);
    double maxWatts = maxWatts(turbine);
    TurbulenceIntensity undisturbed = ambientIntensity(turbine);
    speed[turbine] = speedHere;
    tke[turbine] = tkeHere;
    // Blockage changes the speed and so the intensity, whether or not a wake is near.
    waked[turbine] = inWakes || blockage != null;
    totalIntensity[turbine] =
        waked[turbine] ? totalIntensity(tkeHere, speedHere, undisturbed) : undisturbed.total();
    watts[turbine] = curves.watts(turbine, speedHere, askedYaw(turbine), maxWatts);
    thrust[turbine] =
        capped(turbine, curves.thrust(turbine, speedHere, askedYaw(turbine), maxWatts));
    managed |= maxWatts < Double.POSITIVE_INFINITY && !ambient.stopped.get(turbine);
  }

  /** Takes in the distances of some wakes that are felt, in diameters. */
  void noteWakes(double nearest, double farthest) {
    nearestWake = Math.min(nearestWake, nearest);
    farthestWake = Math.max(farthestWake, farthest);
  }

  /** Gives a turbine the state that it has in a case that differs only in yaw. */
  void settleAs(int turbine, Rotors other) {
    speed[turbine] = other.speed[turbine];
    tke[turbine] = other.tke[turbine];
    waked[turbine] = other.waked[turbine];
    totalIntensity[turbine] = other.totalIntensity[turbine];
    watts[turbine] = other.watts[turbine];
    thrust[turbine] = other.thrust[turbine];
    crossflow[turbine] = other.crossflow(turbine);
  }

  /** Returns a settled turbine's yaw in degrees. One that does not run has none. */
  double yaw(int turbine) {
    return isYawed(turbine) && runs(turbine) ? ambient.yaw[turbine] : 0;
  }

  boolean runs(int turbine) {
    return solver.typeOf[turbine].watts(speed[turbine]) > 0 && maxWatts(turbine) > 0;
  }

  double crossflow(int turbine) {
    return crossflow.length == 0 ? 0 : crossflow[turbine];
  }

  /** Tells whether a settled turbine's wake may be deflected. */
  boolean isSkewed(int turbine) {
    return ambient.isYawed() && (crossflow[turbine] != 0 || yaw(turbine) != 0);
  }

  private boolean isYawed(int turbine) {
    return askedYaw(turbine) != 0;
  }

  private double askedYaw(int turbine) {
    return ambient.isYawed() ? ambient.yaw[turbine] : 0;
  }

  /**
   * Tells whether the faintest wake would stop a turbine that has power or thrust in the
   * undisturbed wind.
   */
  boolean startsOnCutIn() {
    for (int turbine = 0; turbine < speed.length; turbine++) {
      TurbineType type = solver.typeOf[turbine];
      if (ambientSpeed[turbine] == type.cutIn()
          && (type.watts(type.cutIn()) > 0
              || type.thrustCoefficient(type.cutIn()) > type.standstillThrust())) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether wakes or blockage may have changed the wind at a turbine. */
  boolean isWaked(int turbine) {
    return waked[turbine];
  }

  boolean shedsWake(int turbine) {
    return thrust[turbine] > 0 && speed[turbine] > 0;
  }

  TurbulenceIntensity ambientIntensity(int turbine) {
    return ambient.intensity(ambient.atHub(turbine));
  }

  /** Returns the intensity at a settled turbine's rotor. */
  TurbulenceIntensity intensity(int turbine) {
    return waked[turbine]
        ? TurbulenceIntensity.total(totalIntensity[turbine])
        : ambientIntensity(turbine);
  }

  /** Returns a settled turbine as the models see it. */
  WakeSource state(int turbine) {
    TurbineType type = solver.typeOf[turbine];
    return WakeSource.builder()
        .diameter(type.diameter())
        .hubHeight(type.hubHeight())
        .ambient(ambientSpeed[turbine], ambientIntensity(turbine))
        .thrustCoefficient(thrust[turbine])
        .speed(speed[turbine])
        .turbulence(intensity(turbine))
        .yaw(yaw(turbine))
        .crossflow(crossflow(turbine))
        .boundaryLayer(ambient.wind.boundaryLayer())
        .build();
  }

  /** Returns a turbine as it would be without any wake. */
  WakeSource alone(int turbine, WakeSource state) {
    return state.toBuilder()
        .thrustCoefficient(
            curves.thrust(turbine, state.ambientSpeed(), askedYaw(turbine), maxWatts(turbine)))
        .speed(state.ambientSpeed())
        .turbulence(state.ambientTurbulence())
        .build();
  }

  /** Returns the slope of a turbine's power by its speed, under the same rules. */
  double wattsSlope(int turbine) {
    double step = DifferenceStep.ofCurve(solver.typeOf[turbine], speed[turbine]);
    return step == 0
        ? 0
        : (curves.watts(turbine, speed[turbine] + step, askedYaw(turbine), maxWatts(turbine))
                - watts[turbine])
            / step;
  }

  /** Returns the slope of a turbine's CT by its speed, under the same rules. */
  double thrustSlope(int turbine) {
    double step = DifferenceStep.ofCurve(solver.typeOf[turbine], speed[turbine]);
    return step == 0
        ? 0
        : (capped(
                    turbine,
                    curves.thrust(
                        turbine, speed[turbine] + step, askedYaw(turbine), maxWatts(turbine)))
                - thrust[turbine])
            / step;
  }

  /** Returns a turbine's power in W if it were yawed by some degrees more. */
  double wattsYawedBy(int turbine, double more) {
    return curves.watts(turbine, speed[turbine], askedYaw(turbine) + more, maxWatts(turbine));
  }

  /** Returns a turbine's CT if it were yawed by some degrees more. */
  double thrustYawedBy(int turbine, double more) {
    return capped(
        turbine,
        curves.thrust(turbine, speed[turbine], askedYaw(turbine) + more, maxWatts(turbine)));
  }

  /** Blockage holds down a CT that swings. */
  private double capped(int turbine, double free) {
    return blockage == null ? free : Math.min(free, blockage.mostThrust[turbine]);
  }

  private double maxWatts(int turbine) {
    if (unrestricted) {
      return Double.POSITIVE_INFINITY;
    }
    return ambient.stopped.get(turbine) ? 0 : ambient.maxWatts(turbine, ambientSpeed[turbine]);
  }
}
