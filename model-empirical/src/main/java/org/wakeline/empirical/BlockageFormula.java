package org.wakeline.empirical;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.InductionField;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Notice;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * A blockage that is axisymmetric, and as much a speed-up downstream as a slow-down upstream.
 *
 * @param formula gives, for a CT, the slow-down upstream by the distances from the rotor's plane
 *     and from its axis, both in radii
 * @param isMirrored whether the ground has an image
 */
record BlockageFormula(DoubleFunction<DoubleBinaryOperator> formula, boolean isMirrored)
    implements BlockageModel {
  /** In radii. In the rotor's plane the two signs meet, and the formulas are 0 / 0. */
  private static final double IN_THE_PLANE = 1e-10;

  static ModelInfo describe(String id, String summary, String citation) {
    return ModelInfo.of(id, summary, citation)
        .with(
            Parameter.choice(
                "ground", "Whether a mirror image stands for the ground", "mirror", "none"));
  }

  static BlockageModel of(Settings settings, DoubleFunction<DoubleBinaryOperator> formula) {
    return new BlockageFormula(formula, settings.choice("ground").equals("mirror"));
  }

  /** Madsen's fit of the induction, which both models were calibrated with. */
  static double induction(double ct) {
    return ct * (0.2460 + ct * (0.0586 + ct * 0.0883));
  }

  /**
   * A vortex cylinder's induction on its axis, {@code 1 - p / √(1 + p²)}, in a form that keeps its
   * digits.
   */
  static double onAxis(double p) {
    double root = Math.sqrt(1 + p * p);
    return 1 / (root * (root + p));
  }

  @Override
  public InductionField inductionOf(WakeSource source) {
    if (!source.shedsWake()) {
      return (x, y, z) -> 0;
    }
    DoubleBinaryOperator upstream = formula.apply(Limit.THRUST_FOR_MOMENTUM.of(source));
    double perRadius = 2 / source.diameter();
    return (x, y, z) -> {
      double p = Math.abs(x) * perRadius;
      double q = Math.sqrt(y * y + z * z) * perRadius;
      return p > IN_THE_PLANE && p + q < WakeField.FARTHEST
          ? Math.copySign(upstream.applyAsDouble(p, q), -x)
          : 0;
    };
  }

  @Override
  public List<Notice> notices(WakeSource source) {
    return Limit.notices(source, List.of(Limit.THRUST_FOR_MOMENTUM));
  }
}
