package org.wakeline.host.records;

import static org.wakeline.host.Examples.MODELS;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Role;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.FarmSolver;
import org.wakeline.host.solver.FlowProbe;
import org.wakeline.host.solver.ModelSet;

/**
 * Ten-minute records of eight turbines, from Jensen's wake with a growth of 0.05 and Larsen's
 * turbulence at the hub. The weather, and a part of each instrument's error, last for hours.
 */
final class MadeUpRecords {
  static final Farm FARM =
      new Farm(
          IntStream.range(0, 8)
              .mapToObj(
                  i ->
                      new Turbine(
                          "T" + i,
                          600 * (i % 3) + 90 * (i / 3),
                          700 * (i / 3) + 50 * (i % 2),
                          TYPE))
              .toList());
  static final ModelChoice TRUTH =
      ModelChoice.preset("jensen-1983")
          .withSetting("jensen.k", "0.05")
          .with(Role.ADDED_TURBULENCE, "larsen");
  static final List<Double> SPEED_UPS = List.of(1.05, 0.97, 1.01, 0.95, 1.04, 0.98, 1.03, 0.97);

  final int steps;
  double ambientSpread = 0.25;
  double gaps;
  boolean terrain;
  boolean stops;

  /** By step and turbine, in degrees. */
  IntBinaryOperator offset = (step, turbine) -> 0;

  final DoubleSummaryStatistics ambient = new DoubleSummaryStatistics();

  MadeUpRecords(int steps) {
    this.steps = steps;
  }

  /** Returns records with every flaw at once. */
  static MadeUpRecords flawed(int steps) {
    MadeUpRecords made = new MadeUpRecords(steps);
    made.gaps = 0.1;
    made.terrain = true;
    made.stops = true;
    made.offset =
        (step, turbine) ->
            3 * turbine
                - 10
                + (turbine % 3 == 0 && step >= steps * (turbine + 2) / 10 ? 40 : 0)
                + (step >= steps * 2 / 3 ? 20 : 0);
    return made;
  }

  ObservedFarm observe(long seed) {
    return ObservedFarm.of(
        "made up", "", records(seed), WindClimate.series(values(0), values(8)), Binning.defaults());
  }

  TurbineRecords records(long seed) {
    Random random = new Random(seed);
    double[] directions = new double[steps];
    double[] speeds = lasting(random, 30);
    double[] levels = lasting(random, 40);
    Arrays.setAll(directions, step -> 8 * random.nextGaussian());
    Arrays.parallelPrefix(directions, Double::sum);
    Arrays.setAll(directions, step -> directions[step] - 360 * Math.floor(directions[step] / 360));
    Arrays.setAll(speeds, step -> 8 + 0.8 * speeds[step]);
    WindClimate wind =
        WindClimate.series(directions, speeds)
            .withIntensity(step -> 0.08 * Math.exp(ambientSpread * levels[step]))
            .withStopped(
                step ->
                    BitSet.valueOf(
                        new long[] {stops && step / 50 % 5 == 0 ? 1L << step / 250 % 8 : 0}));
    wind = terrain ? wind.withVariation(new Hills()) : wind;
    FarmSolver solver = new FarmSolver(FARM, ModelSet.of(MODELS, TRUTH));
    TurbineRecords records = new TurbineRecords(FARM, steps);
    double[][] drifts =
        Stream.generate(() -> lasting(random, 18)).limit(FARM.size()).toArray(double[][]::new);
    for (int step = 0; step < steps; step++) {
      FarmFlow flow = solver.solve(wind, step);
      FlowProbe probe = new FlowProbe(flow);
      ambient.accept(flow.wind().streamwiseIntensity());
      for (int place = 0; place < FARM.size(); place++) {
        Turbine turbine = FARM.turbine(place);
        boolean held = stops && step / 70 % 6 == 0 && place == step / 420 % 8;
        double drift = drifts[place][step];
        if (random.nextDouble() >= gaps) {
          records.add(
              step,
              place,
              flow.watts(place)
                  * (held ? 0.85 : 1)
                  * (1 + 0.02 * random.nextGaussian() + 0.01 * drift),
              flow.speed(place) + 0.2 * random.nextGaussian(),
              directions[step] + offset.applyAsInt(step, place) + 2 * random.nextGaussian());
          records.addDeviation(
              step,
              place,
              TurbulenceIntensity.tkeToStreamwise(probe.at(turbine.x(), turbine.y(), 90).tke(), 1)
                  * (1 + 0.12 * random.nextGaussian() + 0.06 * drift));
          if (held) {
            records.markCurtailed(step, place);
          }
        }
      }
    }
    return records;
  }

  /** Returns normal values that forget each other over some steps. */
  private double[] lasting(Random random, double memory) {
    double kept = Math.exp(-1 / memory);
    return DoubleStream.iterate(
            random.nextGaussian(),
            last -> kept * last + Math.sqrt(1 - kept * kept) * random.nextGaussian())
        .limit(steps)
        .toArray();
  }

  record Hills() implements WindVariation {
    @Override
    public IntFunction<LocalWind> at(double east, double north, double height) {
      double speedUp = SPEED_UPS.get(3 * (int) (north / 700) + (int) (east / 600));
      return flowCase -> new LocalWind(speedUp, 0, OptionalDouble.empty(), 1e-6);
    }

    @Override
    public double meanSpeed(double east, double north, double height) {
      return 8;
    }

    @Override
    public Coverage coverage() {
      return Coverage.EVERYWHERE;
    }
  }
}
