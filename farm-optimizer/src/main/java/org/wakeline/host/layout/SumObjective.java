package org.wakeline.host.layout;

/** Two objectives of one layout, added. */
record SumObjective(Objective first, Objective second) implements Objective {

  @Override
  public double reset(Layout layout) {
    return first.reset(layout) + second.reset(layout);
  }

  @Override
  public void pickUp(int turbine) {
    first.pickUp(turbine);
    second.pickUp(turbine);
  }

  @Override
  public double trial(double east, double north) {
    return first.trial(east, north) + second.trial(east, north);
  }

  @Override
  public void putDown(double east, double north) {
    first.putDown(east, north);
    second.putDown(east, north);
  }
}
