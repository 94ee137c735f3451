package org.wakeline.host.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.series.Measure;
import org.wakeline.host.series.MoistAir;

/** The air density that a plant was given, and what it does to power. */
public final class AirDensity {

  /** In kg/m³. */
  public static final double STANDARD = 1.225;

  /**
   * A cubic curve becomes a table of this many intervals, which holds it to 2e-5 of rated power.
   */
  private static final int CUBIC_INTERVALS = 200;

  private final OptionalDouble given;
  private final boolean tablesAreCorrected;
  private final Consumer<Notice> notices;

  /** Takes the density in kg/m³ if one is given, and whether the curves already hold at it. */
  public AirDensity(OptionalDouble given, boolean tablesAreCorrected, Consumer<Notice> notices) {
    given.ifPresent(AirDensity::check);
    this.given = given;
    this.tablesAreCorrected = tablesAreCorrected;
    this.notices = notices;
  }

  /** Returns a density in kg/m³, and refuses one that no air has. */
  public static double check(double density) {
    if (!Measure.DENSITY.isSound(density)) {
      throw new BadInputException(
          "The air density is " + Numbers.show(density) + ", but must be from 0.5 to 1.7 kg/m^3.");
    }
    return density;
  }

  /**
   * Returns the mean of a file's densities, in which NaN or a value that no air has is a gap. It is
   * empty if the file has none at all.
   *
   * @param stepByStep whether the power follows each, so that the mean needs no remark
   */
  public static OptionalDouble mean(
      double[] densities, boolean stepByStep, Consumer<String> remark) {
    if (Arrays.stream(densities).noneMatch(density -> density > 0)) {
      remark.accept("has no value, and is not used.");
      return OptionalDouble.empty();
    }
    DoubleSummaryStatistics known =
        Arrays.stream(densities).filter(Measure.DENSITY::isSound).summaryStatistics();
    if (known.getCount() == 0) {
      throw new BadInputException("The air density has no value from 0.5 to 1.7 kg/m^3.")
          .advising("Give one with %s.", Setter.AIR_DENSITY);
    }
    if (known.getMin() == known.getMax()) {
      return OptionalDouble.of(known.getMin());
    }
    if (!stepByStep) {
      remark.accept(
          "varies, which is modelled only in a series. Its plain mean, "
              + Numbers.show(known.getAverage(), 4)
              + ", is used.");
    }
    return OptionalDouble.of(known.getAverage());
  }

  /** Returns a farm whose curves, which hold at the reference height, hold at each hub. */
  public static Farm atHubs(Farm farm, Atmosphere air, Consumer<Notice> notices) {
    if (!air.densityByHeight()
        || farm.types().stream().allMatch(type -> type.hubHeight() == MoistAir.REFERENCE_HEIGHT)) {
      return farm;
    }
    Map<TurbineType, TurbineType> raised = new HashMap<>();
    farm.types()
        .forEach(
            type ->
                raised.put(
                    type,
                    inThinnerAir(
                        type, MoistAir.thinning(MoistAir.REFERENCE_HEIGHT, type.hubHeight()))));
    notices.accept(
        new Notice(
            "density at hubs",
            "From %s m the density is taken on to each hub by the standard atmosphere. At %s m its mean is %s kg/m^3."
                .formatted(
                    Numbers.show(MoistAir.REFERENCE_HEIGHT),
                    Numbers.show(farm.tallestHub()),
                    Numbers.show(air.densityAt(farm.tallestHub()).orElseThrow(), 5))));
    return new Farm(
        farm.turbines().stream()
            .map(turbine -> turbine.withType(raised.getOrDefault(turbine.type(), turbine.type())))
            .toList());
  }

  private static TurbineType inThinnerAir(TurbineType type, double ratio) {
    PowerCurve power =
        type.powerCurve() instanceof PowerCurve.FromCoefficient form
            ? new PowerCurve.FromCoefficient(
                form.cp(),
                form.diameter(),
                ratio * form.density(),
                form.efficiency(),
                form.maxWatts())
            : scaled(type.powerCurve(), ratio);
    return new TurbineType(
            type.name(), type.diameter(), type.hubHeight(), power, type.thrustCurve())
        .withCutInAndOut(type.cutIn(), type.cutOut())
        .withStandstillThrust(type.standstillThrust());
  }

  /** Tells whether the density is known. */
  public boolean isGiven() {
    return given.isPresent();
  }

  /** Returns the density in kg/m³, with a notice if it has to be assumed. */
  public double use() {
    if (given.isEmpty()) {
      notices.accept(
          new Notice("density", "The air density is taken as " + STANDARD + " kg/m^3.")
              .advising("Set another with %s.", Setter.AIR_DENSITY));
    }
    return given.orElse(STANDARD);
  }

  /**
   * Returns a curve of power at the given density, by IEC 61400-12-1 for pitch control.
   *
   * @param reference the density at which the curve holds, if its file says
   */
  public PowerCurve corrected(PowerCurve power, OptionalDouble reference) {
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
    return scaled(power, given.getAsDouble() / from);
  }

  private static PowerCurve scaled(PowerCurve power, double densityRatio) {
    double factor = Math.cbrt(densityRatio);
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
