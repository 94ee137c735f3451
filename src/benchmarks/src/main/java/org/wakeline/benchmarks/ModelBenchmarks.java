package org.wakeline.benchmarks;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, and prints their ratios beside the targets. */
public final class ModelBenchmarks {

  private ModelBenchmarks() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws RunnerException {
    Map<String, RunResult> results = new HashMap<>();
    new Runner(
            new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(2)
                .shouldFailOnError(true)
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(4)
                .measurementTime(TimeValue.milliseconds(500))
                .addProfiler(GCProfiler.class)
                .build())
        .run()
        .forEach(
            result ->
                results.put(result.getParams().getBenchmark().replaceFirst(".*\\.", ""), result));
    ToDoubleFunction<String> time =
        name -> Objects.requireNonNull(results.get(name)).getPrimaryResult().getScore();
    double point = time.applyAsDouble("tablePoint");
    System.out.println();
    print(
        "plane by green / by march",
        PlaneBenchmark.POINTS * time.applyAsDouble("greenPoint") / time.applyAsDouble("marchPlane"),
        "at least 1000");
    print("table point / Math.exp", point / time.applyAsDouble("exp"), "at most 8");
    print(
        "table point / ishihara-qian point",
        point / time.applyAsDouble("ishiharaQianPoint"),
        "at most 1.5");
    print("wakeOf / table point", time.applyAsDouble("tableWakeOf") / point, "at most 20");
    print("rotor average / table point", time.applyAsDouble("tableRotorAverage") / point, "none");
    print(
        "bytes allocated a table point",
        Objects.requireNonNull(
                Objects.requireNonNull(results.get("tablePoint"))
                    .getSecondaryResults()
                    .get("gc.alloc.rate.norm"))
            .getScore(),
        "0");
  }

  private static void print(String what, double value, String target) {
    System.out.printf(Locale.ROOT, "%-36s %10.2f   target: %s%n", what, value, target);
  }
}
