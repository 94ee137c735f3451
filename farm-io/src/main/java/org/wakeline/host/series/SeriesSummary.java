package org.wakeline.host.series;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.wakeline.host.internal.Numbers;

/** What was found in a series, or in a part of one, and the words for it. */
public final class SeriesSummary implements Serializable {

  private static final long serialVersionUID = 1L;

  /** A few impossible speeds are markers. More show a wrong unit. */
  private static final int MOST_UNKNOWN_MARKERS = 3;

  private final EnumMap<Step.Kind, Long> counts = new EnumMap<>(Step.Kind.class);
  private final TreeSet<Double> tooFast = new TreeSet<>();
  private double shortest = Double.POSITIVE_INFINITY;
  private double longest;
  long sharedTimes;
  long gaps;
  long missing;
  double keptWeight;
  double allWeight;

  /** Starts with no step. */
  public SeriesSummary() {}

  /** Takes in another part of the series. */
  public void merge(SeriesSummary other) {
    other.counts.forEach((kind, count) -> counts.merge(kind, count, Long::sum));
    tooFast.addAll(other.tooFast);
    shortest = Math.min(shortest, other.shortest);
    longest = Math.max(longest, other.longest);
    sharedTimes += other.sharedTimes;
    gaps += other.gaps;
    missing += other.missing;
    keptWeight += other.keptWeight;
    allWeight += other.allWeight;
  }

  /**
   * Returns the factor from a step's weight to its share of the year.
   *
   * @param asGiven whether the weights are such shares already, so that they keep their total
   */
  public double toShare(boolean asGiven) {
    return (asGiven ? allWeight : 1) / keptWeight;
  }

  /** Returns the sum of the weights of all rows. */
  public double totalWeight() {
    return allWeight;
  }

  /** Tells whether steps with different values share a time. */
  public boolean sharesTimes() {
    return sharedTimes > 0;
  }

  /** Returns why the series cannot be used, if it cannot. */
  public Optional<String> objection() {
    if (tooFast.size() > MOST_UNKNOWN_MARKERS) {
      return Optional.of(
          "%s steps are faster than %s m/s, which no wind is. Give the speed's unit in its heading, as in 'speed (km/h)'."
              .formatted(count(Step.Kind.TOO_FAST), Numbers.show(Step.FASTEST_WIND)));
    }
    if (count(Step.Kind.WHOLE, Step.Kind.CAPPED) == 0) {
      return Optional.of("every step of the series has a gap.");
    }
    return keptWeight > 0 ? Optional.empty() : Optional.of("every step has a weight of 0.");
  }

  /** Returns what the user should know. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    long marked = count(Step.Kind.MARKED, Step.Kind.TOO_FAST);
    long dropped = marked + count(Step.Kind.GAP);
    if (dropped > 0) {
      remarks.add(
          "%s of %s steps have a gap in their values, and are left out."
                  .formatted(dropped, count(Step.Kind.values()))
              + (marked == 0
                  ? ""
                  : " In %s the gap is a marker: a value that no wind has, such as 99 m/s or -999."
                      .formatted(marked)));
    }
    remark(
        remarks,
        count(Step.Kind.IDLE),
        "%s steps have no direction or no intensity, but are calms or storms in which no turbine"
            + " runs. They count, with no energy.");
    remark(
        remarks,
        count(Step.Kind.CAPPED),
        "an intensity above 1 counts as 1 in %s steps below "
            + Numbers.show(Step.NEAR_CALM)
            + " m/s.");
    remark(
        remarks,
        count(Step.Kind.COPY),
        "%s steps are copies of another, time and all, and are left out.");
    remark(
        remarks,
        sharedTimes,
        "%s steps repeat the time of another, with other values. Each still counts.");
    remark(
        remarks,
        gaps,
        "the times have %s gap(s), in which "
            + missing
            + " step(s) are missing. The steps that are there stand for the whole year.");
    if (longest > shortest) {
      remarks.add(
          "the steps differ in length, the longest being %s times the shortest. Each is weighted by its length."
              .formatted(Numbers.show(longest / shortest, 3)));
    }
    return remarks;
  }

  void add(Step.Kind kind, double speed) {
    counts.merge(kind, 1L, Long::sum);
    if (kind == Step.Kind.TOO_FAST && tooFast.size() <= MOST_UNKNOWN_MARKERS) {
      tooFast.add(speed);
    }
  }

  void addLength(double length) {
    shortest = Math.min(shortest, length);
    longest = Math.max(longest, length);
  }

  private long count(Step.Kind... kinds) {
    return Arrays.stream(kinds).mapToLong(kind -> counts.getOrDefault(kind, 0L)).sum();
  }

  private static void remark(List<String> remarks, long count, String words) {
    if (count > 0) {
      remarks.add(words.formatted(count));
    }
  }
}
