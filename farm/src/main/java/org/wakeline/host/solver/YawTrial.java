package org.wakeline.host.solver;

import java.util.ArrayList;
import java.util.List;
import org.wakeline.api.Internal;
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

  /** Makes the first trial of each wind. Safe across threads. */
  public static final class Winds {
    private final FarmSolver solver;
    private final FarmClimate cases;
    private final List<Yaw.Offset> offsets;

    /** Takes a climate, whose uncertainty of the direction counts, but not its angles. */
    public Winds(FarmSolver solver, WindClimate climate) {
      this.solver = solver;
      cases = new FarmClimate(climate.withYaw(Yaw.NONE), solver);
      offsets = climate.yaw().offsets();
    }

    /** Solves one of the climate's cases without yaw. */
    public YawTrial of(int flowCase) {
      return of(cases.in(flowCase));
    }

    /** Solves any direction in degrees and speed in m/s without yaw. */
    public YawTrial of(SiteWinds site, double direction, double speed) {
      return of(cases.in(site, direction, speed));
    }

    private YawTrial of(Ambient whole) {
      List<CaseWakes> parts = new ArrayList<>();
      for (Yaw.Offset offset : offsets) {
        Ambient part = whole.turned(offset);
        parts.add(
            new March(
                    new WindFrame(solver.east, solver.north, part.direction),
                    new Rotors(solver, part))
                .solve()
                .wakes());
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
        parts.stream().map(part -> marchOf(part, own).solve().wakes()).toList(), own);
  }

  /** Changes one angle. */
  public YawTrial with(int turbine, double degrees) {
    double[] own = angles();
    own[turbine] = degrees;
    List<CaseWakes> changed = new ArrayList<>(parts.size());
    for (CaseWakes part : parts) {
      March march = marchOf(part, own);
      changed.add(march.solve(new YawChange(part, march.wakes(), turbine)).wakes());
    }
    return new YawTrial(changed, own);
  }

  private static March marchOf(CaseWakes old, double[] angles) {
    return new March(old.frame, new Rotors(old.rotors.solver, old.rotors.ambient.withYaw(angles)));
  }
}
