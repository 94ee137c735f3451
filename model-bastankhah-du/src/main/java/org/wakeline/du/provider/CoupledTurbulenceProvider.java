package org.wakeline.du.provider;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Settings;
import org.wakeline.du.CoupledWakeModule;
import org.wakeline.du.coupled.CoupledParameters;
import org.wakeline.du.coupled.CoupledSolver;

/** Offers the turbulence model {@code coupled}, and builds its injector from the parameters. */
public final class CoupledTurbulenceProvider implements AddedTurbulenceProvider {
  @Override
  public int spiVersion() {
    return 2;
  }

  @Override
  public ModelInfo info() {
    return CoupledParameters.info("3-D added TKE, solved together with its own deficit")
        .with(BastankhahDuProvider.GROUND_CORRECTION)
        .withOwnDeficit(CoupledParameters.ID);
  }

  @Override
  public AddedTurbulenceModel create(Settings settings) {
    Module module = new CoupledWakeModule(BastankhahDuProvider.ground(settings));
    CoupledSolver solver = CoupledParameters.solver(settings);
    Module chosenSolver = binder -> binder.bind(CoupledSolver.class).toProvider(() -> solver);
    return Guice.createInjector(Modules.override(module).with(chosenSolver))
        .getInstance(AddedTurbulenceModel.class);
  }
}
