package org.wakeline.tck;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.WakeField;

/** Brute-force looks at a field, which share no code with the quadratures that they judge. */
record CrossPlane(WakeField field, double x) {

  double peak() {
    return Arrays.stream(
            around(
                0,
                0,
                IntStream.range(0, 200)
                    .mapToDouble(i -> i * (Samples.DIAMETER + x / 10) / 100)
                    .toArray(),
                8))
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  /** The midpoint rule on rings of equal area. */
  double discMean(double y, double z, double diameter) {
    double[] radii =
        IntStream.range(0, 200)
            .mapToDouble(i -> diameter / 2 * Math.sqrt((i + 0.5) / 200))
            .toArray();
    return Arrays.stream(around(y, z, radii, 60)).average().orElseThrow();
  }

  double largestBeyond(double radius) {
    double[] radii =
        DoubleStream.of(1.0001, 1.02, 1.1, 1.3, 2, 5)
            .map(factor -> factor * radius + 1e-6)
            .toArray();
    return Arrays.stream(around(0, 0, radii, 16)).map(Math::abs).max().orElseThrow();
  }

  private double[] around(double y, double z, double[] radii, int spokes) {
    double[] values = new double[radii.length * spokes];
    Arrays.setAll(
        values,
        i -> {
          int ring = i / spokes;
          // Each ring is turned a little, so that a sharp edge cannot line up with the spokes.
          double angle = 2 * Math.PI * (i % spokes + 0.618 * ring) / spokes;
          return field.at(x, y + radii[ring] * Math.cos(angle), z + radii[ring] * Math.sin(angle));
        });
    return values;
  }
}
