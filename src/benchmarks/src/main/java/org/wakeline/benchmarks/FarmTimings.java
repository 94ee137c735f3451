package org.wakeline.benchmarks;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/**
 * Times warm annual-energy runs, and prints "name seconds" lines for farm.py to set beside its
 * peers.
 */
public final class FarmTimings {

  private static final int ROUNDS = 7;

  private FarmTimings() {}

  /**
   * Takes a windIO system, and "scale" to time the large cases. The property "preset" times that
   * preset alone.
   */
  public static void main(String[] arguments) {
    Plant plant = new PlantReader().system(Path.of(arguments[0])).read().plant();
    Models models = Models.discover();
    ModelSet ours = ModelSet.of(models, ModelChoice.defaults());
    FarmSolver solver = new FarmSolver(plant.farm(), ours);
    if (arguments.length > 1) {
      report("turbines-80", 5, () -> AnnualEnergy.of(solver, plant.climate(), Workers.of(1)));
      report(
          "turbines-800",
          1,
          () ->
              AnnualEnergy.of(
                  new FarmSolver(tenfold(plant.farm()), ours), plant.climate(), Workers.of(1)));
      WindClimate steps = series(1_000_000);
      report("million-steps", 1, () -> AnnualEnergy.of(solver, steps, Workers.of(2)));
    } else if (System.getProperty("preset") != null) {
      String preset = System.getProperty("preset");
      FarmSolver other =
          new FarmSolver(plant.farm(), ModelSet.of(models, ModelChoice.preset(preset)));
      report(preset, ROUNDS, () -> AnnualEnergy.of(other, plant.climate(), Workers.of(1)));
    } else {
      // In turn, so that a noisy moment hits all alike. Two separate runs at once show what the
      // machine's second core can give.
      Supplier<AnnualEnergy> alone = () -> AnnualEnergy.of(solver, plant.climate(), Workers.of(1));
      for (int turn = 0; turn < ROUNDS; turn++) {
        report("default", 2, alone);
        report(
            "default-2-threads", 2, () -> AnnualEnergy.of(solver, plant.climate(), Workers.of(2)));
        report(
            "two-at-once",
            2,
            () -> Stream.of(alone, alone).parallel().map(Supplier::get).toList().get(0));
      }
    }
  }

  /** The best of some rounds, of which the first warm the code and the table. */
  private static void report(String name, int rounds, Supplier<AnnualEnergy> run) {
    double best = Double.POSITIVE_INFINITY;
    double energy = 0;
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      energy = run.get().netMwh();
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
    }
    System.out.println(name + " " + best + " " + energy);
  }

  /** Five by two copies, which carry on the grid of Horns Rev. */
  private static Farm tenfold(Farm farm) {
    return new Farm(
        IntStream.range(0, 10)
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

  private static WindClimate series(int steps) {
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
