package org.wakeline.host;

import static org.wakeline.host.Examples.values;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.ModelSet;

/** A small farm and a fine rose, for the real models. */
public final class Plants {

  /**
   * It starts without a jump in power or thrust, and no speed of {@link #rose} lies on a node of
   * its curves.
   */
  public static final TurbineType SMOOTH =
      new TurbineType(
          "S",
          100,
          90,
          new PowerCurve.Cubic(3e6, 2, 12.2, 25),
          new Curve(values(2, 3.7, 10.7, 15.7, 25), values(0, 0.82, 0.76, 0.25, 0.06)));

  public static final SectorManagement STOP_IN_WESTERLIES =
      new SectorManagement(List.of(new SectorManagement.Rule(1, 242, 302, 0, 10, 0)));

  public static final Shear SHEAR = new Shear(0.15, 90);

  private Plants() {}

  /** Returns rows of four turbines, some diameters apart, each moved a little at random. */
  public static Farm grid(TurbineType type, int count, double spacing) {
    Random random = new Random(count);
    double metres = spacing * type.diameter();
    return new Farm(
        IntStream.range(0, count)
            .mapToObj(
                i -> {
                  int row = i / 4;
                  return new Turbine(
                      "T" + i,
                      metres * (i % 4 + 0.2 * random.nextDouble()),
                      metres * (row + 0.2 * random.nextDouble()),
                      type);
                })
            .toList());
  }

  /** Returns a farm whose hubs stand at 120 m east of a line, in m. */
  public static Farm raisedEastOf(double east, Farm farm) {
    return new Farm(
        farm.turbines().stream()
            .map(
                each ->
                    each.x() > east
                        ? new Turbine(each.id(), each.x(), each.y(), each.type().withHubHeight(120))
                        : each)
            .toList());
  }

  /** Returns this many directions, with a prevailing one, at eight speeds from 4.5 to 15 m/s. */
  public static WindClimate rose(int count) {
    double[] directions = IntStream.range(0, count).mapToDouble(i -> 360.0 * i / count).toArray();
    double[] speeds = IntStream.range(0, 8).mapToDouble(i -> 4.5 + 1.5 * i).toArray();
    return WindClimate.rose(
            directions,
            speeds,
            Arrays.stream(directions)
                .mapToObj(
                    direction ->
                        Arrays.stream(speeds)
                            .map(
                                speed ->
                                    (1 + 0.6 * Math.sin(Math.toRadians(direction - 170)))
                                        / (8 * count))
                            .toArray())
                .toArray(double[][]::new))
        .withIntensity(0.08);
  }

  public static ModelSet models(ModelChoice choice) {
    return ModelSet.of(Examples.MODELS, choice);
  }

  /** Returns seeded steps from every direction, each with its own speed and intensity. */
  public static WindClimate series(int steps) {
    Random random = new Random(steps);
    double[] intensities = random.doubles(steps, 0.03, 0.15).toArray();
    return WindClimate.series(
            random.doubles(steps, 0, 360).toArray(), random.doubles(steps, 4.6, 12).toArray())
        .withIntensity(step -> intensities[step]);
  }
}
