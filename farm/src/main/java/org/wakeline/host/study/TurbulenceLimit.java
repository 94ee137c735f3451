package org.wakeline.host.study;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.TurbineType;

/** The most effective intensity that a turbine may see. */
public interface TurbulenceLimit extends Serializable {

  /** Returns the limit, a fraction, by hub speed in m/s. It is infinite where it does not apply. */
  DoubleUnaryOperator forType(TurbineType type);

  /**
   * One limit at every speed.
   *
   * @param intensity streamwise, a fraction
   */
  record Flat(double intensity) implements TurbulenceLimit {

    /** Checks the range. */
    public Flat {
      TurbulenceIntensity.streamwise(intensity);
    }

    @Override
    public DoubleUnaryOperator forType(TurbineType type) {
      return speed -> intensity;
    }

    @Override
    public String toString() {
      return Numbers.show(intensity);
    }
  }
}
