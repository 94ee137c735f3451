package org.wakeline.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.wakeline.api.Models;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.observations.FarmCaseFile;
import org.wakeline.host.observations.RecordFile;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.records.Binning;
import org.wakeline.host.records.ObservedFarm;
import org.wakeline.host.records.TurbineRecords;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.ModelSet;

/**
 * Times {@code observe} on a year of ten-minute records of 80 turbines, beside reading them alone.
 */
public final class RecordTimings {
  private static final int STEPS = 52_560;
  private static final int TURBINES = 80;

  private RecordTimings() {}

  /** Takes no arguments, and runs in the project's root. */
  public static void main(String[] arguments) throws IOException {
    TurbineType type =
        new PlantReader()
            .system(Path.of("examples/windio/farm.yaml"))
            .read()
            .plant()
            .farm()
            .turbine(0)
            .type();
    double spacing = 7 * type.diameter();
    Farm farm =
        new Farm(
            IntStream.range(0, TURBINES)
                .mapToObj(
                    i ->
                        new Turbine(
                            "T" + i, spacing * (i % 10), spacing * Math.floorDiv(i, 10), type))
                .toList());
    Path file = Files.createTempFile("wakeline", ".csv");
    try {
      write(farm, file);
      long start = System.nanoTime();
      TurbineRecords records = RecordFile.read(file, farm).records();
      double reading = (System.nanoTime() - start) / 1e9;
      ObservedFarm observed =
          ObservedFarm.of(
              "year",
              "",
              records,
              WindClimate.series(new double[1], new double[] {8}),
              Binning.defaults());
      FarmCaseFile.writeObservations(observed.farmCase(), Writer.nullWriter());
      FarmCaseFile.writeTurbulence(observed.turbulenceCases(), Writer.nullWriter());
      double all = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "Reading %d MB takes %.1f s, and all %.1f s: %.2f times as long. %.0f %% of the records"
              + " in the band are used.%n",
          Files.size(file) >> 20,
          reading,
          all,
          all / reading,
          100.0 * observed.records().used() / observed.records().inBand());
    } finally {
      Files.delete(file);
    }
  }

  /** One record in a hundred is missing. */
  private static void write(Farm farm, Path file) throws IOException {
    FarmSolver solver =
        new FarmSolver(farm, ModelSet.of(Models.discover(), ModelChoice.preset("niayifar-2016")));
    Random random = new Random(1);
    double direction = 0;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,turbine,power_kW,speed,speed_std,direction,status\n");
      for (int step = 0; step < STEPS; step++) {
        direction = (direction + 360 + 8 * random.nextGaussian()) % 360;
        FarmFlow flow =
            solver.solve(
                new Wind(
                    direction,
                    10 * Math.sqrt(random.nextExponential()),
                    random.nextDouble(0.04, 0.12)));
        String time = Instant.ofEpochSecond(600L * step).toString();
        for (int turbine = 0; turbine < TURBINES; turbine++) {
          double deviation =
              flow.streamwiseIntensity(turbine)
                  * flow.speed(turbine)
                  * (1 + 0.1 * random.nextGaussian());
          out.write(
              String.join(
                  ",",
                  time,
                  "T" + turbine,
                  random.nextInt(100) == 0
                      ? ""
                      : rounded(flow.watts(turbine) / 1e3 * (1 + 0.03 * random.nextGaussian())),
                  rounded(flow.speed(turbine) + 0.2 * random.nextGaussian()),
                  rounded(deviation),
                  rounded(direction + 3 * random.nextGaussian()),
                  "ok\n"));
        }
      }
    }
  }

  private static String rounded(double value) {
    return Double.toString(Math.rint(100 * value) / 100);
  }
}
