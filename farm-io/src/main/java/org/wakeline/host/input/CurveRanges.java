package org.wakeline.host.input;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.PowerCurve;

/**
 * Deals with the ends of a curve: a step at cut-in or cut-out, and an end while the turbine seems
 * to run on.
 */
public final class CurveRanges {

  /** In m/s. Large turbines cut out at 20 or above, and few below this. */
  private static final double LOWEST_USUAL_CUT_OUT = 18;

  /** In m/s: ends this close together are one end. */
  private static final double SAME_END = 0.01;

  /** A curve has reached rated power if it has risen by less than this share in its last m/s. */
  private static final double LEVEL = 0.25;

  private CurveRanges() {}

  /**
   * Returns the nodes that are left of a curve once it ends at its steps. A speed that is there
   * twice, with only zeros on one side, is the cut-in or the cut-out. An exact copy of a node is
   * left out too.
   */
  public static int[] withoutSteps(double[] speeds, double[] values) {
    int first = 0;
    int last = speeds.length - 1;
    int[] positive = IntStream.range(0, speeds.length).filter(node -> values[node] > 0).toArray();
    if (positive.length > 0) {
      int rise = positive[0];
      int fall = positive[positive.length - 1];
      first = rise > 0 && speeds[rise - 1] == speeds[rise] ? rise : first;
      last = fall < last && speeds[fall + 1] == speeds[fall] ? fall : last;
    }
    return IntStream.rangeClosed(first, last)
        .filter(
            node ->
                node == 0 || speeds[node] != speeds[node - 1] || values[node] != values[node - 1])
        .toArray();
  }

  /** Makes a curve that ends at its steps. */
  public static Curve curve(double[] speeds, double[] values) {
    Require.sameLength("speeds", speeds.length, "values", values.length);
    int[] nodes = withoutSteps(speeds, values);
    return new Curve(
        Arrays.stream(nodes).mapToDouble(node -> speeds[node]).toArray(),
        Arrays.stream(nodes).mapToDouble(node -> values[node]).toArray());
  }

  /**
   * Holds the last power up to a stated cut-out. Without one, an early end is not taken on trust.
   */
  public static PowerCurve upToCutOut(
      PowerCurve power, Curve thrust, OptionalDouble cutOut, Consumer<Notice> notices) {
    double last = power.watts(power.to());
    String end = "The power curve ends at " + Numbers.show(power.to()) + " m/s";
    if (last <= 0) {
      return power;
    }
    if (cutOut.isPresent()) {
      if (cutOut.getAsDouble() < power.to() + SAME_END) {
        return power;
      }
      String stated = ", below the cut-out at " + Numbers.show(cutOut.getAsDouble()) + " m/s";
      if (last - power.watts(Math.max(power.from(), power.to() - 1)) > LEVEL * last) {
        throw new BadInputException(end + stated + ", and is still rising. Give it up to cut-out.");
      }
      notices.accept(new Notice(end, end + stated + ". Its last power is held up to there."));
      return held(power, cutOut.getAsDouble());
    }
    boolean thrustGoesOn = thrust.to() > power.to() + SAME_END;
    if (thrustGoesOn && power.to() < LOWEST_USUAL_CUT_OUT) {
      throw new BadInputException(
          end
              + ", but the CT curve at "
              + Numbers.show(thrust.to())
              + " m/s. Give both the same range, or state the cut-out speed.");
    }
    if (thrustGoesOn || power.to() < LOWEST_USUAL_CUT_OUT) {
      notices.accept(
          new Notice(
              end,
              end
                  + (thrustGoesOn ? ", before the CT curve" : "")
                  + ". That is taken as the cut-out speed."));
    }
    return power;
  }

  private static PowerCurve held(PowerCurve power, double cutOut) {
    if (power instanceof PowerCurve.FromCoefficient form) {
      double cp = form.cp().at(form.to()) * Math.pow(form.to() / cutOut, 3);
      return new PowerCurve.FromCoefficient(
          extended(form.cp(), cutOut, cp),
          form.diameter(),
          form.density(),
          form.efficiency(),
          form.maxWatts());
    }
    return new PowerCurve.Tabulated(
        extended(((PowerCurve.Tabulated) power).curve(), cutOut, power.watts(power.to())));
  }

  private static Curve extended(Curve curve, double speed, double value) {
    return new Curve(
        DoubleStream.concat(Arrays.stream(curve.speeds()), DoubleStream.of(speed)).toArray(),
        DoubleStream.concat(Arrays.stream(curve.values()), DoubleStream.of(value)).toArray());
  }
}
