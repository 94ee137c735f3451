package org.wakeline.host.study;

import java.util.List;
import org.wakeline.host.internal.Require;

/**
 * The energy at the meter, after losses that Wakeline does not model. Losses multiply.
 * Uncertainties are independent and normal.
 *
 * @param netMwh in a year, after wakes, blockage and stops
 * @param items in the order in which their losses are taken
 * @since 0.3.0
 */
public record NetYield(double netMwh, List<Item> items) {
  // How many standard deviations below the mean a normal value lies, with a chance of 75 and 90 %.
  private static final double Z75 = 0.6744897501960817;
  private static final double Z90 = 1.2815515655446004;

  /**
   * One loss, or one uncertainty, or both.
   *
   * @param name what the user calls it
   * @param lossPercent of the energy that is left before it; negative for a gain
   * @param uncertaintyPercent a standard deviation of the energy at the meter
   */
  public record Item(String name, double lossPercent, double uncertaintyPercent) {
    /** Checks the ranges. */
    public Item {
      Require.within("loss", lossPercent, -100, 100, " %");
      Require.within("uncertainty", uncertaintyPercent, 0, 100, " %");
    }
  }

  /** Refuses uncertainties so large that P90 would be negative. */
  public NetYield {
    items = List.copyOf(items);
    Require.within("whole uncertainty", uncertaintyOf(items), 0, Math.floor(100 / Z90), " %");
  }

  /** Returns the energy that is left after the first so many items, in MWh. */
  public double after(int count) {
    return items.stream()
        .limit(count)
        .mapToDouble(item -> 1 - item.lossPercent / 100)
        .reduce(netMwh, (left, share) -> left * share);
  }

  /** Returns the root of the sum of the squared uncertainties, in per cent. */
  public double uncertaintyPercent() {
    return uncertaintyOf(items);
  }

  /** Returns the energy that is exceeded with a chance of 50 %, in MWh. */
  public double p50Mwh() {
    return after(items.size());
  }

  /** Returns the energy that is exceeded with a chance of 75 %, in MWh. */
  public double p75Mwh() {
    return p50Mwh() * (1 - Z75 * uncertaintyPercent() / 100);
  }

  /** Returns the energy that is exceeded with a chance of 90 %, in MWh. */
  public double p90Mwh() {
    return p50Mwh() * (1 - Z90 * uncertaintyPercent() / 100);
  }

  private static double uncertaintyOf(List<Item> items) {
    return items.stream().mapToDouble(Item::uncertaintyPercent).reduce(0, Math::hypot);
  }
}
