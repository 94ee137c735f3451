package org.wakeline.host.files;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.series.HeightLevels;

/** Settles shear, height and density: the user's come first, then the wind's, then the system's. */
final class WindPrecedence {

  private final String origin;
  private final WindInput input;
  private final Atmosphere stated;
  private final Atmosphere system;
  private final Consumer<Notice> notices;

  /** The system's atmosphere is unknown unless the input replaces the system's wind. */
  WindPrecedence(
      String origin,
      WindInput input,
      Atmosphere given,
      Atmosphere system,
      Consumer<Notice> notices) {
    this.origin = origin;
    this.input = input;
    this.stated = given.or(input.atmosphere());
    this.system = system;
    this.notices = notices;
  }

  OptionalDouble density() {
    return stated.or(system).density();
  }

  WindResource resourceFor(Farm farm) {
    OptionalDouble height =
        input.heights().size() > 1 ? OptionalDouble.of(pickHeight(farm)) : stated.height();
    Shear shear = shear(height);
    if (stated.or(system).shear().isEmpty()
        && height.isPresent()
        && !isEveryHubAt(farm, height.getAsDouble())) {
      notices.accept(
          new Notice(
              "height",
              "The wind is given at "
                  + Numbers.show(height.getAsDouble())
                  + " m, and is used unchanged at hub height. To scale it, give"
                  + " PlantReader.shear."));
    }
    WindResource resource = input.cases().of(farm, shear, height);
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
                  new BadInputException(
                      "A shear needs the height at which the speeds hold. Give"
                          + " PlantReader.windHeight.")));
    }
    Shear kept = new Shear(exponent, height.orElseGet(() -> system.height().orElseThrow()));
    notices.accept(
        new Notice(
            "system's shear",
            "The new wind keeps the system's shear of %s, and its speeds are taken to hold at %s m. Change that with PlantReader.shear and PlantReader.windHeight."
                .formatted(Numbers.show(exponent), Numbers.show(kept.referenceHeight()))));
    return kept;
  }

  private double pickHeight(Farm farm) {
    String heights =
        input.heights().stream().limit(20).map(Numbers::show).collect(Collectors.joining(", "));
    for (double height : input.heights()) {
      if (stated.height().isPresent()
          ? Math.abs(height - stated.height().getAsDouble()) <= HeightLevels.SAME_HEIGHT
          : isEveryHubAt(farm, height)) {
        notices.accept(
            new Notice(
                "heights",
                "%sthe wind is given at %s m. That at %s m is used."
                    .formatted(origin, heights, Numbers.show(height))));
        return height;
      }
    }
    throw new BadInputException(
        "%sthe wind is given at the heights %s m, and none is %s. Pick one with PlantReader.windHeight, and scale it to the hubs with PlantReader.shear."
            .formatted(
                origin,
                heights,
                stated.height().isPresent()
                    ? Numbers.show(stated.height().getAsDouble()) + " m"
                    : "that of every hub"));
  }

  private static boolean isEveryHubAt(Farm farm, double height) {
    return farm.types().stream()
        .allMatch(type -> Math.abs(type.hubHeight() - height) <= HeightLevels.SAME_HEIGHT);
  }
}
