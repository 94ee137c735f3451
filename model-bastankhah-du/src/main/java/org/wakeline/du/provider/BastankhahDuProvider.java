package org.wakeline.du.provider;

import static org.wakeline.api.ValidatedRange.Quantity.DISTANCE;
import static org.wakeline.api.ValidatedRange.Quantity.THRUST_COEFFICIENT;
import static org.wakeline.api.ValidatedRange.Quantity.TOTAL_INTENSITY;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.Locale;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.ValidatedRange;
import org.wakeline.du.BastankhahDuModule;
import org.wakeline.du.BastankhahDuModule.Ground;
import org.wakeline.du.BastankhahDuModule.Solver;

/** Offers {@code bastankhah-du}, and builds its injector from the parameters. */
public final class BastankhahDuProvider implements AddedTurbulenceProvider {

  static final String PAPER = "Du, Zhu, Li, Ge, Li & Liu (2025), arXiv:2511.19881";
  static final Parameter GROUND_CORRECTION =
      Parameter.choice(
          "ground-correction",
          "Eq. 29, fading with the wake or as published",
          "faded",
          "published",
          "none");

  @Override
  public int spiVersion() {
    return 2;
  }

  @Override
  public ModelInfo info() {
    return ModelInfo.of(
            "bastankhah-du",
            "3-D added TKE from the wake's TKE budget",
            PAPER + ", after Bastankhah et al. (2024)")
        .with(
            Parameter.deficitModel(
                "deficit", "The deficit whose shear produces the TKE", "super-gaussian"))
        .with(Parameter.choice("solver", "How Eq. 13 is solved", "table", "march", "green"))
        .with(GROUND_CORRECTION)
        .with(
            ValidatedRange.of(THRUST_COEFFICIENT, 0.48, 0.83)
                .and(TOTAL_INTENSITY, 0.04, 0.094)
                .and(DISTANCE, 2, 15));
  }

  @Override
  public AddedTurbulenceModel create(Settings settings) {
    Module module =
        new BastankhahDuModule(
            Solver.valueOf(settings.choice("solver").toUpperCase(Locale.ROOT)), ground(settings));
    AxisymmetricDeficitModel deficit = settings.deficitModel("deficit");
    Module chosenDeficit =
        binder -> binder.bind(AxisymmetricDeficitModel.class).toProvider(() -> deficit);
    return Guice.createInjector(Modules.override(module).with(chosenDeficit))
        .getInstance(AddedTurbulenceModel.class);
  }

  static Ground ground(Settings settings) {
    return Ground.valueOf(settings.choice(GROUND_CORRECTION.name()).toUpperCase(Locale.ROOT));
  }
}
