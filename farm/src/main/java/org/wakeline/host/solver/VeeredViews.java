package org.wakeline.host.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.internal.ChordRule;
import org.wakeline.tabulation.Rotor;

/**
 * The views in which tables place a pair when the wind veers. Each level of a rotor then meets the
 * wake from a direction of its own. So the mean over the disc is nearly the mean of plain discs
 * over those directions, each weighted by the length of its chord. That keeps the wake's integral
 * across the wind.
 *
 * <p>The views lie at Chebyshev's nodes across the directions of all lanes, and each lane
 * integrates the polynomial through them. For lanes that are alike, that is Gauss's rule.
 */
final class VeeredViews {
  /** In degrees from the source's hub to a tip. Past it a lane takes the models' own fields. */
  private static final double MOST_TURN = 25;

  // In degrees between the middle views: for lanes that are alike, that share their veer, and that
  // differ in it.
  private static final double GAUSS_SPACING = 3.8;
  private static final double SHIFTED_SPACING = 2.2;
  private static final double FREE_SPACING = 1.9;

  // A wake is stronger near its axis, so those chords count for more. Both shares follow from a
  // Gaussian whose σ is the rotor's radius.
  // Its variance then grows by 7/8 of what the chords alone give, and its value on the axis falls
  // by all of it. The radius takes the mean.
  private static final double OF_RADIUS = Math.sqrt(15.0 / 16);
  private static final double OF_RISE = 0.8;

  final int count;

  /** The lanes that the views can serve. */
  final int served;

  /** Whether every lane and rotor gives a view the same share. */
  final boolean areAlike;

  /** In degrees: no view of any pair lies further from its source's wind. */
  final double widest;

  private final Rotors[] lanes;
  private final double[] turns;

  /** In degrees: the directions of all lanes lie within this of the frame's. */
  private final double range;

  /**
   * In degrees for 100 m: the mean of the lanes. Where hubs differ in height, all lanes that are
   * served have it.
   */
  private final double veer;

  private final ChordRule nodes;
  private final double[] slopes;

  /** By kind of rotor, lane and view. Each kind's are made at first use. */
  private final double[] @Nullable [][] weights;

  /** Takes the degrees by which each lane's wind lies clockwise of the frame's. */
  VeeredViews(Rotors[] lanes, double[] turns) {
    this.lanes = lanes;
    this.turns = turns;
    FarmSolver solver = lanes[0].solver;
    double radius = solver.kinds.stream().mapToDouble(Rotor::diameter).max().orElseThrow() / 2;
    double rise = solver.tallestHub - solver.lowestHub;
    double first = lanes[0].ambient.veer();
    boolean sameVeer = solver.kinds.stream().allMatch(kind -> kind.diameter() == 2 * radius);
    boolean sameTurn = true;
    int serving = 0;
    double most = Double.MIN_NORMAL;
    double sum = 0;
    for (int lane = 0; lane < lanes.length; lane++) {
      double own = lanes[lane].ambient.veer();
      if (Math.abs(turns[lane]) + Math.abs(own) * (radius + rise) / 100 <= MOST_TURN
          && (rise == 0 || own == first)) {
        serving |= 1 << lane;
        most = Math.max(most, Math.abs(turns[lane]) + Math.abs(own) * OF_RADIUS * radius / 100);
        sum += own;
        sameVeer &= own == first;
        sameTurn &= turns[lane] == 0;
      }
    }
    served = serving;
    areAlike = sameVeer && sameTurn && Lanes.has(serving, 0);
    range = most;
    veer = serving == 0 ? 0 : sum / Integer.bitCount(serving);
    widest = range + Math.abs(veer) * rise / 100;
    double spacing = !sameVeer ? FREE_SPACING : sameTurn ? GAUSS_SPACING : SHIFTED_SPACING;
    count = Math.max(sameTurn ? 2 : 3, (int) (Math.PI * range / spacing));
    nodes = new ChordRule(count);
    slopes = new double[count];
    Arrays.setAll(slopes, view -> Math.tan(Math.toRadians(range * nodes.height(view))));
    weights = new double[solver.kinds.size()][][];
  }

  /**
   * Returns how far a view moves a rotor to the left for each m downstream, if its hub is some m
   * above the source's.
   */
  double slope(int view, double above) {
    return above == 0
        ? slopes[view]
        : Math.tan(Math.toRadians(range * nodes.height(view) + OF_RISE * veer * above / 100));
  }

  /** Returns how such a slope grows for each m that the rotor rises. */
  double slopeByHeight(double slope) {
    return (1 + slope * slope) * Math.toRadians(OF_RISE * veer / 100);
  }

  /** Returns the share of a view in a lane, at a kind of rotor. */
  double weight(int view, int lane, int kind) {
    double[][] known = weights[kind];
    if (known == null) {
      known = weightsAt(OF_RADIUS * lanes[0].solver.kinds.get(kind).diameter() / 2);
      weights[kind] = known;
    }
    return known[lane][view];
  }

  private double[][] weightsAt(double radius) {
    ChordRule chords = new ChordRule(count / 2 + 1);
    double[][] atNodes = new double[count][];
    Arrays.setAll(atNodes, view -> chebyshev(nodes.height(view)));
    double[][] byLane = new double[lanes.length][count];
    for (int lane = 0; lane < lanes.length; lane++) {
      double[] moments = new double[count];
      for (int chord = 0; Lanes.has(served, lane) && chord < chords.size(); chord++) {
        double[] values =
            chebyshev(
                (turns[lane] + lanes[lane].ambient.veer() * radius * chords.height(chord) / 100)
                    / range);
        for (int degree = 0; degree < count; degree++) {
          moments[degree] += chords.weight(chord) * values[degree];
        }
      }
      // The polynomials are orthonormal under the rule of the nodes.
      for (int view = 0; view < count; view++) {
        for (int degree = 0; degree < count; degree++) {
          byLane[lane][view] += nodes.weight(view) * atNodes[view][degree] * moments[degree];
        }
      }
    }
    return byLane;
  }

  /** Returns the polynomials of the second kind at a place from -1 to 1, by degree. */
  private double[] chebyshev(double at) {
    double[] values = new double[count];
    values[0] = 1;
    values[1] = 2 * at;
    for (int degree = 2; degree < count; degree++) {
      values[degree] = 2 * at * values[degree - 1] - values[degree - 2];
    }
    return values;
  }
}
