package org.wakeline.host.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;

/**
 * Derives a power curve from records, as the median power in bins of speed. Thrust is not recorded,
 * so it is assumed: a usual CT at low speeds, which falls with the power coefficient by momentum
 * theory.
 */
final class DerivedCurves {
  /** Chooses records. */
  interface Choice {
    boolean takes(int step, int turbine);
  }

  static final double USUAL_THRUST = 0.8;

  /** CT starts to fall where the power reaches this share of its largest. */
  private static final double KNEE = 0.6;

  /** In m/s, as in IEC 61400-12-1. */
  private static final double BIN = 0.5;

  private static final double CUT_OUT = 25;
  private static final int LEAST_RECORDS = 3;
  private static final int LEAST_PREFERRED = 10;
  private static final int SAMPLED_RECORDS = 300_000;

  private record Point(double speed, double watts, boolean preferred) {}

  private DerivedCurves() {}

  /** Returns a turbine with a power coefficient of 0.45, up to 600 W/m². */
  static TurbineType standIn(double diameter, double hubHeight) {
    double area = Math.PI * diameter * diameter / 4;
    double[] speeds = IntStream.rangeClosed(3, (int) CUT_OUT).asDoubleStream().toArray();
    return typeOf(
        "derived",
        diameter,
        hubHeight,
        speeds,
        Arrays.stream(speeds)
            .map(speed -> area * Math.min(600, 0.45 * 1.225 / 2 * Math.pow(speed, 3)))
            .toArray());
  }

  /** Returns the farm with one derived curve. A bin takes the chosen records, if it has enough. */
  static Farm of(TurbineRecords records, Choice preferred) {
    List<Point> points = new ArrayList<>();
    int[] turbines = records.recorded();
    for (int step : Robust.sample(records.steps(), SAMPLED_RECORDS / turbines.length).toArray()) {
      for (int turbine : turbines) {
        if (records.runs(step, turbine)
            && records.watts(step, turbine) > 0
            && records.speed(step, turbine) > BIN
            && records.speed(step, turbine) < CUT_OUT - BIN) {
          points.add(
              new Point(
                  records.speed(step, turbine),
                  records.watts(step, turbine),
                  preferred.takes(step, turbine)));
        }
      }
    }
    List<Point> nodes = nodesOf(points);
    Map<TurbineType, TurbineType> derived = new HashMap<>();
    return new Farm(
        records.farm().turbines().stream()
            .map(
                turbine ->
                    turbine.withType(
                        derived.computeIfAbsent(
                            turbine.type(),
                            type ->
                                typeOf(
                                    type.name(),
                                    type.diameter(),
                                    type.hubHeight(),
                                    nodes.stream().mapToDouble(Point::speed).toArray(),
                                    nodes.stream().mapToDouble(Point::watts).toArray()))))
            .toList());
  }

  /** The curve starts from 0 one bin below the records, never falls, and holds its last value. */
  private static List<Point> nodesOf(List<Point> points) {
    List<Point> nodes = new ArrayList<>();
    double most = 0;
    for (List<Point> bin :
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point -> Math.round(point.speed / BIN), TreeMap::new, Collectors.toList()))
            .values()) {
      List<Point> chosen = bin.stream().filter(Point::preferred).toList();
      List<Point> used = chosen.size() >= LEAST_PREFERRED ? chosen : bin;
      if (used.size() >= LEAST_RECORDS) {
        most = Math.max(most, Math.rint(Robust.median(used.stream().mapToDouble(Point::watts))));
        nodes.add(
            new Point(
                Math.rint(1e3 * Robust.median(used.stream().mapToDouble(Point::speed))) / 1e3,
                most,
                true));
      }
    }
    if (nodes.size() < LEAST_RECORDS) {
      throw new BadInputException("The records span too few speeds to derive a power curve.")
          .advising("Give the turbine with %s.", Setter.TURBINE);
    }
    nodes.add(0, new Point(nodes.get(0).speed - BIN, 0, true));
    nodes.add(new Point(CUT_OUT, most, true));
    return nodes;
  }

  private static TurbineType typeOf(
      String name, double diameter, double hubHeight, double[] speeds, double[] watts) {
    Curve power = new Curve(speeds, watts);
    double knee =
        Arrays.stream(speeds)
            .filter(speed -> power.at(speed) >= KNEE * watts[watts.length - 1])
            .findFirst()
            .orElseThrow();
    double[] everyBin =
        DoubleStream.iterate(CUT_OUT, speed -> speed > speeds[0] - BIN, speed -> speed - BIN)
            .sorted()
            .toArray();
    double[] thrusts =
        Arrays.stream(everyBin)
            .map(
                speed ->
                    thrustAt(
                        speed <= knee
                            ? 1
                            : power.at(speed) / power.at(knee) * Math.pow(knee / speed, 3)))
            .toArray();
    return new TurbineType(
        name, diameter, hubHeight, new PowerCurve.Tabulated(power), new Curve(everyBin, thrusts));
  }

  /**
   * Returns CT where the power coefficient, which is {@code CT (1 - a)}, is a share of its usual
   * value.
   */
  private static double thrustAt(double share) {
    double coefficient = Math.min(1, share) * USUAL_THRUST * (1 + Math.sqrt(1 - USUAL_THRUST));
    double thrust = 0;
    for (int round = 0; round < 100; round++) {
      thrust = coefficient / (1 + Math.sqrt(1 - thrust));
    }
    return Math.rint(1e3 * thrust) / 1e3;
  }
}
