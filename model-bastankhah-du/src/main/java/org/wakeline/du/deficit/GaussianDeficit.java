package org.wakeline.du.deficit;

import java.util.List;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;
import org.wakeline.du.thrust.Thrust;

/** The far-wake Gaussian of Eq. 17, carried back to the rotor. */
public final class GaussianDeficit implements AxisymmetricDeficitModel {

  /** At this σ the centre deficit is momentum theory's, which it may not pass. */
  private static final double MIN_WIDTH = 1 / Math.sqrt(8);

  @Override
  public AxisymmetricProfile profile(double thrustCoefficient, double streamwiseIntensity) {
    return GaussianWake.of(Thrust.limited(thrustCoefficient), streamwiseIntensity, MIN_WIDTH);
  }

  @Override
  public List<Notice> notices(WakeSource source) {
    return Thrust.notices(source);
  }
}
