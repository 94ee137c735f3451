package org.wakeline.tabulation;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs numbered tasks, perhaps side by side. */
@FunctionalInterface
public interface Tasks {

  /** Runs them on the common pool. */
  Tasks ON_ALL_CORES =
      (count, task) -> IntStream.range(0, count).parallel().mapToObj(task).toArray(double[][]::new);

  /** Returns their results in order. */
  double[][] run(int count, IntFunction<double[]> task);
}
