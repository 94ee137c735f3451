package org.wakeline.host.layout;

import java.io.Serializable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;

/** How long a search may run. */
public final class Effort implements Serializable {

  private static final long serialVersionUID = 1L;

  /** Evaluations, or nanoseconds. */
  final double amount;

  final boolean timed;

  private Effort(double amount, boolean timed) {
    this.amount = amount;
    this.timed = timed;
  }

  /** Searches for about this long. The layout then depends on the machine. */
  public static Effort seconds(double seconds) {
    if (!(seconds > 0 && seconds <= 1e7)) {
      throw new BadInputException(
          "The time limit is "
              + Numbers.show(seconds)
              + ", but must be above 0 and at most 1e7 seconds.");
    }
    return new Effort(seconds * 1e9, true);
  }

  /**
   * Scores about this many trial layouts. One seed then gives one layout, on any number of threads.
   */
  public static Effort evaluations(long count) {
    if (count < 1) {
      throw new BadInputException(
          "The number of evaluations is " + count + ", but must be at least 1.");
    }
    return new Effort((double) count, false);
  }

  Effort times(double factor) {
    return new Effort(Math.max(0, amount * factor), timed);
  }
}
