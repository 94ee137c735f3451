package org.wakeline.du;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.du.closure.DuClosure;
import org.wakeline.du.deficit.SuperGaussianDeficit;
import org.wakeline.du.ground.DuGroundCorrection;
import org.wakeline.du.ground.NoGroundCorrection;
import org.wakeline.du.parts.Closure;
import org.wakeline.du.parts.GroundCorrection;
import org.wakeline.du.parts.TkeSolver;
import org.wakeline.du.solver.AmbientDeficitTables;
import org.wakeline.du.solver.GreenSolver;
import org.wakeline.du.solver.MarchSolver;
import org.wakeline.du.solver.TableSolver;

/**
 * Binds {@link AddedTurbulenceModel} to the model of Du et al. (2025), as a singleton. Each of its
 * four parts can be replaced through {@code Modules.override}, and the others follow:
 *
 * <ul>
 *   <li>{@link AxisymmetricDeficitModel}, by default the Super-Gaussian of Eq. 16;
 *   <li>{@link Closure}, by default Eqs. 26 and 28;
 *   <li>{@link TkeSolver};
 *   <li>{@link GroundCorrection}.
 * </ul>
 */
public final class BastankhahDuModule extends AbstractModule {

  /** The built-in ways to solve Eq. 13. */
  public enum Solver {
    /** Interpolates marched fields: the fastest, and within 1 % of the peak from 2 D on. */
    TABLE,
    /** Steps Eq. 13 downstream for each wake, to 0.3 %. */
    MARCH,
    /** Integrates Eq. 14 at each point, as the paper does, to 0.1 %. */
    GREEN
  }

  /** The built-in ground corrections. */
  public enum Ground {
    /** The paper's, but dying out with the wake, so that the wakes of a farm can be summed. */
    FADED,
    /** Eq. 29 as printed. */
    PUBLISHED,
    /** None: the wake is axisymmetric. */
    NONE;

    GroundCorrection correction() {
      return switch (this) {
        case FADED -> DuGroundCorrection.FADED;
        case PUBLISHED -> DuGroundCorrection.PUBLISHED;
        case NONE -> new NoGroundCorrection();
      };
    }
  }

  private final Solver solver;
  private final Ground ground;

  /** Uses the table and the faded ground correction. */
  public BastankhahDuModule() {
    this(Solver.TABLE, Ground.FADED);
  }

  /** Uses this solver and this ground correction. */
  public BastankhahDuModule(Solver solver, Ground ground) {
    this.solver = solver;
    this.ground = ground;
  }

  // Instances and providers, not @Inject or @Provides: Guice then generates no classes, which
  // starts faster and spares hosts on Java 25 a warning about sun.misc.Unsafe.
  @Override
  protected void configure() {
    Provider<AxisymmetricDeficitModel> deficit = getProvider(AxisymmetricDeficitModel.class);
    Provider<Closure> closure = getProvider(Closure.class);
    Provider<TkeSolver> tkeSolver = getProvider(TkeSolver.class);
    Provider<GroundCorrection> correction = getProvider(GroundCorrection.class);

    bind(AxisymmetricDeficitModel.class)
        .toInstance(new SuperGaussianDeficit(SuperGaussianDeficit.DEFAULT_PRESSURE_RECOVERY));
    bind(Closure.class).toInstance(new DuClosure());
    bind(GroundCorrection.class).toInstance(ground.correction());
    bind(TkeSolver.class)
        .toProvider(() -> tkeSolver(deficit.get(), closure.get()))
        .in(Scopes.SINGLETON);
    bind(AddedTurbulenceModel.class)
        .toProvider(
            () ->
                new BastankhahDuModel(
                    deficit.get(), closure.get(), tkeSolver.get(), correction.get()))
        .in(Scopes.SINGLETON);
  }

  private TkeSolver tkeSolver(AxisymmetricDeficitModel deficit, Closure closure) {
    return switch (solver) {
      case TABLE ->
          deficit.readsAmbientIntensity()
              ? new AmbientDeficitTables(deficit, closure)
              : new TableSolver(deficit, closure);
      case MARCH -> new MarchSolver(deficit, closure);
      case GREEN -> new GreenSolver(deficit, closure);
    };
  }
}
