package org.wakeline.host.validation;

import java.util.List;
import org.wakeline.host.solver.ModelSet;

/** Observations that models can be scored on and fitted to. It must be safe across threads. */
public interface ObservedCase {
  /** Returns what the user calls it. */
  String name();

  /** Returns where its data come from, or nothing. Cases with one credit are one {@link Source}. */
  String credit();

  /**
   * Returns the errors of these models, for each quantity that was observed. Their number and order
   * must not depend on the models.
   */
  List<Residuals> residuals(ModelSet models);
}
