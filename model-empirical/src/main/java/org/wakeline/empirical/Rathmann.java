package org.wakeline.empirical;

import org.wakeline.api.BlockageModel;
import org.wakeline.api.BlockageProvider;
import org.wakeline.api.Settings;

/**
 * Rathmann's approximation of a vortex cylinder. Within one radius of the hub its half-angle takes
 * the wrong branch, so it is too small there, as in PyWake.
 */
public final class Rathmann extends EmpiricalProvider implements BlockageProvider {
  /** For ServiceLoader. */
  public Rathmann() {
    super(
        BlockageFormula.describe(
            "rathmann",
            "An approximate vortex cylinder",
            "Meyer Forsting et al. (2021), J. Phys. Conf. Ser. 1934, 012023"));
  }

  @Override
  public BlockageModel create(Settings settings) {
    return BlockageFormula.of(
        settings,
        ct -> {
          double induction = BlockageFormula.induction(ct);
          return (p, q) -> induction * shape(p, q);
        });
  }

  private static double shape(double p, double q) {
    // The squared sine of the angle that the rotor fills, seen from the point.
    double squared =
        Math.min(1, 4 * p * p / ((p * p + (q - 1) * (q - 1)) * (p * p + (q + 1) * (q + 1))));
    double ofHalfAngle = squared / (2 * (1 + Math.sqrt(1 - squared)));
    return BlockageFormula.onAxis(p) * (1 + p * p) * Math.sqrt(ofHalfAngle / (p * p + q * q + 1));
  }
}
