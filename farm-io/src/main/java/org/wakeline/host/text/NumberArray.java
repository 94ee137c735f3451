package org.wakeline.host.text;

import java.io.Serializable;

/** Numbers that are held in whatever form takes least memory. NaN marks a gap. */
public interface NumberArray extends Serializable {

  /** Returns the number at an index. */
  double get(int index);

  /** Wraps an array, without a copy. */
  static NumberArray of(double[] values) {
    return index -> values[index];
  }
}
