package org.wakeline.host.validation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;

/** Model less observation, for each observation of one quantity in one case. Immutable. */
public final class Residuals {
  private final String quantity;
  private final double[] percent;
  private final double[] positions;
  private final double[] weights;

  /**
   * Holds at least one error.
   *
   * @param quantity its name in a sentence, such as "power"
   * @param percent the errors, in per cent of the quantity's scale
   * @param positions where each was observed, such as a direction or a distance. Cross-validation
   *     leaves out neighbouring positions together
   */
  public Residuals(String quantity, double[] percent, double[] positions) {
    this(quantity, percent, positions, Arrays.stream(percent).map(error -> 1).toArray());
  }

  /** Takes each error's weight too, which is positive. */
  Residuals(String quantity, double[] percent, double[] positions, double[] weights) {
    if (percent.length == 0
        || percent.length != positions.length
        || !DoubleStream.concat(Arrays.stream(percent), Arrays.stream(positions))
            .allMatch(Double::isFinite)) {
      throw new BadInputException(
          "The residuals of "
              + quantity
              + " must be at least one, all finite, and each with a finite position.");
    }
    this.quantity = quantity;
    this.percent = percent.clone();
    this.positions = positions.clone();
    double total = Arrays.stream(weights).sum();
    this.weights = Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  /** Returns the name of what was observed. */
  public String quantity() {
    return quantity;
  }

  /** Returns the errors, in per cent. */
  public double[] percent() {
    return percent.clone();
  }

  /** Returns where each was observed. */
  public double[] positions() {
    return positions.clone();
  }

  /**
   * Returns each error's share in the means. They sum to 1.
   *
   * @since 0.3.0
   */
  public double[] weights() {
    return weights.clone();
  }

  /** Returns the mean absolute error, in per cent. */
  public double meanAbsolute() {
    return IntStream.range(0, percent.length)
        .mapToDouble(i -> weights[i] * Math.abs(percent[i]))
        .sum();
  }

  /** Returns the mean error, in per cent. It is positive where the model is high. */
  public double bias() {
    return IntStream.range(0, percent.length).mapToDouble(i -> weights[i] * percent[i]).sum();
  }
}
