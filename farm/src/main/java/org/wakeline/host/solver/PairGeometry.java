package org.wakeline.host.solver;

import java.util.Arrays;

/**
 * Places each rotor of a {@link March} in the wakes of the others, for all lanes at once. Turbines
 * are ranked from upstream.
 *
 * <p>The steps of a series differ a little in direction. A pair is then placed in three views, and
 * each lane weighs them by the parabola through their directions. Otherwise there is one view.
 */
final class PairGeometry {

  static final int MOST_VIEWS = 3;

  /** The outer views lie at this share of the widest turn, as Chebyshev's nodes do. */
  private static final double OUTER_VIEW = Math.sqrt(3) / 2;

  final int[] order;
  final int views;

  // By rank, in m.
  final double[] x;
  final double[] y;
  final double[] diameter;

  /** By rank: the kind of rotor. */
  final int[] kind;

  /** How far a wake may stray to the side for each m downstream. It has no bound on bent paths. */
  final double stray;

  /** By view. There are none while every wake runs along the frame, over flat land. */
  private final WakePaths[] paths;

  private final WindFrame frame;
  private final Rotors[] lanes;

  /** In degrees. */
  private final double outerTurn;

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
    double widestTurn = 0;
    for (int lane = 0; ownDirections && lane < lanes.length; lane++) {
      widestTurn = Math.max(widestTurn, Math.abs(turn(lane)));
    }
    outerTurn = OUTER_VIEW * widestTurn;
    views = widestTurn == 0 ? 1 : MOST_VIEWS;
    Ambient first = lanes[0].ambient;
    boolean straight = first.hasStraightWakes();
    stray = straight ? Math.tan(Math.toRadians(widestTurn)) : Double.POSITIVE_INFINITY;
    paths = new WakePaths[straight && views == 1 ? 0 : views];
    Arrays.setAll(
        paths, view -> new WakePaths(solver.farm(), frame, first, (view - 1) * outerTurn));
  }

  /** Returns the share of a view in a lane. */
  double weight(int view, int lane) {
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
    WakePaths path = paths[view];
    return path.along(order[source], behind, y[rank] - y[source], path.elevations[order[rank]])
        / diameter[source];
  }

  /** Returns how far to the left of that wake it stands, in the same unit. */
  double beside(int view, int source, int rank) {
    double left = y[rank] - y[source];
    return (paths.length == 0 ? left : paths[view].beside(order[source], x[rank] - x[source], left))
        / diameter[source];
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
    if (paths.length > 0) {
      return paths[view].addPair(sum, order[source], order[rank], behind, left, along, beside);
    }
    sum.addPair(frame, order[source], order[rank], along, beside);
    return beside * behind - along * left;
  }

  private double turn(int lane) {
    return WindFrame.turn(frame.direction, lanes[lane].ambient.wind.direction());
  }
}
