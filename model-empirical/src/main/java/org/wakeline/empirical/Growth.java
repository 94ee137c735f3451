package org.wakeline.empirical;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.wakeline.api.BadInputException;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Notice;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeField;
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

  /** Published fits lie from about 0.02, offshore, to 0.1. */
  private static final double SLOWEST_PLAUSIBLE = 0.01;

  static Growth of(Settings settings) {
    double factor = settings.number("k-per-intensity");
    // A factor that was set to 0 switches the intensity off on purpose.
    if (factor == 0 && settings.isGiven("intensity") && !settings.isGiven("k-per-intensity")) {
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
    return constant + factor * intensity(source);
  }

  double intensity(WakeSource source) {
    return waked
        ? source.turbulence().streamwise() * Math.min(1, source.speed() / source.ambientSpeed())
        : source.ambientTurbulence().streamwise();
  }

  /** Returns the model of a formula that grows so, and takes its CT within a limit. */
  WakeDeficitModel model(Limit thrust, Function<WakeSource, WakeField> formula) {
    FormulaModel fit = new FormulaModel(inputs(), List.of(thrust), formula);
    return new WakeDeficitModel() {
      @Override
      public WakeField wakeOf(WakeSource source) {
        return fit.wakeOf(source);
      }

      @Override
      public Set<SourceInput> inputs() {
        return fit.inputs();
      }

      @Override
      public List<Notice> notices(WakeSource source) {
        List<Notice> notices = new ArrayList<>(fit.notices(source));
        if (factor == 0 && !waked) {
          notices.add(
              new Notice(
                  "idle intensity",
                  "The parameter intensity changes nothing while k-per-intensity is 0."));
        }
        if (source.shedsWake() && of(source) < SLOWEST_PLAUSIBLE) {
          notices.add(
              new Notice(
                  "slow growth",
                  String.format(
                      Locale.ROOT,
                      "The wake growth rate of %.4f is implausible: fits to real wakes lie from"
                          + " about 0.02 to 0.1, so this one overstates the loss. Check that k and"
                          + " its factor on the intensity are not swapped.",
                      of(source))));
        }
        return notices;
      }
    };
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
