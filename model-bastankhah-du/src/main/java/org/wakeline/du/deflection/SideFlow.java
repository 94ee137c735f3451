package org.wakeline.du.deflection;

import org.wakeline.api.CentreLine;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/**
 * A wake drifts with a side flow that decays as its centre deficit does. The parts are published,
 * but their sum, the secondary steering and the mixing are ours.
 *
 * @param skew the factor on the initial skew of Bastankhah and Porté-Agel (2016)
 * @param secondary the skew that a wake takes on, over its rotor's crossflow
 * @param mixing the squared total intensity that a rotor's own skew is worth, over that skew's
 *     square
 */
public record SideFlow(double skew, double secondary, double mixing) implements DeflectionModel {
  @Override
  public CentreLine centreLineOf(WakeSource source, WakeField deficit) {
    double atRotor = momentumDeficit(source.thrustCoefficient());
    double own = ownSkew(source);
    double total = own + secondary * Math.toRadians(source.crossflow());
    return source.shedsWake() && atRotor > 0 && (own != 0 || total != 0)
        ? new DriftLine(deficit, source.diameter(), atRotor, own, total)
        : CentreLine.straight();
  }

  @Override
  public double mixingIntensity(WakeSource source) {
    return source.shedsWake() ? Math.min(1, Math.sqrt(mixing) * Math.abs(ownSkew(source))) : 0;
  }

  private double ownSkew(WakeSource source) {
    double yaw = Math.toRadians(source.yaw());
    double cosine = Math.cos(yaw);
    return skew * 0.3 * yaw / cosine * momentumDeficit(source.thrustCoefficient() * cosine);
  }

  /** This is {@code 1 - √(1 - CT)}. From a CT of 1 on, the wind stands still. */
  private static double momentumDeficit(double ct) {
    return ct < 1 ? ct / (1 + Math.sqrt(1 - ct)) : 1;
  }
}
