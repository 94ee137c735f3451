package org.wakeline.host.solver;

import org.jspecify.annotations.Nullable;

/** Gives one lane of a {@link March} the wakes that come from the models' own fields. */
final class ExactKernel {

  final CaseWakes wakes;

  // By turbine: the wakes that it felt. There are none unless they are recorded.
  final @Nullable RecordedOverlap[] deficitsAt;
  final @Nullable RecordedOverlap[] addedTkeAt;

  private final Rotors rotors;
  private final WakesAtPlace deficits;
  private final WakesAtPlace addedTke;

  ExactKernel(CaseWakes wakes, boolean recorded) {
    this.wakes = wakes;
    rotors = wakes.rotors;
    deficits = wakes.finder(wakes.deficits);
    addedTke = wakes.finder(wakes.addedTke);
    deficitsAt = new RecordedOverlap[recorded ? rotors.speed.length : 0];
    addedTkeAt = new RecordedOverlap[deficitsAt.length];
  }

  /** Settles a turbine, from the speed and the TKE that it would have without these wakes. */
  void settle(int turbine, double speed, double tke, boolean inOtherWakes) {
    ModelSet models = rotors.solver.models();
    rotors.settle(
        turbine,
        Sums.speed(models, speed, wakes.atRotor(turbine, deficits)),
        Sums.tke(models, tke, wakes.atRotor(turbine, addedTke)),
        inOtherWakes || deficits.count() + addedTke.count() > 0);
    if (rotors.ambient.isYawed()) {
      rotors.crossflow[turbine] = crossflow(rotors.speed[turbine]);
    }
    noteDistances();
    if (deficitsAt.length > 0) {
      deficitsAt[turbine] = new RecordedOverlap(deficits, speed, wakes.disc(turbine));
      addedTkeAt[turbine] = new RecordedOverlap(addedTke, tke, wakes.disc(turbine));
    }
  }

  /** Returns the angle in degrees by which the wakes turn a wind of this speed in m/s. */
  private double crossflow(double speed) {
    double sideways = Sums.sideways(deficits, wake -> wakes.deficits.line(deficits.found[wake]));
    return sideways == 0 ? 0 : Math.toDegrees(Math.atan2(sideways, speed));
  }

  /** The wakes are in order, so the last one that is felt is the nearest. */
  private void noteDistances() {
    int first = 0;
    int last = deficits.count() - 1;
    while (last >= 0 && deficits.value(last) < Extremes.FELT) {
      last--;
    }
    while (first < last && deficits.value(first) < Extremes.FELT) {
      first++;
    }
    if (last >= 0) {
      rotors.noteWakes(
          deficits.x(last) / deficits.source(last).diameter(),
          deficits.x(first) / deficits.source(first).diameter());
    }
  }
}
