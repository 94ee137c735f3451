package org.wakeline.host.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;

/** What weakens a fit. */
final class FitNotices {
  /** In per cent. Errors that differ by less count as equal. */
  private static final double SLACK = 0.01;

  /** Held-out errors that are this many times the fitted ones show that the data disagree. */
  private static final double MOST_GROWTH = 1.5;

  /** An error under this share of the one before is slight, however much it has grown. */
  private static final double SLIGHT_SHARE = 0.01;

  /**
   * Of two parameters' errors. At this, each is over twice as uncertain as if the other were known.
   */
  private static final double HIGH_CORRELATION = 0.9;

  /** Keeps the inverse finite where two parameters do exactly the same. */
  private static final double RIDGE = 1e-6;

  private FitNotices() {}

  static Optional<Notice> ofCarryOver(Calibration.Errors errors) {
    double lost = errors.crossValidated() - errors.after();
    boolean carriesOver =
        lost <= SLACK + (errors.before() - errors.after()) / 2
            && errors.crossValidated()
                <= SLACK + SLIGHT_SHARE * errors.before() + MOST_GROWTH * errors.after();
    return carriesOver
        ? Optional.empty()
        : Optional.of(
            new Notice(
                "carry-over",
                "The fit does not carry over: on data that it did not see, the error is %s %%, against %s %% on those that it saw and %s %% before. %s"
                    .formatted(
                        Numbers.fixed(errors.crossValidated(), 2),
                        Numbers.fixed(errors.after(), 2),
                        Numbers.fixed(errors.before(), 2),
                        errors.crossValidated() >= errors.before()
                            ? "For other data, keep the starting values."
                            : "Fit fewer parameters, or add data.")));
  }

  static Optional<Notice> ofBound(ParameterAxis axis, double value) {
    return value > axis.min && value < axis.max
        ? Optional.empty()
        : Optional.of(
            new Notice(
                "bound " + axis.name,
                "%s ends on its %s bound, %s. The data ask for more than the model allows, so the fit may be making up for another error."
                    .formatted(
                        axis.name, value <= axis.min ? "lower" : "upper", Numbers.show(value))));
  }

  /**
   * Takes the correlations from the inverse of the weighted normal matrix, so that the other
   * parameters are free too.
   */
  static List<Notice> ofTrades(List<ParameterAxis> axes, double[][] slopes, double[] weights) {
    int size = axes.size();
    double[][] scaled = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] slope = slopes[i];
      double[] weighted =
          IntStream.range(0, weights.length)
              .mapToDouble(row -> slope[row] * Math.sqrt(weights[row]))
              .toArray();
      double length = MathArrays.safeNorm(weighted);
      scaled[i] = length > 0 ? MathArrays.scale(1 / length, weighted) : weighted;
    }
    RealMatrix normal = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(RIDGE);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        normal.addToEntry(i, j, MathArrays.linearCombination(scaled[i], scaled[j]));
      }
    }
    RealMatrix covariance = MatrixUtils.inverse(normal);
    List<Notice> notices = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        double correlation =
            covariance.getEntry(i, j)
                / Math.sqrt(covariance.getEntry(i, i) * covariance.getEntry(j, j));
        if (Math.abs(correlation) > HIGH_CORRELATION) {
          String pair = axes.get(i).name + " and " + axes.get(j).name;
          notices.add(
              new Notice(
                  "trade " + pair,
                  "The data cannot tell %s apart: they trade against each other, with a correlation of %s. %s fits about as well, so hold one and fit the other."
                      .formatted(
                          pair,
                          Numbers.fixed(correlation, 2),
                          correlation > 0
                              ? "Raising both"
                              : "Raising one and lowering the other")));
        }
      }
    }
    return notices;
  }
}
