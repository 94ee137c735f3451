package org.wakeline.api;

import java.util.List;

/** An overlap that evaluates a list of wakes on demand. */
record ListedOverlap(List<Overlap.Wake> wakes) implements Overlap {

  @Override
  public int count() {
    return wakes.size();
  }

  @Override
  public double value(int wake) {
    double diameter = wakes.get(wake).diameter();
    return diameter == 0
        ? field(wake).at(x(wake), y(wake), z(wake))
        : field(wake).rotorAverage(x(wake), y(wake), z(wake), diameter);
  }

  @Override
  public WakeSource source(int wake) {
    return wakes.get(wake).source();
  }

  @Override
  public WakeField field(int wake) {
    return wakes.get(wake).field();
  }

  @Override
  public double x(int wake) {
    return wakes.get(wake).x();
  }

  @Override
  public double y(int wake) {
    return wakes.get(wake).y();
  }

  @Override
  public double z(int wake) {
    return wakes.get(wake).z();
  }
}
