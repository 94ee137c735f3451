package org.wakeline.host.solver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.wakeline.api.ExtremeSources;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;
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

  private final ExtremeSources sources = new ExtremeSources();
  private double nearest = Double.POSITIVE_INFINITY;
  private double farthest;
  private boolean stalled;
  private boolean laminar;
  private boolean thrustHeld;
  private boolean uncovered;

  /** Starts with nothing seen. */
  public Extremes() {}

  @Override
  public void add(int flowCase, FarmFlow flow) {
    nearest = Math.min(nearest, flow.nearestWake());
    farthest = Math.max(farthest, flow.farthestWake());
    uncovered |= flow.isUncovered();
    for (int turbine = 0; turbine < flow.farm().size(); turbine++) {
      WakeSource state = flow.state(turbine);
      stalled |=
          state.ambientSpeed() > 0 && (state.speed() == 0 || state.turbulence().total() == 1);
      laminar |= flow.tke(turbine) == 0 && flow.ambientTke(turbine) > 0;
      Curve thrust = flow.farm().turbine(turbine).type().thrustCurve();
      thrustHeld |=
          (state.speed() > thrust.to() + CURVE_SLACK || state.speed() < thrust.from() - CURVE_SLACK)
              && flow.watts(turbine) > 0;
      sources.add(state);
    }
  }

  @Override
  public void merge(Extremes other) {
    nearest = Math.min(nearest, other.nearest);
    farthest = Math.max(farthest, other.farthest);
    stalled |= other.stalled;
    laminar |= other.laminar;
    thrustHeld |= other.thrustHeld;
    uncovered |= other.uncovered;
    other.sources.list().forEach(sources::add);
  }

  /**
   * Returns one notice for each kind of clamp, and one for each model that left its validated
   * range.
   */
  public List<Notice> notices(ModelSet models) {

    List<Notice> notices = new ArrayList<>(models.notices());
    for (ModelInstance<?> model : List.of(models.turbulence(), models.deficit())) {
      notices.addAll(
          ProviderGuard.on(
              model, () -> model.notices(sources.list(), Math.min(nearest, farthest), farthest)));
    }
    if (uncovered) {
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
}
