package org.wakeline.host.solver;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * Where a rotor is searched for its worst point: the hub and six rings, each with a point at the
 * top.
 */
final class RotorPoints {

  /** Each as (left, up), in radii. */
  private static final double[][] POINTS =
      IntStream.rangeClosed(0, 6)
          .boxed()
          .flatMap(
              ring -> {
                int spokes = ring == 0 ? 1 : 4 * ((ring + 3) / 2);
                return IntStream.range(0, spokes)
                    .mapToDouble(i -> 2 * Math.PI * i / spokes)
                    .mapToObj(
                        angle ->
                            new double[] {
                              ring / 6.0 * Math.sin(angle), ring / 6.0 * Math.cos(angle)
                            });
              })
          .toArray(double[][]::new);

  private RotorPoints() {}

  /**
   * Returns the largest value of a function of the offsets to the left and up, in m. Its last call
   * is at that point.
   */
  static double largest(double radius, DoubleBinaryOperator value) {
    double largest = 0;
    double[] worst = POINTS[0];
    for (double[] point : POINTS) {
      double here = value.applyAsDouble(radius * point[0], radius * point[1]);
      if (here > largest) {
        largest = here;
        worst = point;
      }
    }
    return value.applyAsDouble(radius * worst[0], radius * worst[1]);
  }
}
