package org.wakeline.benchmarks;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.wakeline.api.Models;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * A vertical plane of 400 by 200 points, by one march and point by point with the Green's function.
 */
@State(Scope.Thread)
public class PlaneBenchmark {

  static final int POINTS = 400 * 200;
  private static final int SAMPLE = 32;

  private final double[] xs =
      IntStream.range(0, POINTS)
          .map(i -> 1 + i / 200)
          .mapToDouble(column -> 126 * 15.0 * column / 400)
          .toArray();
  private final double[] ys = new double[POINTS];
  private final double[] zs =
      IntStream.range(0, POINTS).mapToDouble(i -> -90 + 1.4 * (i % 200)).toArray();
  private final double[] values = new double[POINTS];
  private final int[] sample = new Random(1).ints(SAMPLE, 0, POINTS).toArray();
  private final WakeSource source = QueryBenchmark.source(0.8, 0.08);
  private final Models models = Models.discover();
  private final WakeField green =
      models.addedTurbulence("bastankhah-du", Map.of("solver", "green")).wakeOf(source);

  /** Includes building the model and its injector, and the march itself. */
  @Benchmark
  public double[] marchPlane() {
    models
        .addedTurbulence("bastankhah-du", Map.of("solver", "march"))
        .wakeOf(source)
        .at(xs, ys, zs, values);
    return values;
  }

  @Benchmark
  @OperationsPerInvocation(SAMPLE)
  public double greenPoint() {
    return Arrays.stream(sample).mapToDouble(i -> green.at(xs[i], ys[i], zs[i])).sum();
  }
}
