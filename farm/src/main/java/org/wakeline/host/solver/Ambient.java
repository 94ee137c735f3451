package org.wakeline.host.solver;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.Yaw;

/**
 * All that one flow case is before any wake: its wind at each place, its air, and which turbines
 * may run.
 */
final class Ambient {

  /** Gives the local wind east, north and above ground, in m. */
  interface Field {
    LocalWind at(double east, double north, double height);
  }

  /**
   * The wind over the site.
   *
   * @param atHubs by turbine
   * @param anywhere for maps and masts
   */
  record Local(List<LocalWind> atHubs, Field anywhere) {}

  /**
   * Sector management in one part of a case.
   *
   * @param management the rules
   * @param speedFactor on the speed that they test, which moves it within the case's bin
   * @param share of the case
   */
  record Rules(SectorManagement management, double speedFactor, double share) {
    static final Rules NONE = new Rules(SectorManagement.NONE, 1, 1);
  }

  private static final double[] NO_YAW = new double[0];
  private static final Yaw.Offset CERTAIN = new Yaw.Offset(0, 1);

  final Wind wind;

  /**
   * In degrees, at the tallest hub and before any turning over the site. The farm is turned to face
   * it.
   */
  final double direction;

  final BitSet stopped;

  final Rules rules;
  final @Nullable Terrain terrain;

  /** Whether a turbine stands where the wind or the terrain is not known. */
  final boolean outsideResource;

  /**
   * In degrees, by turbine. There are none if no turbine is yawed. It is set only in a new copy.
   */
  double[] yaw = NO_YAW;

  /** The true direction that this part of a case stands for. It is set only in a new copy. */
  Yaw.Offset offset = CERTAIN;

  /** The speeds that power is the mean over, if it is one. It is set only in a new copy. */
  @Nullable SpeedBin bin;

  private final TurbulenceIntensity intensity;
  private final @Nullable Local local;
  private final FarmSolver solver;

  Ambient(FarmSolver solver, Wind wind, BitSet stopped) {
    this(solver, wind, stopped, Rules.NONE, null, null, false);
  }

  Ambient(
      FarmSolver solver,
      Wind wind,
      BitSet stopped,
      Rules rules,
      @Nullable Local local,
      @Nullable Terrain terrain,
      boolean outsideResource) {
    this.solver = solver;
    this.wind = wind;
    direction = wind.directionAt(solver.tallestHub);
    this.stopped = stopped;

    this.rules = rules;
    this.local = local;
    this.terrain = terrain;
    this.outsideResource = outsideResource;
    intensity = TurbulenceIntensity.streamwise(wind.streamwiseIntensity());
  }

  Ambient with(Rules other) {
    return copy(wind, other);
  }

  /** Takes an array that nobody changes. */
  Ambient withYaw(double[] angles) {
    if (angles.length + yaw.length == 0) {
      return this;
    }
    Ambient yawed = copy(wind, rules);
    yawed.yaw = angles;
    return yawed;
  }

  /** Returns the part of this case in which the true direction is another. */
  Ambient turned(Yaw.Offset other) {
    if (other.share() == 1) {
      return this;
    }
    Ambient part = copy(wind.withDirection((wind.direction() + other.degrees()) % 360), rules);
    part.offset = other;
    return part;
  }

  boolean isYawed() {
    return yaw.length > 0;
  }

  private Ambient copy(Wind otherWind, Rules otherRules) {
    Ambient copy =
        new Ambient(solver, otherWind, stopped, otherRules, local, terrain, outsideResource);
    copy.yaw = yaw;
    copy.bin = bin;
    copy.offset = offset;
    return copy;
  }

  boolean varies() {
    return local != null;
  }

  /** Returns the wind at a turbine's hub, or null if it is the same all over the site. */
  @Nullable LocalWind atHub(int turbine) {
    return local == null ? null : local.atHubs().get(turbine);
  }

  /** Returns the wind at a place in m, or null if it is the same all over the site. */
  @Nullable LocalWind at(double east, double north, double height) {
    return local == null ? null : local.anywhere().at(east, north, height);
  }

  double speed(@Nullable LocalWind here, double height) {
    // The cap lies far above any cut-out, in the last bins of a Weibull tail.
    return here == null
        ? wind.speedAt(height)
        : Math.min(WakeSource.MAX_SPEED, here.speedUp() * wind.speedAt(height));
  }

  TurbulenceIntensity intensity(@Nullable LocalWind here) {
    return here == null || here.streamwiseIntensity().isEmpty()
        ? intensity
        : TurbulenceIntensity.streamwise(here.streamwiseIntensity().getAsDouble());
  }

  /**
   * Returns the most power in W that sector management allows a turbine, at its undisturbed speed.
   */
  double maxWatts(int turbine, double speed) {
    return rules.management().isEmpty()
        ? Double.POSITIVE_INFINITY
        : rules
            .management()
            .maxWatts(turbine, direction + turning(turbine), rules.speedFactor() * speed);
  }

  /** Tells whether every wake runs along the case's direction, over flat land. */
  boolean hasStraightWakes() {
    return terrain == null && turnsAs(null);
  }

  /** Tells whether the wind turns at every hub as in another case, or without one not at all. */
  boolean turnsAs(@Nullable Ambient other) {
    for (int turbine = 0;
        (turns() || (other != null && other.turns())) && turbine < solver.typeOf.length;
        turbine++) {
      if (turning(turbine) != (other == null ? 0 : other.turning(turbine))) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the direction may differ from hub to hub. */
  private boolean turns() {
    return local != null || (veer() != 0 && solver.lowestHub < solver.tallestHub);
  }

  /** Returns the veer, in degrees for 100 m. */
  double veer() {
    return wind.boundaryLayer().veer();
  }

  /** Returns by how many degrees the wind at a hub lies clockwise of the {@link #direction}. */
  double turning(int turbine) {
    BoundaryLayer layer = wind.boundaryLayer();
    double overSite = local == null ? 0 : local.atHubs().get(turbine).turning();
    return layer.veer() == 0
        ? overSite
        : overSite
            + (layer.turningAt(solver.typeOf[turbine].hubHeight())
                - layer.turningAt(solver.tallestHub));
  }

  /**
   * Returns the direction at a place in m, in degrees. A veer takes the place of any other turning
   * with height.
   */
  double directionAt(double east, double north, double height) {
    LocalWind here = at(east, north, veer() == 0 ? height : solver.tallestHub);
    return direction
        + (here == null ? 0 : here.turning())
        + veer() * (height - solver.tallestHub) / 100;
  }
}
