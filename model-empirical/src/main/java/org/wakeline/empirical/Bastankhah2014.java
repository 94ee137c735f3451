package org.wakeline.empirical;

import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.api.WakeSource;

/**
 * The Gaussian wake of Bastankhah and Porté-Agel (2014). The paper leaves k open; the default is
 * IEA Task 37's.
 */
public final class Bastankhah2014 extends EmpiricalProvider implements WakeDeficitProvider {

  static final double INITIAL_WIDTH = 0.2;

  /** For ServiceLoader. */
  public Bastankhah2014() {
    super(
        describe(
                ModelInfo.of(
                    "bastankhah-2014",
                    "Gaussian with a given growth rate",
                    "Bastankhah & Porte-Agel (2014), Renewable Energy 70, 116"),
                new Growth(Iea37.GROWTH, 0, true))
            .with(FormulaModel.FAR_WAKE));
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    return model(settings);
  }

  static ModelInfo describe(ModelInfo info, Growth growth) {
    return growth
        .declaredIn(info)
        .with(
            Parameter.number(
                "ceps",
                "Width at the rotor, over the square root of beta",
                INITIAL_WIDTH,
                0.05,
                1));
  }

  static WakeDeficitModel model(Settings settings) {
    Growth growth = Growth.of(settings);
    double initialWidth = settings.number("ceps");
    return growth.model(
        Limit.THRUST_FOR_WIDTH,
        source -> profile(source, growth, initialWidth).toField(source.diameter(), 1));
  }

  static LinearBell profile(WakeSource source, Growth growth, double initialWidth) {
    double ct = Limit.THRUST_FOR_WIDTH.of(source);
    return new LinearBell(ct, growth.of(source), initialWidth * Momentum.expansion(ct));
  }
}
