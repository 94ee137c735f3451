package org.wakeline.host.solver;

import org.wakeline.api.Overlap;

/** Follows a change of one turbine's yaw downstream, and keeps the turbines that do not feel it. */
final class YawChange implements March.Restart {

  /** A change of a rotor's inflow by less than this share is not followed. */
  private static final double FAINT = 3e-4;

  /** In degrees: the same for its crossflow. It is the step of the angles that are tried. */
  private static final double FAINT_TURN = 0.1;

  private final CaseWakes old;
  private final CaseWakes now;
  private final int yawed;

  /** It holds each changed wake twice, as it was and as it is. */
  private final Wakes changed;

  private final WakesAtPlace ofChanged;

  // The places of the old wakes that come next.
  private int nextDeficit;
  private int nextTke;

  YawChange(CaseWakes old, CaseWakes now, int yawed) {
    this.old = old;
    this.now = now;
    this.yawed = yawed;
    changed = new Wakes(now.deficits.model, 0, 1, 2 * now.rotors.speed.length, true);
    ofChanged = now.finder(changed);
  }

  @Override
  public boolean keeps(int turbine) {
    if (turbine == yawed || (changed.count > 0 && isFelt(now.atRotor(turbine, ofChanged)))) {
      return false;
    }
    now.rotors.settleAs(turbine, old.rotors);
    copy(old.deficits, nextDeficit, turbine, now.deficits);
    copy(old.addedTke, nextTke, turbine, now.addedTke);
    pass(turbine);
    return true;
  }

  @Override
  public void solved(int turbine) {
    if (turbine == yawed || differs(old.rotors, now.rotors, turbine)) {
      copy(old.deficits, nextDeficit, turbine, changed);
      copy(now.deficits, now.deficits.count - 1, turbine, changed);
    }
    pass(turbine);
  }

  private void pass(int turbine) {
    nextDeficit += isOf(old.deficits, nextDeficit, turbine) ? 1 : 0;
    nextTke += isOf(old.addedTke, nextTke, turbine) ? 1 : 0;
  }

  private static void copy(Wakes from, int place, int turbine, Wakes to) {
    if (isOf(from, place, turbine)) {
      to.add(from, place);
    }
  }

  private static boolean isOf(Wakes wakes, int place, int turbine) {
    return place >= 0 && place < wakes.count && wakes.turbines[place] == turbine;
  }

  private static boolean isFelt(Overlap wakes) {
    for (int wake = 0; wake < wakes.count(); wake++) {
      if (wakes.value(wake) > FAINT) {
        return true;
      }
    }
    return false;
  }

  private static boolean differs(Rotors old, Rotors now, int turbine) {
    return Math.abs(now.speed[turbine] - old.speed[turbine]) > FAINT * old.speed[turbine]
        || Math.abs(now.totalIntensity[turbine] - old.totalIntensity[turbine]) > FAINT
        || Math.abs(now.crossflow(turbine) - old.crossflow(turbine)) > FAINT_TURN;
  }
}
