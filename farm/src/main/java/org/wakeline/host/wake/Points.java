package org.wakeline.host.wake;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points in the wake frame. The arrays are shared, not copied. */
public final class Points {

  final double[] x;
  final double[] y;
  final double[] z;

  /** Holds equally long arrays, in rotor diameters. */
  public Points(double[] x, double[] y, double[] z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Returns every combination, with z running fastest and x slowest. */
  public static Points grid(double[] xs, double[] ys, double[] zs) {
    int size = xs.length * ys.length * zs.length;
    Points points = new Points(new double[size], new double[size], new double[size]);
    Arrays.setAll(points.x, i -> xs[i / (ys.length * zs.length)]);
    Arrays.setAll(points.y, i -> ys[i / zs.length % ys.length]);
    Arrays.setAll(points.z, i -> zs[i % zs.length]);
    return points;
  }

  /** Returns the multiples of {@code 1 / perUnit} from one value to another. */
  public static double[] steps(double from, double to, int perUnit) {
    return IntStream.rangeClosed(
            (int) Math.ceil(from * perUnit - 1e-9), (int) Math.floor(to * perUnit + 1e-9))
        .mapToDouble(i -> (double) i / perUnit)
        .toArray();
  }

  /** Returns the points with these indices. */
  public Points subset(int[] indices) {
    UnaryOperator<double[]> pick = all -> Arrays.stream(indices).mapToDouble(i -> all[i]).toArray();
    return new Points(pick.apply(x), pick.apply(y), pick.apply(z));
  }

  /** Returns the number of points. */
  public int size() {
    return x.length;
  }

  /** Returns a point's distance downstream. */
  public double x(int point) {
    return x[point];
  }

  /** Returns a point's distance to the left. */
  public double y(int point) {
    return y[point];
  }

  /** Returns a point's height above the hub. */
  public double z(int point) {
    return z[point];
  }

  /** Returns the distances that lie downstream of the rotor. */
  public DoubleStream distances() {
    return Arrays.stream(x).filter(distance -> distance > 0);
  }
}
