package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wakeline.api.Internal;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Nearest;
import org.wakeline.host.internal.Require;

/**
 * How the turbines are yawed in the flow cases of a climate, and how well they know the direction.
 * Angles are in degrees, with the sign of {@link WakeSource#yaw}. Immutable.
 */
public final class Yaw implements Serializable {
  /** Yaws no turbine. */
  public static final Yaw NONE = new Yaw(new TreeMap<>(), new double[0][], 0);

  static final double[] NO_ANGLES = new double[0];

  private static final long serialVersionUID = 1L;

  /** In standard deviations: how far the true direction is followed to each side. */
  private static final double SPAN = 2.5;

  /** In degrees. A wider step between true directions could miss the edge of a wake. */
  private static final double WIDEST_STEP = 3;

  private static final int LEAST_STEPS = 3;

  /**
   * One true direction that a case stands for.
   *
   * @param degrees the true direction less the case's
   * @param share of the case
   */
  @Internal
  public record Offset(double degrees, double share) {}

  /** By ambient intensity. There are none unless the yaw follows the wind. */
  private final NavigableMap<Double, YawTable> tables;

  /** None, or one for each case. */
  private final double[][] byCase;

  private final double directionStd;

  private Yaw(NavigableMap<Double, YawTable> tables, double[][] byCase, double directionStd) {
    this.tables = tables;
    this.byCase = byCase;
    this.directionStd = directionStd;
  }

  /** Yaws by each case's direction and speed. */
  public static Yaw of(YawTable table) {
    return byIntensity(Map.of(0.0, table));
  }

  /**
   * Yaws by the table whose ambient streamwise intensity lies nearest to each case's.
   *
   * @since 0.3.0
   */
  public static Yaw byIntensity(Map<Double, YawTable> tables) {
    tables.keySet().forEach(TurbulenceIntensity::streamwise);
    return new Yaw(new TreeMap<>(tables), new double[0][], 0);
  }

  /** Gives each case its own angles, by its number, as for the steps of a series. */
  public static Yaw byCase(int cases, IntFunction<double[]> angles) {
    return new Yaw(
        new TreeMap<>(),
        IntStream.range(0, cases)
            .mapToObj(angles)
            .map(each -> checked(each, each.length))
            .toArray(double[][]::new),
        0);
  }

  /**
   * Returns a copy in which the true direction scatters normally about each case's, by a standard
   * deviation from 0 to 20 degrees. The turbines keep the case's angles, to the true wind.
   */
  public Yaw withDirectionStd(double degrees) {
    return new Yaw(
        tables,
        byCase,
        Require.within("direction's standard deviation", degrees, 0, 20, " degrees"));
  }

  /** Returns a copy that has the same scatter, and yaws no turbine. */
  public Yaw unsteered() {
    return NONE.withDirectionStd(directionStd);
  }

  /** Returns the standard deviation of the true direction, in degrees. */
  public double directionStd() {
    return directionStd;
  }

  /** Tells whether angles were given, though they may all be 0. */
  public boolean hasAngles() {
    return !tables.isEmpty() || byCase.length > 0;
  }

  /**
   * Returns the smallest step between the directions of its table, in degrees, if it has several.
   *
   * @since 0.3.0
   */
  public OptionalDouble directionStep() {
    return tables.values().stream()
        .mapToDouble(YawTable::directionStep)
        .filter(Double::isFinite)
        .min();
  }

  /** Returns a case's angles, which are none if all are 0. The array must not be changed. */
  @Internal
  public double[] in(WindClimate climate, int flowCase) {
    return byCase.length > 0
        ? byCase[flowCase]
        : tables.size() > 1
            ? at(climate.wind(flowCase))
            : at(climate.direction(flowCase), climate.speed(flowCase));
  }

  /**
   * Returns the angles in any wind, in which those that were given by case do not hold.
   *
   * @since 0.3.0
   */
  public double[] at(Wind wind) {
    return tables.isEmpty()
        ? NO_ANGLES
        : Nearest.in(tables, wind.streamwiseIntensity()).cell(wind.direction(), wind.speed());
  }

  /** Returns the angles in a wind of the lowest intensity, in degrees and m/s. */
  @Internal
  public double[] at(double direction, double speed) {
    return tables.isEmpty() ? NO_ANGLES : tables.firstEntry().getValue().cell(direction, speed);
  }

  /** Returns the true directions of a case, which are evenly spaced. */
  @Internal
  public List<Offset> offsets() {
    if (directionStd == 0) {
      return List.of(new Offset(0, 1));
    }
    int steps = Math.max(LEAST_STEPS, (int) Math.ceil(SPAN * directionStd / WIDEST_STEP));
    IntToDoubleFunction density = step -> Math.exp(-Math.pow(SPAN * step / steps, 2) / 2);
    double total = IntStream.rangeClosed(-steps, steps).mapToDouble(density).sum();
    // The step is set so that the variance is exact, though the tails are cut.
    double width =
        directionStd
            / Math.sqrt(
                IntStream.rangeClosed(-steps, steps)
                        .mapToDouble(step -> density.applyAsDouble(step) * step * step)
                        .sum()
                    / total);
    return IntStream.rangeClosed(-steps, steps)
        .mapToObj(step -> new Offset(width * step, density.applyAsDouble(step) / total))
        .toList();
  }

  boolean isByCase() {
    return byCase.length > 0;
  }

  Yaw requireCases(int count) {
    if (isByCase()) {
      Require.sameLength("flow cases", count, "sets of yaw angles", byCase.length);
    }
    return this;
  }

  /** Returns the yaw of some new cases, each of which has that of one of the present ones. */
  Yaw ofCases(int count, IntUnaryOperator presentCase) {
    return isByCase()
        ? new Yaw(
            tables,
            IntStream.range(0, count)
                .mapToObj(i -> byCase[presentCase.applyAsInt(i)])
                .toArray(double[][]::new),
            directionStd)
        : this;
  }

  /** Returns a copy of some angles, or none if all are 0. */
  static double[] checked(double[] angles, int turbines) {
    Require.sameLength("turbines", turbines, "yaw angles", angles.length);
    WakeSource.Builder check = WakeSource.builder();
    boolean any = false;
    for (double angle : angles) {
      check.yaw(angle);
      any |= angle != 0;
    }
    return any ? angles.clone() : NO_ANGLES;
  }
}
