package org.wakeline.api;

/** The centre line of a wake that is not deflected. */
enum StraightLine implements CentreLine {
  INSTANCE;

  @Override
  public double offset(double x) {
    return 0;
  }
}
