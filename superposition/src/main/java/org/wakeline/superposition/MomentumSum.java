package org.wakeline.superposition;

import java.util.ArrayList;
import java.util.List;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.Overlap;
import org.wakeline.api.WakeSource;

/**
 * The rule of Zong and Porté-Agel (2020): each wake counts by its convection speed over that of the
 * combined wake, Uc.
 *
 * <p>Each wake is taken as the Gaussian with its centre deficit and its turbine's thrust, which is
 * exact for the Gaussian models. Then Uc solves {@code Uc = U0 - Q / Uc}, a quadratic, so nothing
 * is iterated.
 */
final class MomentumSum implements DeficitSuperposition {

  /** Weaker wakes are added unweighted, so that a turbine far to the side has no say in Uc. */
  private static final double WEAK_SHARE_OF_AMBIENT = 0.01;

  /** Deficit models stop widening a wake at about this CT. */
  private static final double MAX_THRUST = 0.9;

  /** A Gaussian wake, whose strength is its centre deficit in m/s times its convection speed. */
  private record Gaussian(double strength, double variance, double y, double z) {}

  @Override
  public double speed(double ambientSpeed, Overlap deficits) {
    List<Gaussian> wakes = new ArrayList<>();
    double weak = 0;
    double weighted = 0;
    for (int i = 0; i < deficits.count(); i++) {
      WakeSource source = deficits.source(i);
      double loss = source.speed() * deficits.value(i);
      if (loss <= WEAK_SHARE_OF_AMBIENT * ambientSpeed) {
        weak += loss;
        continue;
      }
      double centre = Math.max(deficits.value(i), deficits.field(i).at(deficits.x(i), 0, 0));
      double convection = source.speed() * (1 - centre / 2);
      double variance =
          Math.min(source.thrustCoefficient(), MAX_THRUST)
              * source.diameter()
              * source.diameter()
              / (8 * centre * (2 - centre));
      wakes.add(
          new Gaussian(
              convection * source.speed() * centre, variance, deficits.y(i), deficits.z(i)));
      weighted += convection * loss;
    }
    if (wakes.isEmpty() || ambientSpeed == 0) {
      return Math.max(0, ambientSpeed - weak);
    }
    return Math.max(0, ambientSpeed - weak - weighted / combinedConvection(ambientSpeed, wakes));
  }

  private static double combinedConvection(double ambientSpeed, List<Gaussian> wakes) {
    double squares = 0;
    double total = 0;
    for (Gaussian a : wakes) {
      total += a.strength() * a.variance();
      for (Gaussian b : wakes) {
        double variance = a.variance() + b.variance();
        double distanceSquared =
            (a.y() - b.y()) * (a.y() - b.y()) + (a.z() - b.z()) * (a.z() - b.z());
        squares +=
            a.strength()
                * b.strength()
                * a.variance()
                * b.variance()
                / variance
                * Math.exp(-distanceSquared / (2 * variance));
      }
    }
    // With no root, the wakes lack more momentum than the plane can: U0 / 2 comes closest.
    double discriminant = ambientSpeed * ambientSpeed - 4 * squares / total;
    return (ambientSpeed + (discriminant > 0 ? Math.sqrt(discriminant) : 0)) / 2;
  }
}
