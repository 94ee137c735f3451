package org.wakeline.tabulation;

import java.util.function.IntFunction;

/** Runs numbered tasks, perhaps side by side. */
@FunctionalInterface
public interface Tasks {

  /** Returns their results in order. */
  double[][] run(int count, IntFunction<double[]> task);
}
