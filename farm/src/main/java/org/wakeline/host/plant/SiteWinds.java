package org.wakeline.host.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Setter;

/**
 * A site's intensity and shear at any direction and speed, for flow cases that are not among its
 * own.
 */
public final class SiteWinds {

  /** The nearest hundredth of a series stands for a wind, up to this many steps. */
  private static final int MOST_STEPS_ALIKE = 50;

  private final WindClimate climate;
  private final double[] directions;
  private final double[] speeds;
  private final BitSet alwaysStopped;
  private final Map<Integer, DoubleUnaryOperator> bySpeed = new ConcurrentHashMap<>();

  /**
   * A rose gives its nearest direction, interpolated in speed. A series gives its mean at that
   * speed.
   */
  public SiteWinds(WindClimate climate) {
    this.climate = climate;
    this.directions = climate.directionBins();
    this.speeds = climate.speedBins();
    this.alwaysStopped = climate.stopped(0);
    for (int i = 1; i < climate.size() && !alwaysStopped.isEmpty(); i++) {
      alwaysStopped.and(climate.stopped(i));
    }
  }

  /** Returns the flow case with this direction in degrees and speed in m/s. */
  public Wind at(double direction, double speed) {
    Wind wind = climate.conditions.typicalWind(direction, speed);
    if (climate.hasTabledIntensity()) {
      return wind.withIntensity(
          climate.turbulence().orElseThrow().meanAt(wind, climate.conditions.tabledHeight));
    }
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
    return wind.withIntensity(intensity);
  }

  /**
   * Returns the turbines that are switched off in this wind: for a rose those of its nearest case,
   * and for a series those that are off in every step.
   */
  public BitSet stopped(double direction, double speed) {
    if (climate.isSeries() || !climate.hasStops()) {
      return (BitSet) alwaysStopped.clone();
    }
    return climate.stopped(casesLike(direction, speed)[0]);
  }

  /** Returns the climate. */
  public WindClimate climate() {
    return climate;
  }

  /**
   * Returns the numbers of the cases whose variation over the site stands for that of a wind: the
   * nearest of a rose, or the nearest steps of a series.
   */
  public int[] casesLike(double direction, double speed) {
    if (!climate.isSeries()) {
      return new int[] {
        nearest(directions, direction) * speeds.length + nearestSpeed(speeds, speed)
      };
    }
    double[] gaps = new double[climate.size()];
    Arrays.setAll(
        gaps,
        i ->
            Math.hypot(
                climate.speed(i) - speed,
                speed * Math.toRadians(Wind.angleBetween(climate.direction(i), direction))));
    int count = Math.max(1, Math.min(MOST_STEPS_ALIKE, gaps.length / 100));
    double widest = Arrays.stream(gaps).sorted().skip(count - 1L).findFirst().orElseThrow();
    return IntStream.range(0, gaps.length)
        .filter(i -> gaps[i] <= widest)
        .limit(MOST_STEPS_ALIKE)
        .toArray();
  }

  /** Returns the place of the speed that lies nearest to another. */
  public static int nearestSpeed(double[] speeds, double speed) {
    int nearest = 0;
    for (int i = 1; i < speeds.length; i++) {
      nearest = Math.abs(speeds[i] - speed) < Math.abs(speeds[nearest] - speed) ? i : nearest;
    }
    return nearest;
  }

  /** Returns what had to be assumed to make single cases of a series. */
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    if (climate.isSeries()
        && climate.uniformIntensity().isEmpty()
        && !climate.hasTabledIntensity()) {
      notices.add(
          new Notice("mean intensity", "The intensity is the series' mean at each speed.")
              .advising("Set another with %s.", Setter.STREAMWISE_INTENSITY));
    }
    if (climate.isSeries() && climate.hasStops()) {
      notices.add(
          new Notice(
              "stops",
              "A turbine is switched off here only if it is off in every step of the series."));
    }
    if (climate.variation().isPresent()) {
      notices.add(
          new Notice(
              "reference speed",
              "The wind varies over the site"
                  + (climate.isSeries() ? " as in the steps that are most like each case" : "")
                  + ". The given speed is that of the windiest place, and each turbine has its own"
                  + " ambient speed."));
    }
    if (climate.yaw().isByCase()) {
      notices.add(
          new Notice("yaw by step", "The yaw is given step by step, so no turbine is yawed here."));
    }
    if (climate.boundaryLayerVaries()) {
      notices.add(
          new Notice(
              "median layer",
              "The boundary layer differs among the cases of the wind, so this flow has the"
                  + " medians: "
                  + LayerPart.describe(
                      LayerPart.of(climate.boundaryLayer(), climate.size(), climate::boundaryLayer))
                  + "."));
    }
    if (climate.hasDensityRatios()) {
      notices.add(new Notice("mean density", "The air density is the series' mean."));
    }
    return notices;
  }

  /**
   * Returns the place of the direction that lies nearest to another. Of two equally near, it is the
   * first clockwise from north, whatever their order.
   */
  public static int nearest(double[] directions, double direction) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < directions.length; i++) {
      double apart = Wind.angleBetween(directions[i], direction);
      if (apart < least
          || (apart == least
              && Sectors.normalised(directions[i]) < Sectors.normalised(directions[nearest]))) {
        nearest = i;
        least = apart;
      }
    }
    return nearest;
  }

  /** Interpolates values by speed, and holds them beyond the ends. */
  public static DoubleUnaryOperator interpolate(SortedMap<Double, Double> values) {
    return Curve.through(values)::at;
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
