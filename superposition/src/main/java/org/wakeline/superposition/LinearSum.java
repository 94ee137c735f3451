package org.wakeline.superposition;

import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.Overlap;
import org.wakeline.api.TurbulenceSuperposition;

/** The two rules that declare themselves linear, so that a host can sum tabulated wakes. */
enum LinearSum implements DeficitSuperposition, TurbulenceSuperposition {
  INSTANCE;

  @Override
  public double speed(double ambientSpeed, Overlap deficits) {
    double speed = ambientSpeed;
    for (int i = 0; i < deficits.count(); i++) {
      speed -= deficits.source(i).speed() * deficits.value(i);
    }
    return Math.max(0, speed);
  }

  @Override
  public boolean isLocalLinear() {
    return true;
  }

  @Override
  public double totalTke(double ambientTke, Overlap added) {
    double total = ambientTke;
    for (int i = 0; i < added.count(); i++) {
      total += added.value(i);
    }
    return Math.max(0, total);
  }

  @Override
  public boolean isLinear() {
    return true;
  }
}
