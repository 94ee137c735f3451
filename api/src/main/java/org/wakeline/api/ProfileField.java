package org.wakeline.api;

/** An axisymmetric profile in the metres of the wake frame. */
final class ProfileField implements WakeField {

  private final AxisymmetricProfile profile;
  private final double diameter;
  private final double perMetre;
  private final double scale;

  ProfileField(AxisymmetricProfile profile, double diameter, double scale) {
    this.profile = profile;
    this.diameter = diameter;
    this.perMetre = 1 / diameter;
    this.scale = scale;
  }

  @Override
  public double at(double x, double y, double z) {
    WakeField.requireFinite(x, y, z);
    double distance = x * perMetre;
    double r = Math.sqrt(y * y + z * z) * perMetre;
    return distance > 0 && distance + r < FARTHEST ? scale * profile.at(distance, r) : 0;
  }

  @Override
  public double rotorAverage(double x, double y, double z, double discDiameter) {
    WakeField.requireDisc(x, y, z, discDiameter);
    double distance = x * perMetre;
    // Most farms have one hub height, which saves a root.
    double offset = (z == 0 ? Math.abs(y) : Math.sqrt(y * y + z * z)) * perMetre;
    return distance > 0 && distance + offset < FARTHEST
        ? scale * profile.discMean(distance, offset, 0.5 * discDiameter * perMetre)
        : 0;
  }

  @Override
  public double reach(double x) {
    double distance = x * perMetre;
    return distance > 0 ? diameter * profile.reach(Math.min(distance, FARTHEST)) : 0;
  }
}
