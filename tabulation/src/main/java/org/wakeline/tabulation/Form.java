package org.wakeline.tabulation;

import java.util.List;
import java.util.Optional;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;

/**
 * Which intensity shapes a model's wake, and what sets its size.
 *
 * @param sizedByAmbient whether a TKE grows with the undisturbed speed, not that at the rotor
 */
record Form(Form.Intensity intensity, boolean sizedByAmbient, List<Scale> scales) {

  /** The total intensities that models read. */
  enum Intensity {
    UNDISTURBED,
    AT_ROTOR,
    /** That of the TKE at the rotor, over the undisturbed speed. */
    OVER_AMBIENT_SPEED;

    double of(double atRotor, double speed, double ambientSpeed, double ambientTke) {
      return switch (this) {
        case AT_ROTOR -> atRotor;
        case UNDISTURBED -> Math.sqrt(ambientTke / 1.5) / ambientSpeed;
        case OVER_AMBIENT_SPEED -> atRotor * Math.min(1, speed / ambientSpeed);
      };
    }
  }

  // A source in a wake, at which all of those differ.
  private static final double THRUST = 0.75;
  private static final double SPEED = 8;
  private static final double AMBIENT_SPEED = 10;
  private static final double AT_ROTOR = 0.12;
  private static final double AMBIENT = 0.07;

  /** Returns the form of the tables that providers ship. */
  static Form usual(FieldKind kind) {
    return new Form(Intensity.AT_ROTOR, false, kind.scales);
  }

  /**
   * Finds the form under which a waked source sheds the wake of one that stands alone, if there is
   * any.
   */
  static Optional<Form> of(WakeModel model, FieldKind kind) {
    double waked = probe(model, THRUST, SPEED, AT_ROTOR, AMBIENT_SPEED, AMBIENT);
    // The other forms take any effect of the ambient intensity for a share of its TKE, so they come
    // last.
    boolean readsAmbient =
        waked != probe(model, THRUST, SPEED, AT_ROTOR, AMBIENT_SPEED, AMBIENT / 2);
    for (Intensity intensity : List.of(Intensity.values()).subList(readsAmbient ? 0 : 1, 3)) {
      double read =
          intensity.of(
              AT_ROTOR,
              SPEED,
              AMBIENT_SPEED,
              TurbulenceIntensity.total(AMBIENT).tke(AMBIENT_SPEED));
      for (double speed : new double[] {SPEED, AMBIENT_SPEED}) {
        double ambient =
            intensity == Intensity.UNDISTURBED ? read : AMBIENT * AMBIENT_SPEED / speed;
        double alone =
            probe(model, THRUST, 1, read, 1, ambient) * (kind == FieldKind.TKE ? speed * speed : 1);
        if (Math.abs(alone - waked) <= 1e-6 * Math.abs(waked)) {
          return Optional.of(
              new Form(
                  intensity,
                  speed != SPEED,
                  kind == FieldKind.TKE ? scalesOfTke(model, intensity) : kind.scales));
        }
      }
    }
    return Optional.empty();
  }

  boolean readsAmbient() {
    return sizedByAmbient || intensity != Intensity.AT_ROTOR;
  }

  private static List<Scale> scalesOfTke(WakeModel model, Intensity intensity) {
    double calm = intensity == Intensity.UNDISTURBED ? AT_ROTOR : 0;
    // Half of a light thrust gives a quarter of the TKE of shear.
    Scale own =
        probe(model, 0.02, 1, AT_ROTOR, 1, calm) > 0.3 * probe(model, 0.04, 1, AT_ROTOR, 1, calm)
            ? Scale.THRUST
            : Scale.SHEAR;
    return calm > 0
            || probe(model, THRUST, 1, AT_ROTOR, 1, 0)
                == probe(model, THRUST, 1, AT_ROTOR, 1, AMBIENT)
        ? List.of(own)
        : List.of(own, Scale.BACKGROUND);
  }

  private static double probe(
      WakeModel model,
      double thrust,
      double speed,
      double atRotor,
      double ambientSpeed,
      double ambient) {
    WakeField wake =
        model.wakeOf(
            WakeSource.builder()
                .diameter(1)
                .hubHeight(1)
                .thrustCoefficient(thrust)
                .speed(speed)
                .turbulence(TurbulenceIntensity.total(atRotor))
                .ambient(ambientSpeed, TurbulenceIntensity.total(ambient))
                .build());
    return wake.rotorAverage(4, 0.3, 0, 1) + wake.rotorAverage(11, 0.6, 0, 1);
  }
}
