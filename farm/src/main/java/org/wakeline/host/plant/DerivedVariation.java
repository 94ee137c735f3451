package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.function.IntFunction;

/**
 * The variation of a climate that was made from another.
 *
 * @param source the other climate's variation
 * @param rule makes each case of the new climate
 */
record DerivedVariation(WindVariation source, DerivedVariation.Rule rule) implements WindVariation {

  /** Makes one case at a place from the other climate's cases there. */
  interface Rule extends Serializable {
    LocalWind of(int flowCase, IntFunction<LocalWind> there);
  }

  @Override
  public IntFunction<LocalWind> at(double east, double north, double height) {
    IntFunction<LocalWind> there = source.at(east, north, height);
    return flowCase -> rule.of(flowCase, there);
  }

  @Override
  public double meanSpeed(double east, double north, double height) {
    return source.meanSpeed(east, north, height);
  }

  @Override
  public Coverage coverage() {
    return source.coverage();
  }
}
