package org.wakeline.api;

/** The field of a turbine that sheds no wake. */
enum NoWake implements WakeField {
  INSTANCE;

  @Override
  public double at(double x, double y, double z) {
    WakeField.requireFinite(x, y, z);
    return 0;
  }

  @Override
  public double rotorAverage(double x, double y, double z, double diameter) {
    WakeField.requireDisc(x, y, z, diameter);
    return 0;
  }

  @Override
  public double reach(double x) {
    return 0;
  }
}
