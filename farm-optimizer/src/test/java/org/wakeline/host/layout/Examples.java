package org.wakeline.host.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.study.Fatigue;

/** A turbine, some models and some sites for which results can be worked out by hand. */
final class Examples {
  /** From 3 to 25 m/s it has a CT of 0.64, and makes 100 kW, or 876 MWh a year, for each m/s. */
  static final TurbineType TYPE =
      new TurbineType(
          "T",
          100,
          90,
          new PowerCurve.Tabulated(new Curve(values(3, 25), values(3e5, 25e5))),
          new Curve(values(3, 25), values(0.64, 0.64)));

  /**
   * At x diameters behind {@link #TYPE}, Jensen's deficit is 0.4 / (1 + 0.2 x)², which is 0.1 at 5
   * D. Frandsen's added intensity is 1 / (1.5 + x). Both are taken at the hub, and summed in
   * squares.
   */
  static final ModelChoice TOP_HATS =
      ModelChoice.preset("jensen-1983")
          .with(Role.ADDED_TURBULENCE, "frandsen", Map.of("shape", "cone"))
          .with(ModelChoice.RotorAverage.HUB);

  /** Its wakes do not act on each other, so sums over pairs are exact. */
  static final ModelChoice GAUSSIAN = ModelChoice.preset("iea37");

  static final WindClimate WESTERLY = roseOf(20, 270);
  static final Fatigue FATIGUE = Fatigue.woehler(4);

  private static final Models MODELS = Models.discover();

  private Examples() {}

  static double[] values(double... values) {
    return values;
  }

  static ModelSet modelsOf(ModelChoice choice) {
    return ModelSet.of(MODELS, choice);
  }

  /** Returns equally likely directions at one speed, with an intensity of 0.08. */
  static WindClimate roseOf(double speed, double... directions) {
    double[][] shares =
        Collections.nCopies(directions.length, values(1.0 / directions.length))
            .toArray(double[][]::new);
    return WindClimate.rose(directions, values(speed), shares).withIntensity(0.08);
  }

  static Area circle(double east, double north, double radius) {
    return new Area.Circle(new Area.Point(east, north), radius);
  }

  /** Returns a square from its south-west corner. */
  static Area square(double west, double south, double side) {
    return new Area.Polygon(
        List.of(
            new Area.Point(west, south),
            new Area.Point(west + side, south),
            new Area.Point(west + side, south + side),
            new Area.Point(west, south + side)));
  }

  static Site siteOf(Area boundary, Area... exclusions) {
    return new Site(List.of(boundary), List.of(exclusions));
  }

  /** Takes each turbine's easting and northing in turn. */
  static Layout layoutAt(double... places) {
    Layout layout = new Layout(new double[places.length / 2], new double[places.length / 2]);
    for (int i = 0; i < layout.size(); i++) {
      layout.put(i, places[2 * i], places[2 * i + 1]);
    }
    return layout;
  }

  /** Takes each turbine's easting and northing in turn. */
  static Farm farmAt(double... places) {
    return new Farm(
        IntStream.range(0, places.length / 2)
            .mapToObj(i -> new Turbine("T" + i, places[2 * i], places[2 * i + 1], TYPE))
            .toList());
  }

  static Constraints constraintsOf(Farm farm, Site site, double minSpacing) {
    return new Constraints(new Leases(new Plant("Test", farm, WESTERLY, site)), minSpacing);
  }

  static void assertApart(Layout layout, double metres) {
    for (int i = 0; i < layout.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertThat(Math.hypot(layout.x[i] - layout.x[j], layout.y[i] - layout.y[j]))
            .isGreaterThan(metres - 1e-3);
      }
    }
  }

  static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
  }
}
