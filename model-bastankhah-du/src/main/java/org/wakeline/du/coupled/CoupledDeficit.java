package org.wakeline.du.coupled;

import java.util.List;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Notice;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.du.deficit.Thrust;

/** The deficit of the coupled wake, which reads the total intensity alone. */
public record CoupledDeficit(CoupledSolver solver) implements AxisymmetricDeficitModel {
  @Override
  public AxisymmetricProfile profile(double thrustCoefficient, double streamwiseIntensity) {
    return solver.deficit(
        thrustCoefficient, streamwiseIntensity / TurbulenceIntensity.STREAMWISE_OVER_TOTAL);
  }

  @Override
  public boolean readsTotalIntensity() {
    return true;
  }

  @Override
  public List<Notice> notices(WakeSource source) {
    return Thrust.notices(source);
  }
}
