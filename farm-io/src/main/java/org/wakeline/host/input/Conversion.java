package org.wakeline.host.input;

import java.io.Serializable;

/** Turns a file's value into our unit. It travels with the values, which are not copied. */
public interface Conversion extends Serializable {

  Conversion NONE = value -> value;

  /** Returns a value in our unit. */
  double apply(double value);

  /** Returns the conversion by a factor. */
  static Conversion times(double factor) {
    return value -> factor * value;
  }
}
