package org.example.release;

import java.nio.file.Path;
import java.util.List;
import org.wakeline.api.Models;
import org.wakeline.host.calibration.Calibration;
import org.wakeline.host.calibration.Calibrator;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.observations.RecordFile;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.records.Binning;
import org.wakeline.host.records.ObservedFarm;
import org.wakeline.host.records.TurbineRecords;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.steering.SteeringOptimizer;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.SteeringEffect;
import org.wakeline.host.study.TurbulenceLimit;

/** Takes gradients, bins records and runs the searches, of which it prints only that they gain. */
public final class Searches {

  private Searches() {}

  /** Runs in the release's folder. */
  public static void main(String[] arguments) {
    Workers workers = Workers.of(1);
    Farm farm =
        new PlantReader().system(Path.of("written/system/system.yaml")).read().plant().farm();
    Models models = Models.discover();
    ModelChoice choice = ModelChoice.preset("niayifar-2016");
    ModelSet set = ModelSet.of(models, choice);
    WindClimate wind = WindClimate.series(new double[] {266}, new double[] {9}).withIntensity(0.08);
    Fatigue fatigue = Fatigue.woehler(10);

    LayoutEvaluator evaluator = new LayoutEvaluator(farm, wind, set, fatigue);
    System.out.println("energy " + evaluator.netMwhGradient(farm.x(), farm.y()).north()[1]);
    System.out.println(
        "turbulence " + evaluator.turbulenceGradient(farm.x(), farm.y(), 0.001).north()[1]);

    FarmSolver solver = new FarmSolver(farm, set);
    SteeringOptimizer steering = new SteeringOptimizer(solver, wind, 25);
    WindClimate steered = wind.withYaw(Yaw.of(steering.angles(workers)));
    System.out.println(
        "angles gain " + (SteeringEffect.of(solver, steered, fatigue, workers).gainMwh() > 0));
    System.out.println(
        "steering gains " + (steering.optimize(fatigue, workers).effect().gainPercent() > 0));
    SteeringOptimizer.Outcome limited =
        steering.optimize(fatigue, new TurbulenceLimit.Flat(0.3), workers);
    System.out.println("over the limit " + limited.overLimit());

    TurbineRecords records = RecordFile.read(Path.of("inputs/records.csv"), farm).records();
    Binning binning =
        Binning.defaults().withBinWidth(10).withDirectionOffset(0).withDirectionStd(3);
    ObservedFarm observed = ObservedFarm.of("row", "Made up", records, wind, binning);
    System.out.println("steps " + observed.steps() + " kept " + observed.keptSteps());
    Calibrator calibrator =
        new Calibrator(
            models,
            ModelChoice.preset("jensen-1983"),
            List.of("jensen.k"),
            List.of(observed.farmCase()));
    Calibration.Errors errors = calibrator.fit(1, workers).errors();
    System.out.println("the fit gains " + (errors.after() < errors.before()));
  }
}
