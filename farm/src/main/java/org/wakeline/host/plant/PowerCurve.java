package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Arrays;
import org.wakeline.api.BadInputException;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;

/** A running turbine's power by wind speed, in one of windIO's three forms. */
public sealed interface PowerCurve extends Serializable {

  /** Returns the power in W, at a speed from {@link #from} to {@link #to}. */
  double watts(double speed);

  /** Returns the lowest speed at which it is defined, in m/s. */
  double from();

  /** Returns the highest. */
  double to();

  /**
   * A table of power.
   *
   * @param curve in W
   */
  record Tabulated(Curve curve) implements PowerCurve {
    @Override
    public double watts(double speed) {
      return curve.at(speed);
    }

    @Override
    public double from() {
      return curve.from();
    }

    @Override
    public double to() {
      return curve.to();
    }
  }

  /**
   * The shape of IEA Task 37: the cube of the speed above cut-in, up to rated power.
   *
   * @param ratedWatts the power from the rated speed on
   * @param from cut-in, m/s
   * @param ratedSpeed m/s
   * @param to cut-out, m/s
   */
  record Cubic(double ratedWatts, double from, double ratedSpeed, double to) implements PowerCurve {

    /** Checks that the speeds are in order. */
    public Cubic {
      Require.within("rated power", ratedWatts, 0, 1e12, " W");
      if (!(from >= 0 && from < ratedSpeed && ratedSpeed <= to && to <= WakeSource.MAX_SPEED)) {
        throw new BadInputException(
            "Cut-in, rated and cut-out speed are %s, %s and %s m/s, but must rise in that order."
                .formatted(Numbers.show(from), Numbers.show(ratedSpeed), Numbers.show(to)));
      }
    }

    @Override
    public double watts(double speed) {
      double share = speed < ratedSpeed ? (speed - from) / (ratedSpeed - from) : 1;
      return ratedWatts * share * share * share;
    }
  }

  /**
   * A table of the power coefficient, which is turned into power at its nodes. Between two nodes
   * the power follows a power law, which is exact both where Cp is constant and where the power is.
   *
   * @param cp the coefficient
   * @param diameter of the rotor, m
   * @param density of the air, kg/m³
   * @param efficiency of the generator, a fraction
   * @param maxWatts a cap, which may be infinite
   */
  record FromCoefficient(
      Curve cp, double diameter, double density, double efficiency, double maxWatts)
      implements PowerCurve {

    /** Checks the ranges. */
    public FromCoefficient {
      Require.within("air density", density, 0.5, 1.7, " kg/m^3");
      Require.within("generator efficiency", efficiency, 0, 1, ", as a fraction");
      Arrays.stream(cp.values())
          .forEach(value -> Require.within("power coefficient", value, -1, 1, ", as a fraction"));
      if (!(maxWatts > 0 && Double.isFinite(diameter))) {
        throw new BadInputException("The rated power must be positive, and the diameter finite.");
      }
    }

    @Override
    public double watts(double speed) {
      return Math.min(
          maxWatts, efficiency * density * Math.PI / 8 * diameter * diameter * cpTimesCube(speed));
    }

    private double cpTimesCube(double speed) {
      if (speed <= cp.from() || speed >= cp.to()) {
        return cp.at(speed) * speed * speed * speed;
      }
      int node = cp.intervalOf(speed);
      double slow = cp.speed(node);
      double fast = cp.speed(node + 1);
      double low = cp.value(node) * slow * slow * slow;
      double high = cp.value(node + 1) * fast * fast * fast;
      if (low > 0 && high > 0) {
        return low * Math.pow(high / low, Math.log(speed / slow) / Math.log(fast / slow));
      }
      // No power law passes through zero. A rise follows Cp, and a fall the power.
      return high > low
          ? cp.at(speed) * speed * speed * speed
          : low + (speed - slow) / (fast - slow) * (high - low);
    }

    @Override
    public double from() {
      return cp.from();
    }

    @Override
    public double to() {
      return cp.to();
    }
  }
}
