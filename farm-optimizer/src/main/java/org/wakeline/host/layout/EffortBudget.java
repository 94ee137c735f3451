package org.wakeline.host.layout;

import java.util.function.BooleanSupplier;

/** Tells one task how much of its effort is spent. */
final class EffortBudget {

  private final Effort effort;
  private final BooleanSupplier stopped;
  private final long start = System.nanoTime();
  private long evaluations;

  EffortBudget(Effort effort, BooleanSupplier stopped) {
    this.effort = effort;
    this.stopped = stopped;
  }

  void count(int more) {
    evaluations += more;
  }

  long evaluations() {
    return evaluations;
  }

  /** Returns the share spent, which is 1 or more when it is time to stop. */
  double spent() {
    return stopped.getAsBoolean() || effort.amount == 0
        ? 1
        : (effort.timed ? System.nanoTime() - start : evaluations) / effort.amount;
  }
}
