package org.wakeline.host.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Places each rotor of a {@link March} in the wakes of the others, for all lanes at once. Turbines
 * are ranked from upstream.
 *
 * <p>The steps of a series differ a little in direction. A pair is then placed in three views, and
 * each lane weighs them by the parabola through their directions. A veer has {@linkplain
 * VeeredViews views of its own}. Otherwise there is one view.
 */
final class PairGeometry {

  private static final int TURNED_VIEWS = 3;

  /** The outer views lie at this share of the widest turn, as Chebyshev's nodes do. */
  private static final double OUTER_VIEW = Math.sqrt(3) / 2;

  final int[] order;
  final int views;

  /** The lanes that the views can serve. */
  final int served;

  // By rank, in m.
  final double[] x;
  final double[] y;
  final double[] diameter;

  /** By rank: the kind of rotor. */
  final int[] kind;

  /** How far a wake may stray to the side for each m downstream. It has no bound on bent paths. */
  final double stray;

  /**
   * By view, or one for all views of a veer. There are none while every wake runs along the frame,
   * over flat land.
   */
  private final WakePaths[] paths;

  private final WindFrame frame;
  private final Rotors[] lanes;

  /** In degrees. */
  private final double outerTurn;

  private final @Nullable VeeredViews veered;

  /**
   * The wind turns over the site as it does in the first lane. Lanes that need not keep their own
   * directions take the frame's.
   */
  PairGeometry(WindFrame frame, Rotors[] lanes, boolean ownDirections) {
    this.frame = frame;
    this.lanes = lanes;
    FarmSolver solver = lanes[0].solver;
    order = frame.order;
    x = new double[order.length];
    y = new double[order.length];
    diameter = new double[order.length];
    kind = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      x[rank] = frame.downstream(solver.east[order[rank]], solver.north[order[rank]]);
      y[rank] = frame.left(solver.east[order[rank]], solver.north[order[rank]]);
      diameter[rank] = solver.typeOf[order[rank]].diameter();
      kind[rank] = solver.kindOf[order[rank]];
    }
    double[] turns = new double[lanes.length];
    double widestTurn = 0;
    boolean veers = false;
    for (int lane = 0; lane < lanes.length; lane++) {
      turns[lane] = ownDirections ? turn(lane) : 0;
      widestTurn = Math.max(widestTurn, Math.abs(turns[lane]));
      veers |= lanes[lane].ambient.veer() != 0;
    }
    veered = veers ? new VeeredViews(lanes, turns) : null;
    outerTurn = veers ? 0 : OUTER_VIEW * widestTurn;
    int turned = outerTurn == 0 ? 1 : TURNED_VIEWS;
    views = veered == null ? turned : veered.count;
    served = veered == null ? Lanes.all(lanes.length) : veered.served;
    Ambient first = lanes[0].ambient;
    boolean straight = first.hasStraightWakes();
    stray =
        straight
            ? Math.tan(Math.toRadians(veered == null ? widestTurn : veered.widest))
            : Double.POSITIVE_INFINITY;
    paths = new WakePaths[straight && turned == 1 ? 0 : turned];
    Arrays.setAll(
        paths, view -> new WakePaths(solver.farm(), frame, first, (view - 1) * outerTurn));
  }

  /** Tells whether the views shear the wakes, and so share one distance along each. */
  boolean isVeered() {
    return veered != null;
  }

  /**
   * Tells whether the views have the same shares in every lane, so that they can be summed before
   * the lanes are.
   */
  boolean sharesWeights() {
    return veered != null && veered.areAlike;
  }

  /** Returns the share of a view in a lane, at a rotor. */
  double weight(int view, int lane, int rank) {
    if (veered != null) {
      return veered.weight(view, lane, kind[rank]);
    }
    if (views == 1) {
      return 1;
    }
    double at = turn(lane) / outerTurn;
    return view == 1 ? 1 - at * at : at * (at + view - 1) / 2;
  }

  /** Returns how far along a source's wake a rotor stands, in the source's diameters. */
  double along(int view, int source, int rank) {
    double behind = x[rank] - x[source];
    if (paths.length == 0 || behind < WakesAtPlace.ABREAST) {
      return behind / diameter[source];
    }
    WakePaths path = pathOf(view);
    return path.along(order[source], behind, y[rank] - y[source], path.elevations[order[rank]])
        / diameter[source];
  }

  /** Returns how far to the left of that wake it stands, in the same unit. */
  double beside(int view, int source, int rank) {
    double left = y[rank] - y[source];
    double plain =
        (paths.length == 0 ? left : pathOf(view).beside(order[source], x[rank] - x[source], left))
            / diameter[source];
    return veered == null
        ? plain
        : plain + along(view, source, rank) * veered.slope(view, above(source, rank));
  }

  /**
   * Adds the derivatives by those two distances to a sum, and returns that by the turning of the
   * wake, per radian.
   */
  double addPair(GradientSum sum, int view, int source, int rank, double byAlong, double byBeside) {
    double behind = x[rank] - x[source];
    double left = y[rank] - y[source];
    double along = byAlong / diameter[source];
    double beside = byBeside / diameter[source];
    if (veered != null) {
      double slope = veered.slope(view, above(source, rank));
      along += beside * slope;
      if (sum.hasHeight()) {
        sum.addAbove(
            order[source],
            order[rank],
            byBeside * along(view, source, rank) * veered.slopeByHeight(slope));
      }
    }
    if (paths.length > 0) {
      return pathOf(view).addPair(sum, order[source], order[rank], behind, left, along, beside);
    }
    sum.addPair(frame, order[source], order[rank], along, beside);
    return beside * behind - along * left;
  }

  private WakePaths pathOf(int view) {
    return paths[veered == null ? view : 0];
  }

  /** In m. */
  private double above(int source, int rank) {
    FarmSolver solver = lanes[0].solver;
    return solver.rotorsAreAlike
        ? 0
        : solver.typeOf[order[rank]].hubHeight() - solver.typeOf[order[source]].hubHeight();
  }

  private double turn(int lane) {
    return WindFrame.turn(frame.direction, lanes[lane].ambient.direction);
  }
}
