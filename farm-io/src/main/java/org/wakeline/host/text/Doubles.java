package org.wakeline.host.text;

import java.util.Arrays;

/** A growing list of numbers, unboxed. */
final class Doubles {

  private double[] values;
  private int size;

  Doubles(int capacity) {
    values = new double[Math.max(8, capacity)];
  }

  void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  Doubles copy() {
    Doubles copy = new Doubles(0);
    copy.values = values.clone();
    copy.size = size;
    return copy;
  }

  int size() {
    return size;
  }

  /** Returns the numbers. The list is not used after this, so they need no copy. */
  double[] finish() {
    values = size == values.length ? values : Arrays.copyOf(values, size);
    return values;
  }
}
