package org.wakeline.benchmarks;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.Models;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * The warm cost of one point and of one wake, over seeded points inside the wake, where no short
 * cut applies.
 */
@State(Scope.Thread)
@OperationsPerInvocation(QueryBenchmark.COUNT)
public class QueryBenchmark {

  static final int COUNT = 1024;

  private final Random random = new Random(1);
  private final double[] xs = random.doubles(COUNT, 2 * 126, 15 * 126).toArray();
  private final double[] ys = random.doubles(COUNT, -126, 126).toArray();
  private final double[] zs = random.doubles(COUNT, -90, 126).toArray();
  private final double[] exponents = random.doubles(COUNT, -5, 0).toArray();
  private final WakeSource[] sources =
      IntStream.range(0, COUNT)
          .mapToObj(i -> source(random.nextDouble(0.1, 0.88), random.nextDouble(0.06, 0.25)))
          .toArray(WakeSource[]::new);

  private final AddedTurbulenceModel model =
      Models.discover().addedTurbulence("bastankhah-du", Map.of());
  private final WakeField table = model.wakeOf(source(0.8, 0.08));
  private final WakeField fit =
      Models.discover().addedTurbulence("ishihara-qian", Map.of()).wakeOf(source(0.8, 0.08));

  static WakeSource source(double ct, double streamwiseIntensity) {
    return WakeSource.builder()
        .diameter(126)
        .hubHeight(90)
        .speed(8)
        .thrustCoefficient(ct)
        .turbulence(TurbulenceIntensity.streamwise(streamwiseIntensity))
        .build();
  }

  @Benchmark
  public void exp(Blackhole sink) {
    for (double exponent : exponents) {
      sink.consume(Math.exp(exponent));
    }
  }

  @Benchmark
  public void tablePoint(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(table.at(xs[i], ys[i], zs[i]));
    }
  }

  @Benchmark
  public void ishiharaQianPoint(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(fit.at(xs[i], ys[i], zs[i]));
    }
  }

  @Benchmark
  public void tableRotorAverage(Blackhole sink) {
    for (int i = 0; i < COUNT; i++) {
      sink.consume(table.rotorAverage(xs[i], ys[i], 0, 126));
    }
  }

  @Benchmark
  public void tableWakeOf(Blackhole sink) {
    for (WakeSource source : sources) {
      sink.consume(model.wakeOf(source));
    }
  }
}
