package org.wakeline.host.solver;

import java.util.ArrayList;
import java.util.List;
import org.wakeline.api.Internal;
import org.wakeline.api.Overlap;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;

/**
 * One flow case with some yaw, in each true direction that it stands for, and without blockage. A
 * search changes one angle at a time, and only the turbines that its wake reaches are solved again.
 * Changes too faint to matter are not followed, so it is an estimate until it is solved anew.
 * Immutable.
 */
@Internal
public final class YawTrial {
  /** A change of a rotor's inflow by less than this share is not followed downstream. */
  private static final double FAINT = 1e-4;

  /** Makes the first trial of each wind. Safe across threads. */
  public static final class Winds {
    private final FarmSolver solver;
    private final FarmClimate cases;
    private final List<Yaw.Offset> offsets;

    /** Takes a climate, whose uncertainty of the direction counts, but not its angles. */
    public Winds(FarmSolver solver, WindClimate climate) {
      this.solver = solver;
      cases = new FarmClimate(climate.withYaw(Yaw.NONE), solver.farm());
      offsets = climate.yaw().offsets();
    }

    /** Solves one of the climate's cases without yaw. */
    public YawTrial of(int flowCase) {
      return of(cases.in(flowCase));
    }

    /** Does the same for any direction in degrees and speed in m/s. */
    public YawTrial of(SiteWinds site, double direction, double speed) {
      return of(cases.in(site, direction, speed));
    }

    private YawTrial of(Ambient whole) {
      List<CaseWakes> parts = new ArrayList<>();
      for (Yaw.Offset offset : offsets) {
        Ambient part = whole.turned(offset);
        parts.add(
            CaseWakes.solve(
                solver,
                new Alignment(solver.east, solver.north, part.wind.direction()),
                part,
                null));
      }
      return new YawTrial(parts, new double[solver.farm().size()]);
    }
  }

  private final List<CaseWakes> parts;
  private final double[] angles;

  private YawTrial(List<CaseWakes> parts, double[] angles) {
    this.parts = parts;
    this.angles = angles;
  }

  /** Returns a turbine's yaw, in degrees. */
  public double angle(int turbine) {
    return angles[turbine];
  }

  /** Returns every turbine's. */
  public double[] angles() {
    return angles.clone();
  }

  /** Returns the flow in each true direction, with its share. The middle one is the case's own. */
  public List<FarmFlow> flows() {
    List<FarmFlow> flows = new ArrayList<>(parts.size());
    for (CaseWakes part : parts) {
      flows.add(new FarmFlow(part));
    }
    return flows;
  }

  /** Solves the same wind anew, with other angles. */
  public YawTrial with(double[] others) {
    double[] own = others.clone();
    return new YawTrial(
        parts.stream()
            .map(
                part ->
                    CaseWakes.solve(
                        part.rotors.solver, part.alignment, part.rotors.ambient.withYaw(own), null))
            .toList(),
        own);
  }

  /** Changes one angle. */
  public YawTrial with(int turbine, double degrees) {
    double[] own = angles();
    own[turbine] = degrees;
    List<CaseWakes> changed = new ArrayList<>(parts.size());
    for (CaseWakes part : parts) {
      changed.add(solveAgain(part, own, turbine));
    }
    return new YawTrial(changed, own);
  }

  private static CaseWakes solveAgain(CaseWakes old, double[] angles, int yawed) {
    Rotors rotors = new Rotors(old.rotors.solver, old.rotors.ambient.withYaw(angles));
    CaseWakes now = new CaseWakes(rotors, old.alignment);
    // It holds each changed wake twice, as it was and as it is.
    Wakes changed = new Wakes(now.deficits.model, 0, 1, 2 * angles.length, true);
    WakesAtPlace ofChanged = now.finder(changed);
    WakesAtPlace deficits = now.finder(now.deficits);
    WakesAtPlace addedTke = now.finder(now.addedTke);
    int oldDeficit = 0;
    int oldTke = 0;
    for (int turbine : old.alignment.order) {
      boolean hadDeficit = isNext(old.deficits, oldDeficit, turbine);
      boolean hadTke = isNext(old.addedTke, oldTke, turbine);
      if (turbine == yawed || (changed.count > 0 && isFelt(now.atRotor(turbine, ofChanged)))) {
        now.solveTurbine(turbine, deficits, addedTke);
        if (turbine == yawed || differs(old.rotors, rotors, turbine)) {
          addIf(hadDeficit, changed, old.deficits, oldDeficit);
          addIf(
              isNext(now.deficits, now.deficits.count - 1, turbine),
              changed,
              now.deficits,
              now.deficits.count - 1);
        }
      } else {
        rotors.settleAs(turbine, old.rotors);
        addIf(hadDeficit, now.deficits, old.deficits, oldDeficit);
        addIf(hadTke, now.addedTke, old.addedTke, oldTke);
      }
      oldDeficit += hadDeficit ? 1 : 0;
      oldTke += hadTke ? 1 : 0;
    }
    return now;
  }

  private static boolean isFelt(Overlap wakes) {
    for (int wake = 0; wake < wakes.count(); wake++) {
      if (wakes.value(wake) > FAINT) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNext(Wakes wakes, int place, int turbine) {
    return place >= 0 && place < wakes.count && wakes.turbines[place] == turbine;
  }

  private static void addIf(boolean present, Wakes to, Wakes from, int place) {
    if (present) {
      to.add(from, place);
    }
  }

  private static boolean differs(Rotors old, Rotors now, int turbine) {
    return Math.abs(now.speed[turbine] - old.speed[turbine]) > FAINT * old.speed[turbine]
        || Math.abs(now.totalIntensity[turbine] - old.totalIntensity[turbine]) > FAINT
        || Math.abs(Math.toRadians(now.crossflow(turbine) - old.crossflow(turbine))) > FAINT;
  }
}
