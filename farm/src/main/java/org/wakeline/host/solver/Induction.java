package org.wakeline.host.solver;

import java.util.Arrays;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.CentreLine;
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

  /** One rotor's blockage, with its image below the ground. */
  static final class OfRotor {

    /** The share of its centre deficit at which a wake ends: two σ of a Gaussian. */
    private static final double EDGE = Math.exp(-2);

    /** No wake's edge leaves the axis faster than this, which spares most points the test. */
    private static final double WIDEST_SLOPE = 0.5;

    // The parts of the field, as bits.
    private static final int ROTOR = 1;
    private static final int IMAGE = 2;

    private final ModelInstance<BlockageModel> model;
    private final boolean mirrored;
    private final Wakes deficits;
    private final WakeField deficit;
    private final double diameter;
    private final double hubHeight;
    private final WakeSource source;
    private final InductionField field;

    /** Takes the rotor's wake, and the list whose model made it. */
    OfRotor(
        ModelInstance<BlockageModel> model, WakeSource source, Wakes deficits, WakeField deficit) {
      this.model = model;
      this.source = source;
      this.deficits = deficits;
      this.deficit = deficit;
      mirrored = ProviderGuard.on(model, model.model()::isMirrored);
      diameter = source.diameter();
      hubHeight = source.hubHeight();
      field = ProviderGuard.on(model, () -> model.model().inductionOf(source));
    }

    /** Returns that of a rotor some m higher. */
    OfRotor raised(double by) {
      return new OfRotor(
          model, source.toBuilder().hubHeight(hubHeight + by).build(), deficits, deficit);
    }

    /**
     * Returns the parts that a place feels, which are those whose wake it is not in. It lies some
     * way behind the rotor, to its left and above ground, in m.
     */
    int partsFelt(double x, double y, CentreLine line, double height) {
      if (Math.abs(x) < WakesAtPlace.ABREAST) {
        return 0;
      }
      int all = mirrored ? ROTOR | IMAGE : ROTOR;
      if (x < 0 || Math.abs(y) >= diameter + WIDEST_SLOPE * x) {
        return all;
      }
      double beside = y - line.offset(x);
      return (isInWake(x, beside, height - hubHeight) ? 0 : ROTOR)
          | (!mirrored || isInWake(x, beside, height + hubHeight) ? 0 : IMAGE);
    }

    /** Returns the slow-down by some parts, over the ambient speed. */
    double at(int parts, double x, double y, double height) {
      return ((parts & ROTOR) == 0 ? 0 : valueOf(x, y, height - hubHeight))
          + ((parts & IMAGE) == 0 ? 0 : valueOf(x, y, height + hubHeight));
    }

    private boolean isInWake(double x, double y, double z) {
      double here = deficits.valueOf(deficit, x, y, z, 0);
      return here > 0 && here >= EDGE * deficits.valueOf(deficit, x, 0, 0, 0);
    }

    private double valueOf(double x, double y, double z) {
      try {
        double value = field.at(x, y, z);
        if (!(Math.abs(value) <= 1)) {
          throw ProviderGuard.outOfRange(model, value);
        }
        return value;
      } catch (RuntimeException | LinkageError e) {
        throw ProviderGuard.of(model, e);
      }
    }
  }

  private final CaseWakes wakes;

  /** By the place among the deficits, which are those of every rotor with thrust. */
  private final OfRotor[] fields;

  Induction(CaseWakes wakes, ModelInstance<BlockageModel> model) {
    this.wakes = wakes;
    Wakes deficits = wakes.deficits;
    fields = new OfRotor[deficits.count];
    Arrays.setAll(
        fields,
        wake -> new OfRotor(model, deficits.sources[wake], deficits, deficits.fields[wake]));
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
      double y = left - deficits.y[wake];
      int felt = fields[wake].partsFelt(x, y, deficits.line(wake), height);
      sum += deficits.sources[wake].ambientSpeed() * fields[wake].at(felt, x, y, height);
    }
    return sum;
  }
}
