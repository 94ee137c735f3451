package org.wakeline.du.coupled;

import java.util.List;
import java.util.Optional;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Notice;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.du.shipped.ShippedTable;
import org.wakeline.du.thrust.Thrust;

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

  @Override
  public Optional<SeparatedWake> separated() {
    return solver.isDefault()
        ? Optional.of(ShippedTable.COUPLED_DEFICIT.of(this))
        : Optional.empty();
  }
}
