package org.example.solver;

import java.util.List;
import org.wakeline.api.Models;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;

/** Solves two turbines in line, with the farm built in code. */
public final class SolveRow {
  private SolveRow() {}

  /** Prints the second turbine's speed in m/s, and whether this runtime could draw. */
  public static void main(String[] arguments) {
    double[] speeds = {6, 8, 10};
    TurbineType type =
        new TurbineType(
            "Generic",
            100,
            90,
            new PowerCurve.Tabulated(new Curve(speeds, new double[] {4.6e5, 1.1e6, 2.1e6})),
            new Curve(speeds, new double[] {0.82, 0.8, 0.74}));
    Farm farm = new Farm(List.of(new Turbine("1", 0, 0, type), new Turbine("2", 500, 0, type)));
    FarmSolver solver =
        new FarmSolver(farm, ModelSet.of(Models.discover(), ModelChoice.defaults()));
    System.out.println(solver.solve(new Wind(270, 8, 0.08)).speed(1));
    System.out.println(ModuleLayer.boot().findModule("java.desktop").isPresent());
  }
}
