package org.wakeline.host.solver;

import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Internal;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.LocalWind;

/**
 * Reads one flow at many points. It is fastest if they run from upstream to downstream. Each thread
 * needs its own.
 */
@Internal
public final class FlowProbe {
  private final CaseWakes wakes;
  private final WakesAtPlace deficits;
  private final WakesAtPlace addedTke;
  private final @Nullable Induction induction;

  /** Makes a probe for a solved case. */
  public FlowProbe(FarmFlow flow) {
    wakes = flow.wakes();
    deficits = wakes.finder(wakes.deficits);
    addedTke = wakes.finder(wakes.addedTke);
    induction =
        wakes
            .rotors
            .solver
            .models()
            .blockage()
            .map(model -> new Induction(wakes, model))
            .orElse(null);
  }

  /** Returns the flow at a point east, north and above ground, in m. */
  public FarmFlow.Sample at(double east, double north, double height) {
    if (!(height > 0 && height <= 1e5 && Math.abs(east) + Math.abs(north) <= 1e9)) {
      throw new BadInputException(
          "The point (%s, %s, %s) m must be finite, and lie above ground."
              .formatted(Numbers.show(east), Numbers.show(north), Numbers.show(height)));
    }
    Ambient ambient = wakes.rotors.ambient;
    ModelSet models = wakes.rotors.solver.models();
    double x = wakes.frame.downstream(east, north);
    double y = wakes.frame.left(east, north);
    LocalWind here = ambient.at(east, north, height);
    double ambientSpeed = ambient.speed(here, height);
    TurbulenceIntensity ambientIntensity = ambient.intensity(here);
    double ambientTke = ambientIntensity.tke(ambientSpeed);
    double speed = Sums.speed(models, ambientSpeed, deficits.find(x, y, 0).evaluate(y, height, 0));
    if (induction != null) {
      speed = Induction.slowed(speed, induction.at(x, y, height), ambientSpeed);
    }
    double total = Sums.tke(models, ambientTke, addedTke.find(x, y, 0).evaluate(y, height, 0));
    return new FarmFlow.Sample(
        speed,
        total,
        total - ambientTke,
        TurbulenceIntensity.STREAMWISE_OVER_TOTAL
            * Rotors.totalIntensity(total, speed, ambientIntensity));
  }

  /**
   * Returns the undisturbed direction at such a point, in degrees.
   *
   * @since 0.3.0
   */
  public double direction(double east, double north, double height) {
    return wakes.rotors.ambient.directionAt(east, north, height);
  }
}
