package org.wakeline.host.series;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Turns the values of channels into speeds, directions and intensities. */
final class ChannelValues {
  private ChannelValues() {}

  static double[] comingFrom(Channel vane, double[] degrees) {
    return !vane.isTowards()
        ? degrees
        : Arrays.stream(degrees)
            .map(value -> Measure.DIRECTION.isSound(value) ? (value + 540) % 360 : value)
            .toArray();
  }

  static double[] combine(double[] first, double[] second, DoubleBinaryOperator combined) {
    return IntStream.range(0, first.length)
        .mapToDouble(step -> combined.applyAsDouble(first[step], second[step]))
        .toArray();
  }

  /** A component that is not sound is passed on, to be judged with its step. */
  static double speed(double eastward, double northward) {
    return !Measure.EASTWARD.isSound(eastward)
        ? eastward
        : !Measure.NORTHWARD.isSound(northward) ? northward : Math.hypot(eastward, northward);
  }

  /** The components say where the wind goes, and the direction where it comes from. */
  static double direction(double eastward, double northward) {
    return eastward == 0 && northward == 0
        ? Double.NaN
        : (Math.toDegrees(Math.atan2(-eastward, -northward)) + 360) % 360;
  }

  /** A deviation above the speed shows a stalled or iced anemometer, unless it is nearly calm. */
  static double intensity(double deviation, double speed) {
    boolean sound =
        Measure.DEVIATION.isSound(deviation)
            && speed > 0
            && (deviation <= speed || speed < Step.NEAR_CALM);
    return sound ? deviation / speed : Double.NaN;
  }
}
