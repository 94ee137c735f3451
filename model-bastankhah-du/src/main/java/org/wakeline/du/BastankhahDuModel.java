package org.wakeline.du;

import java.util.ArrayList;
import java.util.List;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.Notice;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.du.deficit.Thrust;
import org.wakeline.du.parts.Closure;
import org.wakeline.du.parts.GroundCorrection;
import org.wakeline.du.parts.TkeSolver;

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
    TurbulenceIntensity intensity =
        deficit.readsAmbientIntensity() ? withAmbientDeficit(source) : source.turbulence();
    return new AddedTkeField(
        source, solver.solve(ct, intensity), ground, deficit.profile(ct, intensity.streamwise()));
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

  /** The closure keeps the TKE at the rotor, unless that could not hold the streamwise part. */
  private static TurbulenceIntensity withAmbientDeficit(WakeSource source) {
    if (source.turbulence().equals(source.ambientTurbulence())) {
      return source.turbulence();
    }
    double streamwise = Math.min(1, source.ambientTurbulence().streamwise());
    return TurbulenceIntensity.totalAndStreamwise(
        Math.max(source.turbulence().total(), streamwise / 1.73), streamwise);
  }
}
