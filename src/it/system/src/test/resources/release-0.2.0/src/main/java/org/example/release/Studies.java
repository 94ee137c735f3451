package org.example.release;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wakeline.api.Models;
import org.wakeline.host.files.ModelFile;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.observations.CaseReader;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;
import org.wakeline.host.validation.Residuals;

/** Opens the stored files through the libraries, and prints what the studies give. */
public final class Studies {

  private Studies() {}

  /** Runs in the release's folder. */
  public static void main(String[] arguments) {
    Workers workers = Workers.of(1);
    PlantReader reader = new PlantReader().system(Path.of("written/system/system.yaml"));
    Plant plant = reader.sectorManagement(Path.of("written/stops/stops.csv")).read().plant();
    ModelChoice saved = ModelFile.read(Path.of("written/optimize/models.yaml"));
    ModelSet models = ModelSet.of(Models.discover(), saved);
    FarmSolver solver = new FarmSolver(plant.farm(), models);
    System.out.println("rules " + plant.climate().management().rules().size());
    AnnualEnergy.Yield energy = AnnualEnergy.of(solver, plant.climate(), workers).total();
    System.out.println("net " + energy.netMwh() + " stopped " + energy.managementLossMwh());
    System.out.println("yawed " + solver.solveYawed(new Wind(268, 9, 0.08), 20, 10, 0).watts(1));

    Fatigue fatigue = Fatigue.woehler(10).with(Fatigue.Method.IEC).withAmbientDeviation(0.01);
    EffectiveTurbulence turbulence =
        EffectiveTurbulence.of(solver, plant.climate(), fatigue, workers);
    Suitability site = Suitability.of(turbulence, Map.of(1, TurbulenceClass.A), workers);
    System.out.println("failing " + site.failing());
    System.out.println("margin " + site.margins().get(1).least(TurbulenceClass.A).orElseThrow());
    System.out.println("share " + site.sources().get(1).neighbours().get(0).share());

    for (String file : List.of("written/observe/case.yaml", "inputs/farm-case.yaml")) {
      for (Residuals each : new CaseReader().read(Path.of(file)).get(0).residuals(models)) {
        System.out.println("rows " + each.percent().length + " error " + each.meanAbsolute());
      }
    }
  }
}
