package org.wakeline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;

/**
 * Fits the secondary steering and the mixing of {@code side-flow} to simulated gains in farm power,
 * on the runs with up to six turbines. It prints the mean absolute errors, in points of per cent.
 */
public final class YawFit {
  private static final int MOST_FITTED = 6;

  /** One simulation, with its power in yaw over that without. */
  private record Run(Farm farm, Wind wind, List<Double> yaw, double ratio) {
    double error(ModelSet models) {
      FarmSolver solver = new FarmSolver(farm, models);
      return 100
          * Math.abs(
              watts(solver.solveYawed(wind, yaw.stream().mapToDouble(each -> each).toArray()))
                      / watts(solver.solve(wind))
                  - ratio);
    }
  }

  private static final Models MODELS = Models.discover();

  private YawFit() {}

  /** Takes the folder of the public data. */
  public static void main(String[] arguments) throws IOException {
    List<Run> all = read(Path.of(arguments[0], "farms"));
    List<Run> small = all.stream().filter(run -> run.farm().size() <= MOST_FITTED).toList();
    List<Run> large = all.stream().filter(run -> run.farm().size() > MOST_FITTED).toList();
    ModelChoice best = ModelChoice.defaults();
    double least = Double.POSITIVE_INFINITY;
    for (int quarters = 0; quarters <= 24; quarters++) {
      for (int twentieths = 0; twentieths <= 30; twentieths++) {
        ModelChoice trial =
            ModelChoice.defaults()
                .withSetting("side-flow.secondary", String.valueOf(quarters / 4.0))
                .withSetting("side-flow.mixing", String.valueOf(twentieths / 20.0));
        double error = meanError(small, trial);
        if (error < least) {
          best = trial;
          least = error;
        }
      }
    }
    System.out.println("Best fit: " + best.settings());
    Map<String, ModelChoice> choices = new LinkedHashMap<>();
    choices.put("bastankhah-du", ModelChoice.defaults());
    choices.put("coupled", ModelChoice.preset("coupled"));
    choices.put(
        "deflection alone",
        ModelChoice.defaults()
            .withSetting("side-flow.secondary", "0")
            .withSetting("side-flow.mixing", "0"));
    List.of("jimenez", "bastankhah-2016")
        .forEach(id -> choices.put(id, ModelChoice.defaults().with(Role.DEFLECTION, id)));
    System.out.printf(
        Locale.ROOT, "%-18s %6s %6s %6s%n", "runs", all.size(), small.size(), large.size());
    choices.forEach(
        (name, choice) ->
            System.out.printf(
                Locale.ROOT,
                "%-18s %6.2f %6.2f %6.2f%n",
                name,
                meanError(all, choice),
                meanError(small, choice),
                meanError(large, choice)));
  }

  private static double meanError(List<Run> runs, ModelChoice choice) {
    ModelSet models = ModelSet.of(MODELS, choice);
    return runs.stream().mapToDouble(run -> run.error(models)).average().orElseThrow();
  }

  private static List<Run> read(Path folder) throws IOException {
    TurbineType type =
        new PlantReader()
            .system(folder.resolve("sowfa-38-low-base.yaml"))
            .read()
            .plant()
            .farm()
            .turbine(0)
            .type();
    List<Run> runs = new ArrayList<>();
    for (String line :
        Files.readAllLines(folder.resolve("sowfa-yaw-gains.csv")).stream().skip(1).toList()) {
      List<List<Double>> cells =
          Arrays.stream(line.split(","))
              .map(cell -> Arrays.stream(cell.split(" ")).map(Double::valueOf).toList())
              .toList();
      List<Turbine> turbines =
          IntStream.range(0, cells.get(3).size())
              .mapToObj(i -> new Turbine("T" + i, cells.get(3).get(i), cells.get(4).get(i), type))
              .toList();
      runs.add(
          new Run(
              new Farm(turbines),
              new Wind(270, cells.get(1).get(0), cells.get(2).get(0)),
              cells.get(5),
              cells.get(6).get(0)));
    }
    return runs;
  }

  private static double watts(FarmFlow flow) {
    return IntStream.range(0, flow.farm().size()).mapToDouble(flow::watts).sum();
  }
}
