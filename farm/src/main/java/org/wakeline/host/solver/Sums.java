package org.wakeline.host.solver;

import java.util.function.IntFunction;
import org.wakeline.api.CentreLine;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Overlap;
import org.wakeline.api.TurbulenceSuperposition;
import org.wakeline.host.internal.ProviderGuard;

/** Applies the rules of superposition, and holds each to its contract. */
final class Sums {

  private Sums() {}

  static double speed(ModelSet models, double ambientSpeed, Overlap overlap) {
    ModelInstance<DeficitSuperposition> rule = models.deficitSum();
    try {
      return checked(
          rule,
          overlap.count() == 0 ? ambientSpeed : rule.model().speed(ambientSpeed, overlap),
          ambientSpeed);
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(rule, e);
    }
  }

  static double tke(ModelSet models, double ambientTke, Overlap overlap) {
    ModelInstance<TurbulenceSuperposition> rule = models.turbulenceSum();
    try {
      return checked(
          rule,
          overlap.count() == 0 ? ambientTke : rule.model().totalTke(ambientTke, overlap),
          Double.MAX_VALUE);
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(rule, e);
    }
  }

  /** Returns the speed in m/s to the right that some deficits give the wind, along their lines. */
  static double sideways(Overlap deficits, IntFunction<CentreLine> lineOf) {
    double sum = 0;
    for (int wake = 0; wake < deficits.count(); wake++) {
      sum += deficits.source(wake).speed() * lineOf.apply(wake).sideFlow(deficits.value(wake));
    }
    return sum;
  }

  private static double checked(ModelInstance<?> rule, double value, double most) {
    if (!(value >= 0 && value <= most)) {
      throw ProviderGuard.outOfRange(rule, value);
    }
    return value;
  }
}
