package org.wakeline.host.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Student;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.FarmObservation.Quantity;
import org.wakeline.host.validation.FarmPrediction;
import org.wakeline.host.validation.FarmPrediction.Place;

/** One set's mean absolute error over some sources, and what it is without each period of time. */
final class MeanError {

  final String label;
  final Place place;

  // In hundredths of the quantity.
  final double mean;
  final double bias;

  /** By source, and by each of its periods that holds a record. */
  private final List<double[]> withoutPeriod = new ArrayList<>();

  MeanError(List<List<FarmComparison>> sources, Quantity quantity, String label, Place place) {
    this.label = label;
    this.place = place;
    double errors = 0;
    double biases = 0;
    for (List<FarmComparison> source : sources) {
      Sums sums = new Sums();
      for (FarmComparison comparison : source) {
        FarmPrediction prediction = Objects.requireNonNull(comparison.predictions().get(label));
        for (int row : comparison.rows(quantity)) {
          sums.add(comparison.farmCase().observations().get(row), prediction.value(row, place));
        }
      }
      errors += sums.absolute / sums.weight;
      biases += sums.signed / sums.weight;
      withoutPeriod.add(
          sums.periods.values().stream()
              .mapToDouble(period -> 100 * (sums.absolute + period[0]) / (sums.weight - period[1]))
              .toArray());
    }
    mean = 100 * errors / sources.size();
    bias = 100 * biases / sources.size();
  }

  /** Returns the fewest periods of any source. */
  int periods() {
    return withoutPeriod.stream().mapToInt(errors -> errors.length).min().orElseThrow();
  }

  OptionalDouble halfWidth90() {
    return halfWidth90(withoutPeriod);
  }

  /** Both are scored on the same records, so their difference is far surer than either error. */
  boolean tiesWith(MeanError other) {
    List<double[]> differences = new ArrayList<>();
    for (int source = 0; source < withoutPeriod.size(); source++) {
      double[] own = withoutPeriod.get(source);
      double[] others = other.withoutPeriod.get(source);
      differences.add(
          IntStream.range(0, own.length)
              .mapToDouble(period -> own[period] - others[period])
              .toArray());
    }
    return Math.abs(mean - other.mean) <= halfWidth90(differences).orElse(-1);
  }

  private OptionalDouble halfWidth90(List<double[]> bySource) {
    if (periods() < 3) {
      return OptionalDouble.empty();
    }
    double variance = 0;
    for (double[] values : bySource) {
      double centre = Arrays.stream(values).average().orElseThrow();
      variance +=
          Arrays.stream(values).map(value -> (value - centre) * (value - centre)).sum()
              * (values.length - 1)
              / values.length;
    }
    return OptionalDouble.of(
        Student.halfWidth90(periods() - 1) * Math.sqrt(variance) / bySource.size());
  }

  /** The sums over one source's records. */
  private static final class Sums {
    double absolute;
    double signed;
    double weight;

    /** By period: how the absolute sum changes without it, and its records. */
    final Map<Integer, double[]> periods = new TreeMap<>();

    void add(FarmObservation observed, double modelled) {
      double error = modelled - observed.value();
      int records = observed.weight();
      absolute += records * Math.abs(error);
      signed += records * error;
      weight += records;
      observed
          .sampling()
          .ifPresent(
              sampling -> {
                for (int period = 0; period < sampling.counts().size(); period++) {
                  int count = sampling.counts().get(period);
                  if (count > 0) {
                    int rest = records - count;
                    double ofRest =
                        error
                            + count
                                * (sampling.means().get(period) - observed.value())
                                / Math.max(1, rest);
                    double[] sums = periods.computeIfAbsent(period, key -> new double[2]);
                    sums[0] += rest * Math.abs(ofRest) - records * Math.abs(error);
                    sums[1] += count;
                  }
                }
              });
    }
  }
}
