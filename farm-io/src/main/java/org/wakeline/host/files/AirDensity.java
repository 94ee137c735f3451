package org.wakeline.host.files;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.series.Measure;

/** The air density that a plant was given, and what it does to power. */
final class AirDensity {

  /** In kg/m³. */
  static final double STANDARD = 1.225;

  /**
   * A cubic curve becomes a table of this many intervals, which holds it to 2e-5 of rated power.
   */
  private static final int CUBIC_INTERVALS = 200;

  private final OptionalDouble given;
  private final boolean tablesAreCorrected;
  private final Consumer<Notice> notices;

  AirDensity(OptionalDouble given, boolean tablesAreCorrected, Consumer<Notice> notices) {
    given.ifPresent(AirDensity::check);
    this.given = given;
    this.tablesAreCorrected = tablesAreCorrected;
    this.notices = notices;
  }

  static double check(double density) {
    if (!Measure.DENSITY.isSound(density)) {
      throw new BadInputException(
          "The air density is " + Numbers.show(density) + ", but must be from 0.5 to 1.7 kg/m^3.");
    }
    return density;
  }

  /** Returns the mean of a file's densities, in which NaN or a value that no air has is a gap. */
  static double mean(double[] densities, Consumer<String> remark) {
    DoubleSummaryStatistics known =
        Arrays.stream(densities).filter(Measure.DENSITY::isSound).summaryStatistics();
    if (known.getCount() == 0) {
      throw new BadInputException(
          "The air density has no value from 0.5 to 1.7 kg/m^3. Give one with"
              + " PlantReader.airDensity.");
    }
    if (known.getMin() == known.getMax()) {
      return known.getMin();
    }
    remark.accept(
        "varies, which is modelled only in a series. Its plain mean, "
            + Numbers.show(known.getAverage(), 4)
            + ", is used.");
    return known.getAverage();
  }

  boolean isGiven() {
    return given.isPresent();
  }

  /** Returns the density in kg/m³, with a notice if it has to be assumed. */
  double use() {
    if (given.isEmpty()) {
      notices.accept(
          new Notice(
              "density",
              "The air density is taken as "
                  + STANDARD
                  + " kg/m^3. Set another with PlantReader.airDensity."));
    }
    return given.orElse(STANDARD);
  }

  /**
   * Returns a curve of power at the given density, by IEC 61400-12-1 for pitch control.
   *
   * @param reference the density at which the curve holds, if its file says
   */
  PowerCurve corrected(PowerCurve power, OptionalDouble reference) {
    double from = check(reference.orElse(tablesAreCorrected ? given.orElse(STANDARD) : STANDARD));
    if (given.isEmpty() || given.getAsDouble() == from) {
      return power;
    }
    notices.accept(
        new Notice(
            "density " + from,
            "A power curve is taken to hold at %s kg/m^3, and is read at the speed times (%s / %s)^(1/3) for this air."
                .formatted(
                    Numbers.show(from), Numbers.show(given.getAsDouble(), 4), Numbers.show(from))));
    double factor = Math.cbrt(given.getAsDouble() / from);
    double[] speeds =
        DoubleStream.concat(
                DoubleStream.of(power.from(), power.to()),
                nodes(power).map(speed -> speed / factor))
            .filter(speed -> speed >= power.from() && speed <= power.to())
            .sorted()
            .distinct()
            .toArray();
    double[] watts =
        Arrays.stream(speeds)
            .map(speed -> power.watts(Math.max(power.from(), speed * factor)))
            .toArray();
    return new PowerCurve.Tabulated(new Curve(speeds, watts));
  }

  private static DoubleStream nodes(PowerCurve power) {
    if (power instanceof PowerCurve.Cubic cubic) {
      return IntStream.rangeClosed(0, CUBIC_INTERVALS)
          .mapToDouble(
              i -> cubic.from() + (cubic.ratedSpeed() - cubic.from()) * i / CUBIC_INTERVALS);
    }
    return Arrays.stream(((PowerCurve.Tabulated) power).curve().speeds());
  }
}
