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
   * @param streamwiseIntensity a fraction, from 0 to 1.28: that at the rotor, or the undisturbed
   *     one if the model {@link #readsAmbientIntensity}
   */
  AxisymmetricProfile profile(double thrustCoefficient, double streamwiseIntensity);

  /**
   * Tells whether {@link #profile} takes the undisturbed intensity, not that at the rotor. A model
   * says so by naming only that one among its {@link #inputs}. A TKE model that it drives then
   * passes the same, so that both see one wake.
   *
   * @since SPI 2
   */
  default boolean readsAmbientIntensity() {
    Set<SourceInput> inputs = inputs();
    return inputs.contains(SourceInput.AMBIENT_TURBULENCE)
        && !inputs.contains(SourceInput.TURBULENCE);
  }

  /**
   * Tells whether the model follows the total intensity alone. {@link #profile} is then given 1.28
   * times that, whatever the source's streamwise intensity.
   *
   * @since SPI 2
   */
  default boolean readsTotalIntensity() {
    return false;
  }

  /** Returns the profile for the source, in metres. */
  @Override
  default WakeField wakeOf(WakeSource source) {
    if (!source.shedsWake()) {
      return WakeField.none();
    }
    TurbulenceIntensity intensity =
        readsAmbientIntensity() ? source.ambientTurbulence() : source.turbulence();
    double streamwise =
        readsTotalIntensity()
            ? TurbulenceIntensity.STREAMWISE_OVER_TOTAL * intensity.total()
            : intensity.streamwise();
    return profile(source.thrustCoefficient(), streamwise).toField(source.diameter(), 1);
  }

  @Override
  default Set<SourceInput> inputs() {
    return EnumSet.of(SourceInput.THRUST_COEFFICIENT, SourceInput.TURBULENCE);
  }
}
