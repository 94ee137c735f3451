package org.wakeline.host.series;

import java.util.Arrays;

/**
 * How long each step of a series lasts, where its times change their spacing.
 *
 * <p>A step lasts until the next, unless that is further off than the step length in force. Then
 * there is a gap. A longer spacing comes into force where it repeats too often to be gaps by
 * chance.
 */
final class StepLengths {

  /** Spacings within this share of each other are the same, since clocks and months are uneven. */
  private static final double JITTER = 0.15;

  // A repeated spacing is a step length if, read as gaps, it would miss this many steps,
  // or if it covers this share of the time.
  private static final double MISSING_STEPS = 10;
  private static final double SHARE_OF_TIME = 0.25;

  /** In s. Dated steps that lie further apart are the ends of an outage. */
  private static final double LONGEST_STEP = 86_400;

  private final double[] times;
  private final double[] lengths;
  private int gaps;
  private long missing;

  /**
   * Takes times in any order, which are seconds if dated. Steps with one time last equally long.
   */
  StepLengths(double[] stepTimes, boolean dated) {
    times = distinctSorted(stepTimes);
    lengths = new double[times.length];
    if (times.length == 1) {
      lengths[0] = 1;
      return;
    }
    double[] steady = steadySpacings(dated);
    double inForce =
        Arrays.stream(steady).filter(spacing -> spacing > 0).findFirst().orElseGet(this::median);
    for (int i = 0; i < steady.length; i++) {
      inForce = steady[i] > 0 && !isSame(steady[i], inForce) ? steady[i] : inForce;
      double spacing = spacing(i);
      boolean gap = spacing > 1.5 * inForce;
      lengths[i] = gap || isSame(spacing, inForce) ? inForce : spacing;
      gaps += gap ? 1 : 0;
      missing += gap ? Math.round(spacing / inForce) - 1 : 0;
    }
    lengths[steady.length] = inForce;
  }

  /** Returns how long the step at one of the times lasts, in their unit. */
  double at(double time) {
    return lengths[rank(time)];
  }

  /** Returns the place of one of the times among the different ones. */
  int rank(double time) {
    return Arrays.binarySearch(times, time + 0.0);
  }

  /** Returns how many different times there are. */
  int count() {
    return times.length;
  }

  int gaps() {
    return gaps;
  }

  /** Returns how many steps the gaps would hold. */
  long missing() {
    return missing;
  }

  /** Returns, for each spacing, the step length of its run, or 0 if the run shows none. */
  private double[] steadySpacings(boolean dated) {
    double[] steady = new double[times.length - 1];
    double usual = median();
    double span = times[times.length - 1] - times[0];
    for (int start = 0; start < steady.length; ) {
      double spacing = spacing(start);
      int end = start + 1;
      while (end < steady.length && isSame(spacing(end), spacing)) {
        end++;
      }
      int count = end - start;
      boolean beyondChance =
          count * (spacing / usual - 1) >= MISSING_STEPS || count * spacing >= SHARE_OF_TIME * span;
      if (count > 1
          && (spacing < usual * (1 + JITTER)
              || (beyondChance && !(dated && spacing > LONGEST_STEP)))) {
        Arrays.fill(steady, start, end, isSame(spacing, usual) ? usual : spacing);
      }
      start = end;
    }
    return steady;
  }

  private double spacing(int step) {
    return times[step + 1] - times[step];
  }

  private double median() {
    double[] spacings = new double[times.length - 1];
    Arrays.setAll(spacings, this::spacing);
    Arrays.sort(spacings);
    return spacings[(spacings.length - 1) / 2];
  }

  private static boolean isSame(double spacing, double other) {
    return Math.abs(spacing - other) <= JITTER * other;
  }

  /** A stream would box every time to find the distinct ones. Adding zero turns -0 into 0. */
  private static double[] distinctSorted(double[] all) {
    double[] sorted = new double[all.length];
    Arrays.setAll(sorted, i -> all[i] + 0.0);
    Arrays.sort(sorted);
    int count = 1;
    for (double time : sorted) {
      if (time != sorted[count - 1]) {
        sorted[count++] = time;
      }
    }
    return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
  }
}
