package org.wakeline.host.files;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.host.text.Numbers;

/** The air density that a plant was given, and whether any turbine made use of it. */
final class Air {

  static final double STANDARD = 1.225;

  private final OptionalDouble given;
  private final Consumer<Notice> notices;
  private boolean used;

  Air(OptionalDouble given, Consumer<Notice> notices) {
    this.given = given;
    this.notices = notices;
  }

  boolean isGiven() {
    return given.isPresent();
  }

  /** Returns the density in kg/m³, with a notice if it has to be assumed. */
  double use() {
    used = true;
    if (given.isEmpty()) {
      notices.accept(
          new Notice(
              "density",
              "The air density is taken as "
                  + STANDARD
                  + " kg/m^3. Set another with --air-density."));
    }
    return given.orElse(STANDARD);
  }

  void noticeIfUnused() {
    if (given.isPresent() && !used) {
      notices.accept(
          new Notice(
              "density",
              "The air density of "
                  + Numbers.show(given.getAsDouble())
                  + " kg/m^3 is not used: these power curves are taken as they are."));
    }
  }
}
