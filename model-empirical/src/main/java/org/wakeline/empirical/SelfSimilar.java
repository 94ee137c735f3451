package org.wakeline.empirical;

import java.util.function.DoubleBinaryOperator;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.BlockageProvider;
import org.wakeline.api.Settings;

/**
 * The self-similar induction zone of Troldborg and Meyer Forsting (2017), with the constants of
 * 2020 as PyWake has them. FOXES has the opposite sign on the sine.
 */
public final class SelfSimilar extends EmpiricalProvider implements BlockageProvider {
  // In radii: from the first to the second, the near field's factor on CT gives way to the far
  // one's.
  private static final double NEAR = BlockageFormula.onAxis(1);
  private static final double FAR = BlockageFormula.onAxis(6);

  /** Beyond this argument the hyperbolic secant is its leading exponential, to 1e-7. */
  private static final double TAIL = 8;

  /** For ServiceLoader. */
  public SelfSimilar() {
    super(
        BlockageFormula.describe(
            "self-similar",
            "A fit to simulations of the induction zone",
            "Troldborg & Meyer Forsting (2017), Wind Energy 20, 2011; refitted in"
                + " doi:10.1016/j.renene.2023.05.129"));
  }

  @Override
  public BlockageModel create(Settings settings) {
    return BlockageFormula.of(settings, SelfSimilar::upstream);
  }

  private static DoubleBinaryOperator upstream(double ct) {
    double near = 1.336 + ct * (-1.524 + ct * (2.627 - 1.381 * ct));
    double far = 1.116 + 0.06489 * Math.sin((ct - 0.4911) / 0.1577);
    return (p, q) -> {
      double axial = BlockageFormula.onAxis(p);
      double blend = Math.max(0, Math.min(1, (NEAR - axial) / (NEAR - FAR)));
      double across = Math.sqrt(2) * q / (0.672 * p + 0.4897);
      double logOfSecant =
          Math.log(2) - across - (across < TAIL ? Math.log(1 + Math.exp(-2 * across)) : 0);
      return BlockageFormula.induction(ct * (near + blend * (far - near)))
          * axial
          * Math.exp(8.0 / 9 * logOfSecant);
    };
  }
}
