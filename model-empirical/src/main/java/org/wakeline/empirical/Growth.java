package org.wakeline.empirical;

import java.util.Set;
import org.wakeline.api.BadInputException;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeSource;

/**
 * A wake's growth rate, {@code k + factor × I}.
 *
 * @param constant k
 * @param factor on the streamwise intensity
 * @param waked whether I is that at the rotor, taken over the ambient speed as Niayifar does
 */
record Growth(double constant, double factor, boolean waked) {

  /** Niayifar and Porté-Agel (2016), Eq. 15. */
  static final Growth NIAYIFAR = new Growth(0.003678, 0.3837, true);

  static Growth of(Settings settings) {
    double factor = settings.number("k-per-intensity");
    if (factor == 0 && settings.isGiven("intensity")) {
      throw new BadInputException(
          "The parameter intensity has no effect while k-per-intensity is 0. Set that too, or leave"
              + " it out.");
    }
    return new Growth(settings.number("k"), factor, settings.choice("intensity").equals("waked"));
  }

  /** Declares the parameters, with this growth as their default. */
  ModelInfo declaredIn(ModelInfo info) {
    return info.with(
            Parameter.number("k", "Wake growth rate, or its constant part", constant, 0, 1))
        .with(
            Parameter.number(
                "k-per-intensity",
                "Growth added for each unit of streamwise intensity",
                factor,
                0,
                10))
        .with(
            Parameter.choice(
                "intensity", "The intensity that drives the growth", "waked", "ambient"));
  }

  double of(WakeSource source) {
    double intensity =
        waked
            ? source.turbulence().streamwise() * Math.min(1, source.speed() / source.ambientSpeed())
            : source.ambientTurbulence().streamwise();
    return constant + factor * intensity;
  }

  Set<SourceInput> inputs() {
    if (factor == 0) {
      return Set.of(SourceInput.THRUST_COEFFICIENT);
    }
    return waked
        ? Set.of(
            SourceInput.THRUST_COEFFICIENT,
            SourceInput.TURBULENCE,
            SourceInput.SPEED,
            SourceInput.AMBIENT_SPEED)
        : Set.of(SourceInput.THRUST_COEFFICIENT, SourceInput.AMBIENT_TURBULENCE);
  }
}
