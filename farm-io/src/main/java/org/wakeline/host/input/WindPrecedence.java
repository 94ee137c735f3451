package org.wakeline.host.input;

import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.series.HeightLevels;
import org.wakeline.host.series.HeightSpan;

/** Settles shear, height and density: the user's come first, then the wind's, then the system's. */
public final class WindPrecedence {

  private final String origin;
  private final WindInput input;
  private final OptionalDouble givenHeight;
  private final Atmosphere stated;
  private final Atmosphere system;
  private final Consumer<Notice> notices;

  /** The system's atmosphere is unknown unless the input replaces the system's wind. */
  public WindPrecedence(
      String origin,
      WindInput input,
      Atmosphere given,
      Atmosphere system,
      Consumer<Notice> notices) {
    this.origin = origin;
    this.input = input;
    this.givenHeight = given.height();
    this.stated = given.or(input.atmosphere());
    this.system = system;
    this.notices = notices;
  }

  /** Returns what is known of the air, from all sources. */
  public Atmosphere air() {
    return stated.or(system);
  }

  /** Makes the flow cases for a farm's hubs. */
  public WindResource resourceFor(Farm farm, FarmFrame frame) {
    boolean levels = input.heights().size() > 1;
    OptionalDouble height = levels ? pickHeight(farm) : stated.height();
    if (levels && height.isEmpty()) {
      return input
          .cases()
          .apply(
              new WindInput.Request(
                  farm, frame, Shear.NONE, height, stated.or(system).shear().orElse(0)));
    }
    Shear shear = shear(height);
    if (stated.or(system).shear().isEmpty()
        && height.isPresent()
        && !isEveryHubAt(farm, height.getAsDouble())) {
      notices.accept(
          new Notice(
                  "height",
                  "The wind is given at "
                      + Numbers.show(height.getAsDouble())
                      + " m, and is used unchanged at hub height.")
              .advising("To scale it, give %s.", Setter.SHEAR));
    }
    WindResource resource =
        input.cases().apply(new WindInput.Request(farm, frame, shear, height, 0));
    return resource.with(resource.climate().withShear(shear)).at(height);
  }

  private Shear shear(OptionalDouble height) {
    double exponent = stated.or(system).shear().orElse(0);
    if (exponent == 0) {
      return Shear.NONE;
    }
    if (stated.shear().isPresent()) {
      return new Shear(
          exponent,
          height.orElseThrow(
              () ->
                  new BadInputException("A shear needs one height at which the speeds hold.")
                      .advising("Give %s, if the wind has one.", Setter.WIND_HEIGHT)));
    }
    Shear kept = new Shear(exponent, height.orElseGet(() -> system.height().orElseThrow()));
    notices.accept(
        new Notice(
                "system's shear",
                "The new wind keeps the system's shear of %s, and its speeds are taken to hold at %s m."
                    .formatted(Numbers.show(exponent), Numbers.show(kept.referenceHeight())))
            .advising("Change that with %s and %s.", Setter.SHEAR, Setter.WIND_HEIGHT));
    return kept;
  }

  /** Returns the height that stands for all hubs, or none if each is read at its own. */
  private OptionalDouble pickHeight(Farm farm) {
    NavigableSet<Double> levels = new TreeSet<>(input.heights());
    String given =
        origin
            + "the wind is given at "
            + Numbers.firstFew(levels.stream().map(Numbers::show).toList())
            + " m. ";
    if (givenHeight.isPresent()
        && Math.abs(within(levels, givenHeight.getAsDouble()) - givenHeight.getAsDouble())
            > HeightLevels.SAME_HEIGHT) {
      throw new BadInputException(given)
          .advising("%s must be one of these, or lie between two.", Setter.WIND_HEIGHT);
    }
    double[] wanted =
        (givenHeight.isPresent()
                ? givenHeight.stream()
                : farm.types().stream().mapToDouble(TurbineType::hubHeight))
            .map(height -> within(levels, height))
            .distinct()
            .toArray();
    if (wanted.length > 1) {
      boolean beyond =
          farm.types().stream()
              .anyMatch(
                  type ->
                      Math.abs(within(levels, type.hubHeight()) - type.hubHeight())
                          > HeightLevels.SAME_HEIGHT);
      String own = given + "Each hub has that at its own height";
      notices.accept(
          beyond && air().shear().isEmpty()
              ? new Notice("heights", own + ", or beyond them that at the nearest.")
                  .advising("To scale it, give %s.", Setter.SHEAR)
              : new Notice("heights", own + (beyond ? ", by the shear beyond them." : ".")));
      return OptionalDouble.empty();
    }
    HeightSpan span = HeightSpan.around(wanted[0], levels);
    notices.accept(
        new Notice(
            "heights",
            given
                + (span.isOneLevel()
                    ? "That at " + Numbers.show(wanted[0]) + " m is used."
                    : "It is interpolated to %s m, between %s and %s m."
                        .formatted(
                            Numbers.show(wanted[0]),
                            Numbers.show(span.lower()),
                            Numbers.show(span.upper())))));
    return OptionalDouble.of(wanted[0]);
  }

  /** Returns a height that lies between two levels as it is, and any other as the nearest level. */
  private static double within(NavigableSet<Double> levels, double height) {
    HeightSpan span = HeightSpan.around(height, levels);
    return span.isOneLevel() ? span.lower() : height;
  }

  private static boolean isEveryHubAt(Farm farm, double height) {
    return farm.types().stream()
        .allMatch(type -> Math.abs(type.hubHeight() - height) <= HeightLevels.SAME_HEIGHT);
  }
}
