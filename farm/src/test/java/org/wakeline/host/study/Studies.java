package org.wakeline.host.study;

import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wakeline.host.Examples;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.Workers;

/** Farms and winds whose effective turbulence follows by hand. */
final class Studies {
  static final Fatigue IEC = Fatigue.woehler(10).with(Fatigue.Method.IEC);

  private Studies() {}

  /** Returns a rotor of 100 m with one CT at all speeds, which is rated at 10 m/s. */
  static TurbineType type(double thrust) {
    return new TurbineType(
        "T",
        100,
        90,
        new PowerCurve.Cubic(3e6, 0.5, 10, 25),
        new Curve(values(0.5, 25), values(thrust, thrust)));
  }

  /** Returns a rose in which all directions and speeds are equally likely. */
  static WindClimate even(int directions, double intensity, double... speeds) {
    double[][] probabilities = new double[directions][speeds.length];
    Arrays.stream(probabilities)
        .forEach(shares -> Arrays.fill(shares, 1.0 / (directions * speeds.length)));
    return WindClimate.rose(
            IntStream.range(0, directions).mapToDouble(i -> 360.0 * i / directions).toArray(),
            speeds,
            probabilities)
        .withIntensity(intensity);
  }

  /** Returns a rectangular farm, row by row, with spacings in m. */
  static Farm grid(TurbineType type, int columns, int rows, double east, double north) {
    List<Turbine> turbines = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        turbines.add(new Turbine("T" + turbines.size(), column * east, row * north, type));
      }
    }
    return new Farm(turbines);
  }

  static EffectiveTurbulence solve(Farm farm, WindClimate climate, Fatigue fatigue) {
    return EffectiveTurbulence.of(
        new FarmSolver(farm, Examples.TOP_HATS), climate, fatigue, Workers.of(2));
  }

  static double added(double diameters, double thrust) {
    return 1 / (1.5 + 0.8 * diameters / Math.sqrt(thrust));
  }
}
