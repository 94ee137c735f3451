package org.wakeline.superposition;

import org.wakeline.api.Overlap;

/** The deficit rules that take one pass over the wakes. */
final class DeficitSums {

  private DeficitSums() {}

  static double rootSumSquareLocal(double ambientSpeed, Overlap deficits) {
    double sum = 0;
    for (int i = 0; i < deficits.count(); i++) {
      double loss = deficits.source(i).speed() * deficits.value(i);
      sum += loss * loss;
    }
    return Math.max(0, ambientSpeed - Math.sqrt(sum));
  }

  static double maxLocal(double ambientSpeed, Overlap deficits) {
    double largest = 0;
    for (int i = 0; i < deficits.count(); i++) {
      largest = Math.max(largest, deficits.source(i).speed() * deficits.value(i));
    }
    return Math.max(0, ambientSpeed - largest);
  }

  static double max(double ambientSpeed, Overlap deficits) {
    double largest = 0;
    for (int i = 0; i < deficits.count(); i++) {
      largest = Math.max(largest, deficits.value(i));
    }
    return ambientSpeed * (1 - largest);
  }

  static double product(double ambientSpeed, Overlap deficits) {
    double speed = ambientSpeed;
    for (int i = 0; i < deficits.count(); i++) {
      speed *= 1 - deficits.value(i);
    }
    return speed;
  }
}
