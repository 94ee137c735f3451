package org.wakeline.empirical;

import org.wakeline.api.ModelInfo;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;

/** The top hat of Jensen (1983), with the thrust of Katic et al. (1986). */
public final class Jensen extends EmpiricalProvider implements WakeDeficitProvider {

  /** For ServiceLoader. */
  public Jensen() {
    super(
        new Growth(0.1, 0, true)
            .declaredIn(
                ModelInfo.of(
                    "jensen", "Top hat that widens linearly", "Jensen (1983); Katic et al. (1986)"))
            .with(FormulaModel.FAR_WAKE));
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    Growth growth = Growth.of(settings);
    return growth.model(
        Limit.THRUST_FOR_MOMENTUM,
        source ->
            profile(Momentum.deficit(Limit.THRUST_FOR_MOMENTUM.of(source)), growth.of(source))
                .toField(source.diameter(), 1));
  }

  private static TopHat profile(double rotorDeficit, double growth) {
    return new TopHat() {
      @Override
      double value(double x) {
        return rotorDeficit / (4 * reach(x) * reach(x));
      }

      @Override
      public double reach(double x) {
        return 0.5 + growth * x;
      }
    };
  }
}
