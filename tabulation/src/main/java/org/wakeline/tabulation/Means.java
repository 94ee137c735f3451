package org.wakeline.tabulation;

import java.util.function.DoubleBinaryOperator;
import org.wakeline.api.WakeSource;

/** What the sums of a table stand for. */
@FunctionalInterface
interface Means {

  /** Returns them behind a source, by distance and offset in its diameters. */
  DoubleBinaryOperator behind(WakeSource source);
}
