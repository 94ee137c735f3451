package org.wakeline.host.solver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.wakeline.api.ExtremeSources;
import org.wakeline.api.Internal;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.api.SourceInput;
import org.wakeline.host.internal.LackedInputs;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.ProviderGuard;
import org.wakeline.host.plant.Curve;

/**
 * Keeps the most extreme states of a run, so that its notices can be worked out once, at the end.
 */
public final class Extremes implements Tally<Extremes>, Serializable {

  /** A wake counts towards the range of distances if it takes this share of the speed. */
  static final double FELT = 0.005;

  private static final long serialVersionUID = 1L;

  /** In m/s: a curve that was computed may end this short of a round speed. */
  private static final double CURVE_SLACK = 1e-5;

  /** In degrees. The data of the deflection models end here. */
  private static final double TESTED_YAW = 30;

  private final ExtremeSources sources = new ExtremeSources();
  private double nearest = Double.POSITIVE_INFINITY;
  private double farthest;
  private final Set<SourceInput> inputs = EnumSet.noneOf(SourceInput.class);
  private boolean stalled;
  private boolean laminar;
  private boolean thrustHeld;
  private boolean outsideResource;

  /** In degrees. */
  private double largestYaw;

  /** In m/s: the largest change that was left in an iteration of blockage. */
  private double unsettled;

  private long unsettledCases;

  /** Starts with nothing seen. */
  public Extremes() {}

  @Override
  public void add(int flowCase, FarmFlow flow) {
    Rotors rotors = flow.rotors;
    nearest = Math.min(nearest, rotors.nearestWake);
    farthest = Math.max(farthest, rotors.farthestWake);
    outsideResource |= rotors.ambient.outsideResource;
    for (int turbine = 0; turbine < rotors.crossflow.length; turbine++) {
      largestYaw = Math.max(largestYaw, Math.abs(rotors.yaw(turbine)));
    }
    inputs.addAll(rotors.ambient.wind.boundaryLayer().inputs());
    if (rotors.blockage != null && rotors.blockage.change > 0) {
      unsettled = Math.max(unsettled, rotors.blockage.change);
      unsettledCases++;
    }
    double ambientIntensity = rotors.ambientIntensity(0).total();
    for (int turbine = 0; turbine < rotors.speed.length; turbine++) {
      double speed = rotors.speed[turbine];
      double intensity = rotors.totalIntensity[turbine];
      if ((speed == 0 || intensity == 1) && rotors.ambientSpeed[turbine] > 0) {
        stalled = true;
      }
      if (rotors.tke[turbine] == 0 && rotors.ambientTke[turbine] > 0) {
        laminar = true;
      }
      Curve thrust = rotors.solver.typeOf[turbine].thrustCurve();
      if ((speed > thrust.to() + CURVE_SLACK || speed < thrust.from() - CURVE_SLACK)
          && rotors.watts[turbine] > 0
          && rotors.solver.typeOf[turbine].watts(speed) > 0) {
        thrustHeld = true;
      }
      if (rotors.ambient.varies()) {
        ambientIntensity = rotors.ambientIntensity(turbine).total();
      }
      if (sources.wouldKeep(rotors.thrust[turbine], intensity, ambientIntensity)
          && rotors.shedsWake(turbine)) {
        sources.add(rotors.state(turbine));
      }
    }
  }

  @Override
  public void merge(Extremes other) {
    nearest = Math.min(nearest, other.nearest);
    farthest = Math.max(farthest, other.farthest);
    inputs.addAll(other.inputs);
    stalled |= other.stalled;
    laminar |= other.laminar;
    thrustHeld |= other.thrustHeld;
    outsideResource |= other.outsideResource;
    largestYaw = Math.max(largestYaw, other.largestYaw);
    unsettled = Math.max(unsettled, other.unsettled);
    unsettledCases += other.unsettledCases;
    other.sources.list().forEach(sources::add);
  }

  /**
   * Returns one notice for each kind of clamp, and one for each model that left its validated
   * range.
   */
  public List<Notice> notices(ModelSet models) {

    List<Notice> notices = new ArrayList<>(models.notices());
    List<ModelInstance<?>> used = new ArrayList<>(List.of(models.turbulence(), models.deficit()));
    models.deflection().filter(model -> largestYaw > 0).ifPresent(used::add);
    models.blockage().ifPresent(used::add);
    for (ModelInstance<?> model : used) {
      notices.addAll(
          ProviderGuard.on(
              model, () -> model.notices(sources.list(), Math.min(nearest, farthest), farthest)));
    }
    notices.addAll(ofYaw(largestYaw));
    notices.addAll(
        LackedInputs.notices(
            inputs, largestYaw > 0, List.of(models.deficit(), models.turbulence())));
    if (unsettledCases > 0) {
      notices.add(
          new Notice(
              "unsettled blockage",
              "Blockage did not converge in %s flow cases. Each counts with its last round, in which a speed still changed by up to %s m/s."
                  .formatted(unsettledCases, Numbers.show(unsettled, 2))));
    }
    if (outsideResource) {
      notices.add(
          new Notice(
              "uncovered",
              "Some turbines stand where the wind resource or the terrain has no value. They take"
                  + " that of the nearest place that has one."));
    }
    if (thrustHeld) {
      notices.add(
          new Notice(
              "thrust held",
              "A turbine's CT curve covers a smaller range of speeds than its power curve. Beyond"
                  + " its ends, CT is held at the nearer end's value. Give both for the same"
                  + " speeds."));
    }
    if (stalled) {
      notices.add(
          new Notice(
              "stalled",
              "Wakes all but stop the wind at some rotors. There the speed is held at 0 or more,"
                  + " and the total intensity at 1 or less."));
    }
    if (laminar) {
      notices.add(
          new Notice(
              "laminar",
              "Wakes would make the total TKE negative at some rotors. It is held at 0."));
    }
    return Notice.distinct(notices);
  }

  /** Returns what the user should know of the largest yaw of a run, in degrees. */
  @Internal
  public static List<Notice> ofYaw(double degrees) {
    return Math.abs(degrees) <= TESTED_YAW
        ? List.of()
        : List.of(
            new Notice(
                "large yaw",
                "A yaw of %s degrees lies beyond the %s that the deflection and the law of power were tested to."
                    .formatted(Numbers.show(Math.abs(degrees), 4), Numbers.show(TESTED_YAW))));
  }
}
