package org.wakeline.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.layout.Effort;
import org.wakeline.host.layout.LayoutOptimizer;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;

/**
 * Times one project in a warm JVM, with its files read each time, and checks it against the plain
 * path. It prints "name value" lines for projects.py.
 */
public final class ProjectTimings {

  /**
   * Rounds go on for this many seconds, after one that makes any tables. The first ones only warm
   * the code.
   */
  private static final double SECONDS = 6;

  /** In m, to either side. */
  private static final double STEP = 0.05;

  private final PlantReader reader = new PlantReader();
  private ModelChoice choice = ModelChoice.defaults();

  private ProjectTimings() {}

  /**
   * Takes warm, checks, steps, cluster or largest, then a windIO system and some options of the
   * command aep.
   */
  public static void main(String[] arguments) {
    ProjectTimings project = new ProjectTimings();
    project.reader.system(Path.of(arguments[1]));
    for (int at = 2; at < arguments.length; at += 2) {
      project.set(arguments[at], arguments[at + 1]);
    }
    switch (arguments[0]) {
      case "warm" -> project.warm();
      case "steps" -> project.steps();
      case "cluster" -> project.cluster();
      case "largest" -> project.largest();
      default -> project.checks();
    }
  }

  private void set(String option, String value) {
    switch (option) {
      case "--wind" -> reader.wind(Path.of(value));
      case "--layout" -> reader.layout(Path.of(value));
      case "--turbine" -> reader.turbine(Path.of(value));
      case "--yaw-table" -> reader.yawTable(Path.of(value));
      case "--ti-streamwise" -> reader.streamwiseIntensity(Double.parseDouble(value));
      case "--preset" -> choice = ModelChoice.preset(value);
      case "--deficit" -> choice = choice.with(Role.DEFICIT, value);
      case "--blockage" -> choice = choice.with(Role.BLOCKAGE, value);
      case "--set" -> choice = choice.withSetting(value.split("=", 2)[0], value.split("=", 2)[1]);
      default -> throw new IllegalArgumentException(option);
    }
  }

  private void warm() {
    ModelSet models = ModelSet.of(Models.discover(), choice);
    System.out.println(
        "warm "
            + best(
                () -> {
                  Plant plant = reader.read().plant();
                  return AnnualEnergy.of(
                      new FarmSolver(plant.farm(), models), plant.climate(), Workers.of(1));
                }));
  }

  /**
   * The first search only warms the code and the tables. Any sums over pairs end within a fifth of
   * the second.
   */
  private void steps() {
    LayoutOptimizer optimizer =
        new LayoutOptimizer(
            new LayoutProblem(reader.read().plant(), 4, Fatigue.woehler(10), null),
            ModelSet.of(Models.discover(), choice),
            Workers.of(1));
    optimizer.optimize(Effort.seconds(SECONDS), 1, step -> {});
    double seconds = 2 * SECONDS;
    List<LayoutOptimizer.Step> steps =
        optimizer.optimize(Effort.seconds(seconds), 1, step -> {}).steps();
    LayoutOptimizer.Step first =
        steps.stream()
            .filter(step -> step.share() < 0.2)
            .reduce((a, b) -> b)
            .orElse(new LayoutOptimizer.Step(0, 0, OptionalDouble.empty()));
    LayoutOptimizer.Step last = steps.get(steps.size() - 1);
    System.out.println(
        "steps "
            + (last.evaluations() - first.evaluations())
                / (last.share() - first.share())
                / seconds);
  }

  /** Sets ten copies of the farm beside one. */
  private void cluster() {
    Plant plant = reader.read().plant();
    ModelSet models = ModelSet.of(Models.discover(), choice);
    for (int copies : new int[] {1, 10}) {
      FarmSolver solver = new FarmSolver(FarmTimings.copied(plant.farm(), copies), models);
      System.out.println(
          "copies-"
              + copies
              + " "
              + best(() -> AnnualEnergy.of(solver, plant.climate(), Workers.of(1))));
    }
  }

  private void largest() {
    Plant plant = reader.read().plant();
    Farm farm = new Farm(FarmTimings.copied(plant.farm(), 63).turbines().subList(0, 5000));
    long start = System.nanoTime();
    AnnualEnergy.of(
        new FarmSolver(farm, ModelSet.of(Models.discover(), choice)),
        plant.climate(),
        Workers.allCores());
    System.out.println("largest " + (System.nanoTime() - start) / 1e9);
  }

  private void checks() {
    Plant plant = reader.read().plant();
    double[] x = plant.farm().x();
    double[] y = plant.farm().y();
    LayoutEvaluator fast = evaluator(plant, choice);
    System.out.println(
        "gradient-cost " + best(() -> fast.netMwhGradient(x, y)) / best(() -> fast.netMwh(x, y)));
    System.out.println("gradient-error " + 100 * gradientError(fast, x, y));

    LayoutEvaluator.Evaluation tabled = fast.evaluate(x, y, Workers.allCores());
    LayoutEvaluator.Evaluation plain =
        evaluator(plant, choice.plain()).evaluate(x, y, Workers.allCores());
    System.out.println("energy " + 100 * (tabled.energy().netMwh() / plain.energy().netMwh() - 1));
    double largest = 0;
    for (int turbine = 0; turbine < x.length; turbine++) {
      double[] ours = tabled.turbulence().intensities(turbine);
      double[] exact = plain.turbulence().intensities(turbine);
      for (int speed = 0; speed < ours.length; speed++) {
        largest = Math.max(largest, Math.abs(ours[speed] - exact[speed]));
      }
    }
    System.out.println("intensity " + largest);
  }

  /** Returns the largest miss of a central difference at three turbines, over the largest slope. */
  private static double gradientError(LayoutEvaluator evaluator, double[] x, double[] y) {
    double[] slopes = evaluator.netMwhGradient(x, y, Workers.allCores()).east();
    double miss = 0;
    for (int turbine : new int[] {0, x.length / 3, x.length - 2}) {
      double difference = 0;
      for (int side = -1; side <= 1; side += 2) {
        double[] moved = x.clone();
        moved[turbine] += side * STEP;
        difference += side * evaluator.netMwh(moved, y, Workers.allCores()) / (2 * STEP);
      }
      miss = Math.max(miss, Math.abs(difference - slopes[turbine]));
    }
    return miss / Arrays.stream(slopes).map(Math::abs).max().orElseThrow();
  }

  private static LayoutEvaluator evaluator(Plant plant, ModelChoice models) {
    return new LayoutEvaluator(
        plant.farm(), plant.climate(), ModelSet.of(Models.discover(), models), Fatigue.woehler(10));
  }

  /** Returns the seconds of the fastest round. */
  private static double best(Supplier<?> run) {
    double best = Double.POSITIVE_INFINITY;
    double total = 0;
    Objects.requireNonNull(run.get());
    for (int round = 0; round < 1 || total < SECONDS; round++) {
      long start = System.nanoTime();
      Objects.requireNonNull(run.get());
      double seconds = (System.nanoTime() - start) / 1e9;
      best = Math.min(best, seconds);
      total += seconds;
    }
    return best;
  }
}
