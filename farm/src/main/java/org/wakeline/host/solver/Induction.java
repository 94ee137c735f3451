package org.wakeline.host.solver;

import java.util.Arrays;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.InductionField;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.ProviderGuard;

/**
 * The blockage of all rotors in one solved case. It acts along the case's direction and over flat
 * land. The fields add linearly, since they have both signs, and each is left out inside its own
 * wake.
 */
final class Induction {
  /** The share of its centre deficit at which a wake ends: two σ of a Gaussian. */
  private static final double EDGE = Math.exp(-2);

  /** No wake's edge leaves the axis faster than this, which spares most points the test. */
  private static final double WIDEST_SLOPE = 0.5;

  private final CaseWakes wakes;
  private final ModelInstance<BlockageModel> model;
  private final boolean mirrored;

  /** By the place among the deficits, which are those of every rotor with thrust. */
  private final InductionField[] fields;

  Induction(CaseWakes wakes, ModelInstance<BlockageModel> model) {
    this.wakes = wakes;
    this.model = model;
    mirrored = ProviderGuard.on(model, model.model()::isMirrored);
    fields = new InductionField[wakes.deficits.count];
    Arrays.setAll(
        fields,
        wake ->
            ProviderGuard.on(model, () -> model.model().inductionOf(wakes.deficits.sources[wake])));
  }

  /** Returns a speed less a slow-down, all in m/s. In a calm there is no wind to speed up. */
  static double slowed(double speed, double slowDown, double ambientSpeed) {
    return ambientSpeed == 0 ? 0 : Math.max(0, Math.min(WakeSource.MAX_SPEED, speed - slowDown));
  }

  /** Returns the slow-down at each hub, in m/s. */
  double[] atHubs() {
    double[] slowDown = new double[wakes.rotors.speed.length];
    Arrays.setAll(
        slowDown,
        turbine ->
            at(
                wakes.downstream(turbine),
                wakes.left(turbine),
                wakes.rotors.solver.typeOf[turbine].hubHeight()));
    return slowDown;
  }

  /** Returns the slow-down in m/s at a place in the frame of the wind, in m. */
  double at(double downstream, double left, double height) {
    Wakes deficits = wakes.deficits;
    double sum = 0;
    for (int wake = 0; wake < fields.length; wake++) {
      double x = downstream - deficits.x[wake];
      if (Math.abs(x) >= WakesAtPlace.ABREAST) {
        WakeSource source = deficits.sources[wake];
        double y = left - deficits.y[wake];
        double ofImage = mirrored ? outsideWake(wake, x, y, height + source.hubHeight()) : 0;
        sum +=
            source.ambientSpeed()
                * (outsideWake(wake, x, y, height - source.hubHeight()) + ofImage);
      }
    }
    return sum;
  }

  private double outsideWake(int wake, double x, double y, double z) {
    Wakes deficits = wakes.deficits;
    if (x > 0 && Math.abs(y) < deficits.sources[wake].diameter() + WIDEST_SLOPE * x) {
      WakeField deficit = deficits.fields[wake];
      double here = deficits.valueOf(deficit, x, y - deficits.shift(wake, x), z, 0);
      if (here > 0 && here >= EDGE * deficits.valueOf(deficit, x, 0, 0, 0)) {
        return 0;
      }
    }
    try {
      double value = fields[wake].at(x, y, z);
      if (!(Math.abs(value) <= 1)) {
        throw ProviderGuard.outOfRange(model, value);
      }
      return value;
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(model, e);
    }
  }
}
