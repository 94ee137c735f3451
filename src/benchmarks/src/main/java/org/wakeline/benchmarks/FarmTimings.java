package org.wakeline.benchmarks;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.Models;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;

/** Times warm runs, and prints "name seconds MWh" lines for farm.py to set beside its peers. */
public final class FarmTimings {

  private final Plant plant;
  private final ModelSet fast;
  private final ModelSet plain;

  private FarmTimings(Plant plant, ModelChoice choice) {
    this.plant = plant;
    fast = ModelSet.of(Models.discover(), choice);
    plain = ModelSet.of(Models.discover(), choice.plain());
  }

  /**
   * Takes a windIO system, a preset, and what to time: warm, threads, gradient, scale, series or
   * veer.
   */
  public static void main(String[] arguments) {
    Plant plant = new PlantReader().system(Path.of(arguments[0])).read().plant();
    FarmTimings timings = new FarmTimings(plant, ModelChoice.preset(arguments[1]));
    Map.<String, Runnable>of(
            "warm",
            timings::warm,
            "threads",
            timings::threads,
            "gradient",
            timings::gradient,
            "scale",
            timings::scale,
            "series",
            timings::series,
            "veer",
            timings::veer)
        .getOrDefault(
            arguments[2],
            () -> {
              throw new IllegalArgumentException(arguments[2]);
            })
        .run();
  }

  private void warm() {
    report("warm", 25, energy(plant.farm(), plant.climate(), fast, 1));
  }

  /** The runs take turns, so that a noisy moment hits both alike. */
  private void threads() {
    for (int turn = 0; turn < 7; turn++) {
      report("one-thread", 2, energy(plant.farm(), plant.climate(), fast, 1));
      report("two-threads", 2, energy(plant.farm(), plant.climate(), fast, 2));
    }
  }

  private void gradient() {
    double[] x = plant.farm().x();
    double[] y = plant.farm().y();
    LayoutEvaluator evaluator =
        new LayoutEvaluator(plant.farm(), plant.climate(), fast, Fatigue.woehler(10));
    report("plain", 5, energy(plant.farm(), plant.climate(), plain, 1));
    report("gradient", 5, () -> evaluator.netMwhGradient(x, y).value());
    report("turbulence-gradient", 5, () -> evaluator.turbulenceGradient(x, y, 1e-3).value());
  }

  private void scale() {

    report("turbines-800", 1, energy(copied(plant.farm(), 10), plant.climate(), fast, 1));
    report("turbines-800-plain", 1, energy(copied(plant.farm(), 10), plant.climate(), plain, 1));
  }

  private void series() {
    report("rose", 3, energy(plant.farm(), plant.climate(), plain, 1));
    report("million-steps", 1, energy(plant.farm(), randomSteps(1_000_000), fast, 2));
  }

  /** Prints each ratio itself, since it needs no peer. */
  private void veer() {
    WindClimate hours = randomSteps(8760);
    double[] measured = new Random(2).doubles(hours.size(), -2, 18).toArray();
    compare("a rose, veer 10", plant.climate(), flowCase -> 10, fast, 15);
    compare("a rose, veer 20", plant.climate(), flowCase -> 20, fast, 15);
    compare("a rose, veer 30", plant.climate(), flowCase -> 30, fast, 15);
    compare("a year of hours, veer 10", hours, step -> 10, fast, 10);
    compare("a year of hours, veer -2 to 18", hours, step -> measured[step], fast, 10);
    compare("a rose by the plain path, veer 10", plant.climate(), flowCase -> 10, plain, 1);
  }

  private void compare(
      String name, WindClimate climate, IntToDoubleFunction veer, ModelSet models, int rounds) {
    WindClimate veered =
        climate.withBoundaryLayer(i -> BoundaryLayer.UNKNOWN.withVeer(veer.applyAsDouble(i)));
    double without = Double.POSITIVE_INFINITY;
    double with = Double.POSITIVE_INFINITY;
    for (int round = 0; round < rounds; round++) {
      without = Math.min(without, seconds(energy(plant.farm(), climate, models, 1)));
      with = Math.min(with, seconds(energy(plant.farm(), veered, models, 1)));
    }
    System.out.printf(Locale.ROOT, "%s, over no veer: %.1f%n", name, with / without);
  }

  private static double seconds(DoubleSupplier run) {
    long start = System.nanoTime();
    return run.getAsDouble() > 0 ? (System.nanoTime() - start) / 1e9 : Double.NaN;
  }

  private static DoubleSupplier energy(
      Farm farm, WindClimate climate, ModelSet models, int threads) {
    return () ->
        AnnualEnergy.of(new FarmSolver(farm, models), climate, Workers.of(threads)).netMwh();
  }

  /** The best of some rounds, of which the first warm the code and the table. */
  private static void report(String name, int rounds, DoubleSupplier run) {
    double best = Double.POSITIVE_INFINITY;
    double energy = 0;
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      energy = run.getAsDouble();
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
    }
    System.out.println(name + " " + best + " " + energy);
  }

  /** Returns some copies, two abreast, which carry on the grid of Horns Rev. */
  static Farm copied(Farm farm, int copies) {
    return new Farm(
        IntStream.range(0, copies)
            .boxed()
            .flatMap(
                copy ->
                    farm.turbines().stream()
                        .map(
                            turbine -> {
                              int row = copy / 2;
                              return new Turbine(
                                  copy + "-" + turbine.id(),
                                  turbine.x() + 5600.0 * (copy % 2) + 546.0 * row,
                                  turbine.y() - 4447.0 * row,
                                  turbine.type());
                            }))
            .toList());
  }

  private static WindClimate randomSteps(int steps) {
    Random random = new Random(1);
    double[] speeds =
        random
            .doubles(steps)
            .map(share -> 10.5 * Math.pow(-Math.log(1 - share), 1 / 2.4))
            .toArray();
    return WindClimate.series(random.doubles(steps, 0, 360).toArray(), speeds)
        .withIntensity(step -> random.nextDouble(0.04, 0.14));
  }
}
