package org.wakeline.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One row of a series on the cluster. It is a class, not a record, so that Kryo can shuffle it. */
final class StepRow implements Serializable {

  private static final long serialVersionUID = 1L;

  /** The time as the file has it. */
  @Nullable Object stamp;

  // The time as a number, by either reading of a date such as 01/02/2024. NaN if there is none.
  double timeDayFirst = Double.NaN;
  double timeMonthFirst = Double.NaN;
  boolean dated;

  double direction;
  double speed;
  double intensity;
  double weight;
  double height;

  double time(boolean monthFirst) {
    return monthFirst ? timeMonthFirst : timeDayFirst;
  }
}
