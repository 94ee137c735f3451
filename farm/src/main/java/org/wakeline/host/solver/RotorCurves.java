package org.wakeline.host.solver;

import org.wakeline.host.plant.TurbineType;

/**
 * The power in W and the CT of each turbine, in the air of one flow case and under a limit on its
 * power.
 */
record RotorCurves(FarmSolver solver, Ambient ambient) {
  double watts(int turbine, double atSpeed, double yaw, double maxWatts) {
    SpeedBin bin = ambient.bin;
    return bin == null
        ? steadyWatts(turbine, atSpeed, yaw, maxWatts)
        : bin.meanWatts(turbine, atSpeed, each -> steadyWatts(turbine, each, yaw, maxWatts));
  }

  private double steadyWatts(int turbine, double atSpeed, double yaw, double maxWatts) {
    double free = maxWatts == 0 ? 0 : freeWatts(turbine, atSpeed, yaw);
    return free < maxWatts ? free : maxWatts;
  }

  private double freeWatts(int turbine, double atSpeed, double yaw) {
    TurbineType type = solver.typeOf[turbine];
    return yaw != 0
        ? solver.models().yawLaw().watts(type, atSpeed, ambient.wind.densityRatio(), yaw)
        : type.watts(atSpeed, ambient.wind.densityRatio());
  }

  /** A derated turbine's CT falls in proportion to its power, as FLORIS has it. */
  double thrust(int turbine, double atSpeed, double yaw, double maxWatts) {
    TurbineType type = solver.typeOf[turbine];
    if (maxWatts == 0) {
      return type.standstillThrust();
    }
    double free =
        yaw != 0
            ? solver.models().yawLaw().thrustCoefficient(type, atSpeed, yaw)
            : type.thrustCoefficient(atSpeed);
    return maxWatts == Double.POSITIVE_INFINITY
        ? free
        : free * maxWatts / Math.max(maxWatts, freeWatts(turbine, atSpeed, yaw));
  }
}
