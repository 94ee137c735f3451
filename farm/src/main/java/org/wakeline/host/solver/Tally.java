package org.wakeline.host.solver;

/**
 * Sums flow cases up, so that none has to be kept. Each thread fills its own, and they are merged
 * in order.
 *
 * @param <T> the implementing type
 */
public interface Tally<T extends Tally<T>> {

  /**
   * Takes in a case, or {@linkplain FarmFlow#shareOfCase a share} of one, with its number in the
   * climate.
   */
  void add(int flowCase, FarmFlow flow);

  /** Takes in a tally of the cases that were solved next. */
  void merge(T other);

  /**
   * Tells whether the cases may come in any order. The steps of a long series are then solved by
   * direction, which is several times as fast. By default they may not.
   *
   * @since 0.3.0
   */
  default boolean takesAnyOrder() {
    return false;
  }
}
