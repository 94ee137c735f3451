package org.wakeline.host.validation;

import java.util.List;
import java.util.Locale;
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
 */
public record FarmObservation(
    Quantity quantity,
    DirectionBin bin,
    List<Integer> turbines,
    List<Integer> reference,
    double value) {
  /** No turbine doubles its power by standing in a farm. */
  private static final double MOST_OVER_FREE_WIND = 2;

  /** A reference in a deep wake may make a fifth of the power. */
  private static final double MOST_OVER_REFERENCE = 5;

  /** What is observed in a farm. Later versions may add to these. */
  public enum Quantity {
    /** The turbines' mean power over that of the reference. */
    POWER,
    /** The mean of the turbines' streamwise intensities, each over its own speed. */
    INTENSITY;

    /** Returns its name in a sentence. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Checks the value. */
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
      if (!reference.isEmpty()) {
        throw new BadInputException(
            "An intensity is no ratio, so it takes no reference. Remove that.");
      }
    }
  }
}
