package org.wakeline.du;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Notice;
import org.wakeline.api.SeparatedWake;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.du.closure.DuClosure;
import org.wakeline.du.deficit.SuperGaussianDeficit;
import org.wakeline.du.ground.DuGroundCorrection;
import org.wakeline.du.parts.Closure;
import org.wakeline.du.parts.GroundCorrection;
import org.wakeline.du.parts.TkeSolver;
import org.wakeline.du.shipped.ShippedTable;
import org.wakeline.du.solver.TableSolver;
import org.wakeline.du.thrust.Thrust;

/** The model, put together from its four parts. */
record BastankhahDuModel(
    AxisymmetricDeficitModel deficit, Closure closure, TkeSolver solver, GroundCorrection ground)
    implements AddedTurbulenceModel {

  @Override
  public WakeField wakeOf(WakeSource source) {
    if (!source.shedsWake()) {
      return WakeField.none();
    }
    double ct = Thrust.limited(source.thrustCoefficient());
    TurbulenceIntensity intensity = intensityFor(source);
    AxisymmetricProfile profile = deficit.profile(ct, intensity.streamwise());
    return new AddedTkeField(source, solver.solve(ct, intensity), ground, x -> profile.at(x, 0));
  }

  @Override
  public List<Notice> notices(WakeSource source) {
    List<Notice> notices = new ArrayList<>(Thrust.notices(source));
    notices.addAll(
        deficit.notices(
            source.toBuilder()
                .thrustCoefficient(Thrust.limited(source.thrustCoefficient()))
                .build()));
    notices.addAll(closure.notices(source.turbulence().total()));
    return Notice.distinct(notices);
  }

  @Override
  public Optional<SeparatedWake> separated() {
    boolean isDefault =
        deficit instanceof SuperGaussianDeficit paper
            && paper.isDefault()
            && closure instanceof DuClosure
            && solver instanceof TableSolver
            && ground == DuGroundCorrection.FADED;
    return isDefault ? Optional.of(ShippedTable.BASTANKHAH_DU.of(this)) : Optional.empty();
  }

  /**
   * Returns the streamwise intensity that the deficit reads, and the total at the rotor for the
   * closure.
   */
  private TurbulenceIntensity intensityFor(WakeSource source) {
    TurbulenceIntensity read =
        deficit.readsAmbientIntensity() ? source.ambientTurbulence() : source.turbulence();
    if (!deficit.readsAmbientIntensity() || read.equals(source.turbulence())) {
      return deficit.readsTotalIntensity() ? TurbulenceIntensity.total(read.total()) : read;
    }
    double streamwise =
        Math.min(
            1,
            deficit.readsTotalIntensity()
                ? TurbulenceIntensity.STREAMWISE_OVER_TOTAL * read.total()
                : read.streamwise());
    // The total is raised if it could not hold the streamwise part.
    return TurbulenceIntensity.totalAndStreamwise(
        Math.max(source.turbulence().total(), streamwise / 1.73), streamwise);
  }
}
