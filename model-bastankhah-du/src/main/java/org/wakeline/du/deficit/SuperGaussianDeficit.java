package org.wakeline.du.deficit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Notice;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.WakeSource;
import org.wakeline.du.shipped.ShippedTable;
import org.wakeline.du.thrust.Thrust;

/** The deficit of Eqs. 16 to 23, which turns from a near top hat into a Gaussian. */
public final class SuperGaussianDeficit implements AxisymmetricDeficitModel {

  /** The paper never gives x0, so this is our assumption. */
  public static final double DEFAULT_PRESSURE_RECOVERY = 1;

  private final double pressureRecovery;

  /** Makes the model for an x0, in rotor diameters. */
  public SuperGaussianDeficit(double pressureRecovery) {
    this.pressureRecovery = pressureRecovery;
  }

  @Override
  public AxisymmetricProfile profile(double thrustCoefficient, double streamwiseIntensity) {
    double ct = Thrust.limited(thrustCoefficient);
    double onset = farWakeOnset(ct, streamwiseIntensity);
    GaussianWake far = GaussianWake.of(ct, streamwiseIntensity, 0);
    return new SuperGaussianWake(
        far, Math.min(pressureRecovery, onset / 2), onset, Thrust.deficit(ct), far.at(onset, 0));
  }

  @Override
  public List<Notice> notices(WakeSource source) {
    List<Notice> notices = new ArrayList<>(Thrust.notices(source));
    double onset =
        farWakeOnset(Thrust.limited(source.thrustCoefficient()), source.turbulence().streamwise());
    if (pressureRecovery > onset / 2) {
      notices.add(
          new Notice(
              "super-gaussian x0",
              "In very turbulent air the near wake is short, so super-gaussian cuts x0, the"
                  + " distance at which the pressure has recovered, to half of it. This is usual"
                  + " inside a farm."));
    }
    return notices;
  }

  /** Eq. 17. The tiny term keeps it finite with neither thrust nor turbulence. */
  private static double farWakeOnset(double ct, double streamwiseIntensity) {
    double s = Math.sqrt(1 - ct);
    return (1 + s) / (Math.sqrt(2) * (2.32 * streamwiseIntensity + 0.154 * (1 - s)) + 1e-100);
  }

  @Override
  public Optional<SeparatedWake> separated() {
    return isDefault() ? Optional.of(ShippedTable.SUPER_GAUSSIAN.of(this)) : Optional.empty();
  }

  /** Tells whether x0 is the default. */
  public boolean isDefault() {
    return pressureRecovery == DEFAULT_PRESSURE_RECOVERY;
  }
}
