package org.wakeline.host.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wakeline.api.Notice;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.validation.Source;

/**
 * The outcome of a fit.
 *
 * @param before the models at the start
 * @param after the fitted models. {@link ModelSet#choice} gives them in the form that is saved
 * @param parameters in the order that they were asked for
 * @param errors the mean over the sources, which is what the fit lowers
 * @param parts the errors of each quantity in each source
 * @param folds how many fits cross-validation took
 * @param trials how many sets of values were run
 * @param notices what weakens the fit
 */
public record Calibration(
    ModelSet before,
    ModelSet after,
    List<Fitted> parameters,
    Errors errors,
    List<Part> parts,
    int folds,
    int trials,
    List<Notice> notices) {
  /**
   * One parameter.
   *
   * @param name as {@code ID.KEY}
   * @param start its value before
   * @param value its value after
   * @param leastInFolds the least value that a fit of cross-validation gave
   * @param mostInFolds the greatest
   */
  public record Fitted(
      String name, double start, double value, double leastInFolds, double mostInFolds) {}

  /**
   * Mean absolute errors, in per cent.
   *
   * @param before at the start
   * @param after of the fit to all the data
   * @param crossValidated with each observation predicted by a fit that did not see it
   */
  public record Errors(double before, double after, double crossValidated) {}

  /** The errors of one quantity in one source. */
  public record Part(Source source, String quantity, Errors errors) {}

  /** Copies the lists. */
  public Calibration {
    parameters = List.copyOf(parameters);
    parts = List.copyOf(parts);
    notices = List.copyOf(notices);
  }

  /** Returns the errors of each quantity, as means over the sources that observe it. */
  public Map<String, Errors> byQuantity() {
    Map<String, Errors> means = new LinkedHashMap<>();
    for (Part part : parts) {
      means.computeIfAbsent(
          part.quantity(),
          quantity ->
              new Errors(
                  mean(quantity, Errors::before),
                  mean(quantity, Errors::after),
                  mean(quantity, Errors::crossValidated)));
    }
    return means;
  }

  private double mean(String quantity, ToDoubleFunction<Errors> error) {
    return parts.stream()
        .filter(part -> part.quantity().equals(quantity))
        .map(Part::errors)
        .mapToDouble(error)
        .average()
        .orElseThrow();
  }
}
