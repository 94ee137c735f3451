package org.wakeline.host.plant;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A site's intensity and shear at any direction and speed, for flow cases that are not among its
 * own.
 */
public final class SiteWinds {

  private final WindClimate climate;
  private final double[] directions;
  private final double[] speeds;
  private final Map<Integer, DoubleUnaryOperator> bySpeed = new ConcurrentHashMap<>();

  /**
   * A rose gives its nearest direction, interpolated in speed. A series gives its mean at that
   * speed.
   */
  public SiteWinds(WindClimate climate) {
    this.climate = climate;
    this.directions = climate.directionBins();
    this.speeds = climate.speedBins();
  }

  /** Returns the flow case with this direction in degrees and speed in m/s. */
  public Wind at(double direction, double speed) {
    Wind.check(direction, speed);
    double intensity =
        climate
            .uniformIntensity()
            .orElseGet(
                () ->
                    bySpeed
                        .computeIfAbsent(
                            climate.isSeries() ? 0 : nearest(directions, direction),
                            this::intensityBySpeed)
                        .applyAsDouble(speed));
    return new Wind(direction, speed, intensity, climate.shear());
  }

  /** Returns the place of the direction that lies nearest to another. */
  public static int nearest(double[] directions, double direction) {
    return IntStream.range(0, directions.length)
        .reduce(
            (a, b) ->
                Wind.angleBetween(directions[b], direction)
                        < Wind.angleBetween(directions[a], direction)
                    ? b
                    : a)
        .orElseThrow();
  }

  /** Interpolates values by speed, and holds them beyond the ends. */
  public static DoubleUnaryOperator interpolate(SortedMap<Double, Double> values) {
    if (values.size() == 1) {
      return speed -> values.values().iterator().next();
    }
    return new Curve(
            values.keySet().stream().mapToDouble(speed -> speed).toArray(),
            values.values().stream().mapToDouble(value -> value).toArray())
        ::at;
  }

  private DoubleUnaryOperator intensityBySpeed(int direction) {
    IntStream cases =
        climate.isSeries()
            ? IntStream.range(0, climate.size())
            : IntStream.range(direction * speeds.length, (direction + 1) * speeds.length);
    return interpolate(
        cases
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> speeds[climate.speedBin(i)],
                    TreeMap::new,
                    Collectors.averagingDouble(i -> climate.wind(i).streamwiseIntensity()))));
  }
}
