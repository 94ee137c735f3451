package org.wakeline.api;

import java.util.EnumSet;
import java.util.Set;

/**
 * A deficit that is axisymmetric, defined from the rotor onward and, in rotor units, a function of
 * thrust and intensity alone. Any such model can drive a TKE model, which needs its shear all the
 * way from the rotor: so the profile must be continuous in r.
 */
public interface AxisymmetricDeficitModel extends WakeDeficitModel {

  /**
   * Returns the deficit, a fraction.
   *
   * @param thrustCoefficient above 0, and at most {@link WakeSource#MAX_THRUST_COEFFICIENT}
   * @param streamwiseIntensity a fraction, from 0 to 1.28
   */
  AxisymmetricProfile profile(double thrustCoefficient, double streamwiseIntensity);

  /** Returns the profile for the state at the rotor, in metres. */
  @Override
  default WakeField wakeOf(WakeSource source) {
    return source.shedsWake()
        ? profile(source.thrustCoefficient(), source.turbulence().streamwise())
            .toField(source.diameter(), 1)
        : WakeField.none();
  }

  @Override
  default Set<SourceInput> inputs() {
    return EnumSet.of(SourceInput.THRUST_COEFFICIENT, SourceInput.TURBULENCE);
  }
}
