package org.wakeline.empirical;

import java.util.List;
import java.util.Set;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;

/**
 * The benchmark Gaussian of IEA Wind Task 37. Every running turbine has CT = 8/9, whatever its
 * curve says.
 */
public final class Iea37 extends EmpiricalProvider implements WakeDeficitProvider {

  static final double GROWTH = 0.0324555;

  private static final AxisymmetricProfile PROFILE =
      new LinearBell(8.0 / 9, GROWTH, 1 / Math.sqrt(8)) {
        /** The benchmark is quoted to eleven digits, so its tail counts down to 1e-11. */
        @Override
        public double reach(double x) {
          return 7 * width(x);
        }
      };

  /** For ServiceLoader. */
  public Iea37() {
    super(
        ModelInfo.of(
            "iea37",
            "Benchmark Gaussian with CT fixed at 8/9",
            "Baker et al. (2019), IEA Wind Task 37 case studies"));
  }

  @Override
  public WakeDeficitModel create(Settings settings) {
    return new FormulaModel(Set.of(), List.of(), source -> PROFILE.toField(source.diameter(), 1));
  }
}
