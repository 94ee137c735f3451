package org.wakeline.host.observations;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.text.ColumnChoices;

/**
 * Tells which values of a status stand for a turbine that runs freely. Makers share no codes, so a
 * value is judged by the power that its records have at their speeds.
 */
final class Statuses {
  private static final Pattern HELD_BACK =
      Pattern.compile("(?i)(?!no|un).*(curtail|derat|limit|reduc|\\bic(e|ing)).*");

  /**
   * A value whose records make less than this share of the best value's power is not free running.
   */
  private static final double LEAST_SHARE = 0.93;

  private static final int BINS = 100;
  private static final int BINS_A_METRE_A_SECOND = 4;
  private static final int LEAST_RECORDS = 10;
  private static final int MOST_VALUES = 2000;

  /** The records of one value, by bin of speed. */
  private static final class Sums {
    final double[] counts = new double[BINS];
    final double[] power = new double[BINS];
  }

  private Statuses() {}

  /**
   * Returns the values that do not stand for free running, and tells a listener which they are.
   *
   * @param running those that do, if the user has named any
   */
  static Set<String> abnormal(List<RecordRows> all, Set<String> running, Consumer<Notice> notices) {
    Map<String, Sums> byValue = sums(all);
    for (String value : running) {
      if (!byValue.containsKey(value)) {
        throw new BadInputException(
            "No record has the status %s. The statuses are: %s."
                .formatted(
                    Numbers.quote(value), byValue.isEmpty() ? "none" : listed(byValue.keySet())));
      }
    }
    double[] best = bestPower(byValue.values());
    Set<String> abnormal = new TreeSet<>(byValue.keySet());
    abnormal.removeIf(
        value ->
            running.isEmpty()
                ? !HELD_BACK.matcher(value).matches()
                    && !fallsShort(Objects.requireNonNull(byValue.get(value)), best)
                : running.contains(value));
    if (running.isEmpty() && byValue.size() > 1) {
      notices.accept(
          new Notice(
                  "statuses",
                  "By their names and their power, these statuses are taken as free running: %s.%s"
                      .formatted(
                          listed(
                              byValue.keySet().stream()
                                  .filter(value -> !abnormal.contains(value))
                                  .toList()),
                          abnormal.isEmpty() ? "" : " These are not: " + listed(abnormal) + "."))
              .advising("If that is wrong, name the free ones with %s.", Setter.RUNNING_STATUS));
    }
    return abnormal;
  }

  private static Map<String, Sums> sums(List<RecordRows> all) {
    Map<String, Sums> byValue = new HashMap<>();
    for (RecordRows rows : all) {
      for (List<String> cells : rows.statuses) {
        for (int row = 0; row < rows.size(); row++) {
          Sums sums = byValue.computeIfAbsent(cells.get(row), value -> new Sums());
          double bin = BINS_A_METRE_A_SECOND * rows.speed.applyAsDouble(row);
          double power = rows.power.applyAsDouble(row);
          if (bin >= 0 && bin < BINS && !Double.isNaN(power)) {
            sums.counts[(int) bin]++;
            sums.power[(int) bin] += Math.max(0, power);
          }
          if (byValue.size() > MOST_VALUES) {
            throw new BadInputException(
                    "The status has over " + MOST_VALUES + " values, so it is no status.")
                .advising(
                    "Leave it out with %s.", ColumnChoices.advice(ColumnChoices.IGNORE, "NAME"));
          }
        }
      }
    }
    return byValue;
  }

  /** Returns the highest mean power in each bin, among the values that are common there. */
  private static double[] bestPower(Collection<Sums> values) {
    double[] best = new double[BINS];
    Arrays.setAll(
        best,
        bin -> {
          double least =
              Math.max(
                  LEAST_RECORDS,
                  0.05 * values.stream().mapToDouble(sums -> sums.counts[bin]).sum());
          return values.stream()
              .filter(sums -> sums.counts[bin] >= least)
              .mapToDouble(sums -> sums.power[bin] / sums.counts[bin])
              .max()
              .orElse(0);
        });
    return best;
  }

  private static boolean fallsShort(Sums sums, double[] best) {
    return IntStream.range(0, BINS)
            .filter(bin -> best[bin] > 0)
            .mapToDouble(bin -> sums.power[bin] - LEAST_SHARE * sums.counts[bin] * best[bin])
            .sum()
        < 0;
  }

  private static String listed(Collection<String> values) {
    return Numbers.firstFew(values.stream().sorted().map(Numbers::quote).toList());
  }
}
