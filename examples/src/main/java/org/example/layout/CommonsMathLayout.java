package org.example.layout;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.wakeline.api.Models;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.LayoutEvaluator;

/**
 * Micro-siting by CMA-ES: each turbine may move 100 m east or north, and turbulence above 0.13 is
 * penalised.
 */
public final class CommonsMathLayout {

  private static final double LEEWAY = 100;
  private static final double MAX_INTENSITY = 0.13;
  private static final double PENALTY_MWH = 1e6;
  private static final int POPULATION = 12;

  private CommonsMathLayout() {}

  /** Takes a windIO system and a number of generations. */
  public static void main(String[] arguments) {
    Plant plant = new PlantReader().system(Path.of(arguments[0])).read().plant();
    Farm farm = plant.farm();
    ModelSet models = ModelSet.of(Models.discover(), ModelChoice.defaults());
    LayoutEvaluator evaluator =
        new LayoutEvaluator(farm, plant.climate(), models, Fatigue.woehler(10));

    int size = farm.size();
    MultivariateFunction score =
        shifts -> {
          double[] x =
              IntStream.range(0, size).mapToDouble(i -> farm.turbine(i).x() + shifts[i]).toArray();
          double[] y =
              IntStream.range(0, size)
                  .mapToDouble(i -> farm.turbine(i).y() + shifts[size + i])
                  .toArray();
          LayoutEvaluator.Evaluation result = evaluator.evaluate(x, y);
          double excess =
              IntStream.range(0, size)
                  .mapToDouble(i -> Math.max(0, result.turbulence().highest(i) - MAX_INTENSITY))
                  .sum();
          return result.energy().netMwh() - PENALTY_MWH * excess;
        };

    double[] start = new double[2 * size];
    CMAESOptimizer optimizer =
        new CMAESOptimizer(
            Integer.parseInt(arguments[1]), 0, true, 0, 10, new MersenneTwister(1), false, null);
    double best =
        optimizer
            .optimize(
                new ObjectiveFunction(score),
                GoalType.MAXIMIZE,
                new InitialGuess(start),
                new SimpleBounds(filled(size, -LEEWAY), filled(size, LEEWAY)),
                new CMAESOptimizer.Sigma(filled(size, LEEWAY / 3)),
                new CMAESOptimizer.PopulationSize(POPULATION),
                MaxEval.unlimited())
            .getValue();
    System.out.printf(Locale.ROOT, "Score from %.0f to %.0f MWh%n", score.value(start), best);
  }

  private static double[] filled(int turbines, double value) {
    return DoubleStream.generate(() -> value).limit(2L * turbines).toArray();
  }
}
