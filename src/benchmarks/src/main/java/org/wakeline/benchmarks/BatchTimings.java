package org.wakeline.benchmarks;

import java.util.Map;
import java.util.stream.IntStream;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.Models;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;

/** Times a batch of points in Java, as batch.c does in C. */
public final class BatchTimings {

  private static final int POINTS = 100_000;
  private static final int ROUNDS = 200;

  private BatchTimings() {}

  /** Takes a turbulence model's id. */
  public static void main(String[] arguments) {
    AddedTurbulenceModel model = Models.discover().addedTurbulence(arguments[0], Map.of());
    WakeSource source =
        WakeSource.builder()
            .diameter(126)
            .hubHeight(90)
            .thrustCoefficient(0.75)
            .speed(8)
            .turbulence(TurbulenceIntensity.streamwise(0.08))
            .build();
    double[] x = IntStream.range(0, POINTS).mapToDouble(i -> 250 + i % 1499).toArray();
    double[] y = IntStream.range(0, POINTS).mapToDouble(i -> i % 251 - 125).toArray();
    double[] z = IntStream.range(0, POINTS).mapToDouble(i -> i % 163 - 80).toArray();
    double[] values = new double[POINTS];
    long best = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      model.wakeOf(source).at(x, y, z, values);
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.println("batch " + best / 1e9);
  }
}
