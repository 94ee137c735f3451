package org.wakeline.empirical;

import java.util.List;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;

/** Frandsen's added intensity (2007), which IEC 61400-1 uses. */
public final class Frandsen extends EmpiricalProvider implements AddedTurbulenceProvider {

  private static final double CONE_SLOPE = Math.tan(Math.toRadians(21.6 / 2));

  /** Beside the rotor the bell would reach sideways for ever, so it ends at this angle. */
  private static final double WIDEST_VIEW = Math.toRadians(60);

  /** For ServiceLoader. */
  public Frandsen() {
    super(
        ModelInfo.of(
                "frandsen",
                "The fit of IEC 61400-1, with a bell in the view angle",
                "Frandsen (2007), Riso-R-1188(EN)")
            .with(
                Parameter.choice(
                    "edition",
                    "Frandsen's form, with CT, or that of IEC 61400-1:2005, with the speed",
                    "2007",
                    "2005"))
            .with(
                Parameter.choice(
                    "shape", "Frandsen's bell, or a uniform cone of 21.6 degrees", "bell", "cone"))
            .with(FormulaModel.FAR_WAKE));
  }

  @Override
  public AddedTurbulenceModel create(Settings settings) {
    boolean byThrust = settings.choice("edition").equals("2007");
    boolean bell = settings.choice("shape").equals("bell");
    return new FormulaModel(
        FormulaModel.THRUST_AND_AMBIENT,
        List.of(),
        source -> {
          Centre centre =
              byThrust
                  ? new Centre(1, 0.8 / Math.sqrt(source.thrustCoefficient()))
                  : new Centre(0.9, 0.3 * Math.sqrt(source.ambientSpeed()));
          return FormulaModel.tkeOf(
              bell ? new ViewAngle(centre, source.ambientTurbulence().streamwise()) : cone(centre),
              source);
        });
  }

  /** The added variance on the axis. */
  private record Centre(double factor, double decay) {
    double at(double x) {
      double root = 1.5 + decay * x;
      return factor / (root * root);
    }
  }

  private static TopHat cone(Centre centre) {
    return new TopHat() {
      @Override
      double value(double x) {
        return centre.at(x);
      }

      @Override
      public double reach(double x) {
        return CONE_SLOPE * x;
      }
    };
  }

  /** The total intensity is a bell in the angle from the axis. */
  private record ViewAngle(Centre centre, double ambient) implements AxisymmetricProfile {
    @Override
    public double at(double x, double r) {
      double angle = Math.atan(r / x);
      double widths = angle / width(x);
      double rise =
          (Math.sqrt(ambient * ambient + centre.at(x)) - ambient) * Math.exp(-widths * widths);
      return angle < WIDEST_VIEW && rise > 0 ? rise * (2 * ambient + rise) : 0;
    }

    /**
     * The bell is negligible at 3.04 widths. That radius peaks at 3.1 D near the rotor, dips, then
     * grows.
     */
    @Override
    public double reach(double x) {
      return Math.max(3.1, x * Math.tan(Math.min(WIDEST_VIEW, 3.04 * width(x))));
    }

    private static double width(double x) {
      return (Math.atan(1 / x) + Math.toRadians(10)) / 2;
    }
  }
}
