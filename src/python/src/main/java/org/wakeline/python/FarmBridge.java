package org.wakeline.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.Gradient;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;

/** A {@link LayoutEvaluator} of a windIO system, in the arrays that Python copies in one step. */
public final class FarmBridge {

  private final Farm farm;
  private final LayoutEvaluator evaluator;
  private final Workers workers;
  private final List<Notice> notices = new ArrayList<>();

  /**
   * Reads a system, and solves its own layout once for the notices. Without a preset it takes the
   * system's models.
   */
  public FarmBridge(
      Models models,
      String system,
      @Nullable String preset,
      boolean spread,
      double woehlerExponent,
      int threads) {
    workers = Workers.of(threads);
    PlantFiles files = new PlantReader().system(Path.of(system)).boundaryNotNeeded().read();
    notices.addAll(files.notices());
    Plant plant = files.plant();
    ModelChoice choice = preset == null ? files.models(notices::add) : ModelChoice.preset(preset);
    farm = plant.farm();
    evaluator =
        new LayoutEvaluator(
            farm,
            spread ? plant.climate().spread() : plant.climate(),
            ModelSet.of(models, choice),
            Fatigue.woehler(woehlerExponent));
    notices.addAll(evaluator.gradientNotices());
    notices.addAll(evaluator.evaluate(farm.x(), farm.y(), workers).energy().notices());
  }

  /** Returns the turbines' x, y and diameters, in m. */
  public double[][] turbines() {
    return new double[][] {
      farm.x(),
      farm.y(),
      farm.turbines().stream().mapToDouble(turbine -> turbine.type().diameter()).toArray()
    };
  }

  /** Returns what the user should know of the system and its models. */
  public List<String> notices() {
    return Notice.distinct(notices).stream().map(Notice::message).toList();
  }

  /** Returns one row, with the net energy in MWh. */
  public double[][] netMwh(double[] x, double[] y) {
    return new double[][] {{evaluator.netMwh(x, y, workers)}};
  }

  /** Returns that row, and then the derivatives by x and by y. */
  public double[][] netMwhGradient(double[] x, double[] y) {
    return rows(evaluator.netMwhGradient(x, y, workers));
  }

  /** Returns the smooth maximum of effective turbulence, and then its derivatives by x and by y. */
  public double[][] turbulenceGradient(double[] x, double[] y, double softness) {
    return rows(evaluator.turbulenceGradient(x, y, softness, workers));
  }

  private static double[][] rows(Gradient gradient) {
    return new double[][] {{gradient.value()}, gradient.east(), gradient.north()};
  }
}
