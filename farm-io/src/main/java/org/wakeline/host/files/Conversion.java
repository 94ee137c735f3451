package org.wakeline.host.files;

import java.io.Serializable;

/** Turns a file's value into our unit. It travels with the values, which are not copied. */
interface Conversion extends Serializable {

  Conversion NONE = value -> value;

  double apply(double value);

  static Conversion times(double factor) {
    return value -> factor * value;
  }
}
