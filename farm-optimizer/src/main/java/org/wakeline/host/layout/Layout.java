package org.wakeline.host.layout;

import java.io.Serializable;

/** Positions east and north, in m. The search changes them in place, so it copies what it keeps. */
final class Layout implements Serializable {

  private static final long serialVersionUID = 1L;

  final double[] x;
  final double[] y;

  Layout(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  int size() {
    return x.length;
  }

  Layout copy() {
    return new Layout(x.clone(), y.clone());
  }

  void put(int turbine, double east, double north) {
    x[turbine] = east;
    y[turbine] = north;
  }
}
