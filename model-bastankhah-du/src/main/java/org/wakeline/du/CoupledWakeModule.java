package org.wakeline.du;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.du.coupled.CoupledClosure;
import org.wakeline.du.coupled.CoupledDeficit;
import org.wakeline.du.coupled.CoupledSolver;
import org.wakeline.du.parts.GroundCorrection;

/**
 * Binds {@link AxisymmetricDeficitModel} and {@link AddedTurbulenceModel} to the coupled wake,
 * Wakeline's own model, as singletons with the fitted constants. Its {@link GroundCorrection} can
 * be replaced through {@code Modules.override}.
 */
public final class CoupledWakeModule extends AbstractModule {
  private final BastankhahDuModule.Ground ground;

  /** Uses the faded ground correction. */
  public CoupledWakeModule() {
    this(BastankhahDuModule.Ground.FADED);
  }

  /** Uses this ground correction. */
  public CoupledWakeModule(BastankhahDuModule.Ground ground) {
    this.ground = ground;
  }

  @Override
  protected void configure() {
    Provider<CoupledSolver> solver = getProvider(CoupledSolver.class);
    Provider<GroundCorrection> correction = getProvider(GroundCorrection.class);
    bind(GroundCorrection.class).toInstance(ground.correction());
    bind(CoupledSolver.class).toProvider(() -> CoupledSolver.tabulated(CoupledClosure.FITTED));
    bind(AxisymmetricDeficitModel.class)
        .toProvider(() -> new CoupledDeficit(solver.get()))
        .in(Scopes.SINGLETON);
    bind(AddedTurbulenceModel.class)
        .toProvider(() -> new CoupledTurbulence(solver.get(), correction.get()))
        .in(Scopes.SINGLETON);
  }
}
