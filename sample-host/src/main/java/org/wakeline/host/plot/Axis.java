package org.wakeline.host.plot;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * One axis of a panel.
 *
 * @param label with the unit. Without one, a picture shows no numbers either
 * @param from the lowest value
 * @param to the highest
 * @param leastStep between ticks
 * @param names if any, they stand for the whole numbers from 0 on
 */
record Axis(String label, double from, double to, double leastStep, List<String> names) {
  /** A longer name is cut short, to fit the margin. */
  private static final int LONGEST_NAME = 9;

  Axis(String label, double from, double to) {
    this(label, from, to > from ? to : from + Math.max(1e-6, 1e-3 * Math.abs(from)), 0, List.of());
  }

  double length() {
    return to - from;
  }

  /** Returns the step of 1, 2 or 5 times a power of ten that leaves at most so many intervals. */
  double step(double room) {
    double least =
        Math.max(
            leastStep, length() / Math.max(3, names.isEmpty() ? Math.min(room, 12) : 2 * room));
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return decade
        * DoubleStream.of(1, 2, 5).filter(step -> step * decade >= least).findFirst().orElse(10);
  }

  double[] ticks(double room) {
    double step = step(room);
    return LongStream.rangeClosed(
            (long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
        .mapToDouble(count -> count * step)
        .toArray();
  }

  String text(double tick) {
    if (names.isEmpty()) {
      return new DecimalFormat("0.##########", DecimalFormatSymbols.getInstance(Locale.ROOT))
          .format(tick + 0.0);
    }
    String name = names.get((int) Math.round(tick));
    // The ends of long ids tell them apart, more often than their starts.
    return name.length() > LONGEST_NAME
        ? "…" + name.substring(name.length() - LONGEST_NAME + 1)
        : name;
  }
}
