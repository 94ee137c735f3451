package org.wakeline.host.validation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Require;

/**
 * One mean value that was observed at some turbines, in one bin of directions.
 *
 * @param quantity what the value is
 * @param bin the directions
 * @param turbines their places in the farm; none means all
 * @param reference the places of the turbines whose mean power a ratio is taken over. With none, it
 *     is taken over the power of the same turbines in free wind
 * @param value a fraction
 * @param sampling the records that it rests on, if they are known
 */
public record FarmObservation(
    Quantity quantity,
    DirectionBin bin,
    List<Integer> turbines,
    List<Integer> reference,
    double value,
    Optional<Sampling> sampling) {
  /** No turbine doubles its power by standing in a farm. */
  private static final double MOST_OVER_FREE_WIND = 2;

  /** A reference in a deep wake may make a fifth of the power. */
  private static final double MOST_OVER_REFERENCE = 5;

  /** What is observed in a farm. Later versions may add to these. */
  public enum Quantity {
    /** The turbines' mean power over that of the reference. */
    POWER,
    /** The mean of the turbines' streamwise intensities, each over its own speed. */
    INTENSITY,

    /**
     * The streamwise intensity over the undisturbed speed, as the nacelles' anemometers show it:
     * the case's ambient one, with the variance that the turbines have beyond the reference's.
     *
     * @since 0.3.0
     */
    TURBULENCE;

    /** Returns its name in a sentence. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Makes an observation whose records are not known. */
  public FarmObservation(
      Quantity quantity,
      DirectionBin bin,
      List<Integer> turbines,
      List<Integer> reference,
      double value) {
    this(quantity, bin, turbines, reference, value, Optional.empty());
  }

  /**
   * Checks the value.
   *
   * @since 0.3.0
   */
  public FarmObservation {
    turbines = List.copyOf(turbines);
    reference = List.copyOf(reference);
    String unit = value > 1 ? ". It is a fraction, not per cent" : "";
    if (quantity == Quantity.POWER) {
      Require.within(
          "power ratio",
          value,
          0,
          reference.isEmpty() ? MOST_OVER_FREE_WIND : MOST_OVER_REFERENCE,
          unit);
    } else {
      Require.within("streamwise intensity", value, 0, 1, unit);
      if (quantity == Quantity.INTENSITY && !reference.isEmpty()) {
        throw new BadInputException(
            "An intensity is no ratio, so it takes no reference. Remove that.");
      }
    }
  }

  /**
   * Returns the records that it rests on, if they are known.
   *
   * @since 0.3.0
   */
  @Override
  public Optional<Sampling> sampling() {
    return sampling;
  }

  /**
   * Returns its weight in a mean error, which is its number of records, or else 1.
   *
   * @since 0.3.0
   */
  public int weight() {
    return sampling.map(Sampling::records).orElse(1);
  }
}
