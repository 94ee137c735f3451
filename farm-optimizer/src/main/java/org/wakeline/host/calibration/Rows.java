package org.wakeline.host.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Require;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.validation.ObservedCase;
import org.wakeline.host.validation.Residuals;
import org.wakeline.host.validation.Source;

/**
 * The observations of all cases in one list, and the weight of each. Sources weigh equally, as do
 * the quantities of a source, and the cases that observe a quantity. Within a case, each
 * observation has its own share.
 */
final class Rows {
  /**
   * The rows of one quantity in one case.
   *
   * @param source its place in the list of sources
   * @param quantity its name
   * @param first the number of its first row
   * @param positions one for each row
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Group(int source, String quantity, int first, double[] positions) {
    IntStream rows() {
      return IntStream.range(first, first + positions.length);
    }
  }

  final List<Source> sources;
  final List<Group> groups = new ArrayList<>();

  /** They sum to 1. */
  final double[] weights;

  /** Lays the rows out as they come from these models, and refuses a case that has none. */
  Rows(List<? extends ObservedCase> cases, ModelSet models) {
    sources = Source.of(cases);
    int count = 0;
    DoubleStream.Builder inCase = DoubleStream.builder();
    for (int source = 0; source < sources.size(); source++) {
      for (ObservedCase each : sources.get(source).cases()) {
        List<Residuals> residuals = each.residuals(models);
        if (residuals.isEmpty()) {
          throw new BadInputException(
              "The case %s has no observations, so nothing can be fitted to it."
                  .formatted(Numbers.quote(each.name())));
        }
        for (Residuals part : residuals) {
          groups.add(new Group(source, part.quantity(), count, part.positions()));
          count += part.positions().length;
          Arrays.stream(part.weights()).forEach(inCase);
        }
      }
    }
    weights = inCase.build().toArray();
    for (Group group : groups) {
      List<String> ofSource =
          groups.stream()
              .filter(other -> other.source() == group.source())
              .map(Group::quantity)
              .toList();
      double shares =
          (double) sources.size()
              * Set.copyOf(ofSource).size()
              * Collections.frequency(ofSource, group.quantity());
      group.rows().forEach(row -> weights[row] /= shares);
    }
  }

  /** Returns the error of these models in each row, in per cent. */
  double[] residuals(ModelSet models) {
    double[] all =
        sources.stream()
            .flatMap(source -> source.cases().stream())
            .flatMap(each -> each.residuals(models).stream())
            .flatMapToDouble(part -> Arrays.stream(part.percent()))
            .toArray();
    Require.sameLength("observations", weights.length, "residuals of the cases", all.length);
    return all;
  }

  /** Returns the weights with only the rows that pass a test, scaled to sum to 1. */
  double[] weightsOf(IntPredicate kept) {
    double sum =
        IntStream.range(0, weights.length).filter(kept).mapToDouble(row -> weights[row]).sum();
    return IntStream.range(0, weights.length)
        .mapToDouble(row -> kept.test(row) ? weights[row] / sum : 0)
        .toArray();
  }

  /** Returns the rows of the groups that pass a test. */
  BitSet rowsOf(Predicate<Group> wanted) {
    BitSet rows = new BitSet();
    groups.stream().filter(wanted).flatMapToInt(Group::rows).forEach(rows::set);
    return rows;
  }

  /** Returns the weighted mean absolute error. */
  static double error(double[] weights, double[] residuals) {
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * Math.abs(residuals[row]);
    }
    return sum;
  }
}
