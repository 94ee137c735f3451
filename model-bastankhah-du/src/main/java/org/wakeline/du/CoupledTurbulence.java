package org.wakeline.du;

import java.util.List;
import java.util.Optional;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.Notice;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.du.coupled.CoupledSolver;
import org.wakeline.du.ground.DuGroundCorrection;
import org.wakeline.du.parts.GroundCorrection;
import org.wakeline.du.shipped.ShippedTable;
import org.wakeline.du.thrust.Thrust;

/** The added TKE of the coupled wake, made three-dimensional by the paper's ground correction. */
record CoupledTurbulence(CoupledSolver solver, GroundCorrection ground)
    implements AddedTurbulenceModel {
  @Override
  public WakeField wakeOf(WakeSource source) {
    if (!source.shedsWake()) {
      return WakeField.none();
    }
    CoupledSolver.Fields fields =
        solver.solve(source.thrustCoefficient(), source.turbulence().total());
    return new AddedTkeField(source, fields.tke(), ground, fields.deficit()::peak);
  }

  @Override
  public List<Notice> notices(WakeSource source) {
    return Thrust.notices(source);
  }

  @Override
  public Optional<SeparatedWake> separated() {
    return solver.isDefault() && ground == DuGroundCorrection.FADED
        ? Optional.of(ShippedTable.COUPLED_TKE.of(this))
        : Optional.empty();
  }
}
