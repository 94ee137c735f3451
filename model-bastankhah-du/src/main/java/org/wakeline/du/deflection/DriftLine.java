package org.wakeline.du.deflection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wakeline.api.CentreLine;
import org.wakeline.api.WakeField;

/**
 * The integral of a slope that falls with the centre deficit. Its nodes are fixed and widen
 * downstream, and are filled only as far as they are asked for.
 */
final class DriftLine implements CentreLine {
  // Node k lies at SCALE (exp(WIDENING k) - 1) diameters: 0.15 apart at the rotor, and 1 at 14.
  private static final double SCALE = 2.5;
  private static final double WIDENING = 0.06;

  /** In diameters. The drift goes no further, since no wake is left. */
  private static final double FARTHEST = 1e4;

  private static final double[] NODES =
      IntStream.rangeClosed(0, 1 + (int) place(FARTHEST))
          .mapToDouble(node -> SCALE * Math.expm1(WIDENING * node))
          .toArray();

  /** In diameters. A field is 0 at the rotor itself. */
  private static final double JUST_BEHIND = 1e-3;

  /** Nodes are added this many ahead, so that the table is seldom copied. */
  private static final int AHEAD = 4;

  private final WakeField deficit;
  private final double diameter;
  private final double perDiameter;
  private final double atRotor;
  private final double ownSkew;
  private final double skew;

  /**
   * For each node, the integrand by the node's number, and then its integral. Threads may race to
   * extend it, and all find the same values.
   */
  private volatile double[] table = new double[0];

  /**
   * Makes a line.
   *
   * @param atRotor the deficit from which the slope falls
   * @param ownSkew the part of the initial slope that the rotor's own yaw causes
   * @param skew the whole of it, towards the right
   */
  DriftLine(WakeField deficit, double diameter, double atRotor, double ownSkew, double skew) {
    this.deficit = deficit;
    this.diameter = diameter;
    perDiameter = 1 / diameter;
    this.atRotor = atRotor;
    this.ownSkew = ownSkew;
    this.skew = skew;
  }

  @Override
  public double offset(double x) {
    if (x <= 0) {
      return 0;
    }
    double place = place(x * perDiameter < FARTHEST ? x * perDiameter : FARTHEST);
    int node = (int) place;
    double[] known = table;
    if (known.length < 2 * node + 4) {
      known = extended(known, Math.min(NODES.length, node + 2 + AHEAD));
      table = known;
    }
    double share = place - node;
    double integrand = known[2 * node];
    return -skew
        * diameter
        * (known[2 * node + 1]
            + share * (integrand + share / 2 * (known[2 * node + 2] - integrand)));
  }

  /**
   * The vortices reach wider and further than the deficit, hence the root. A drift that was only
   * taken on is not passed on, since its cause reaches those rotors itself.
   */
  @Override
  public double sideFlow(double deficitThere) {
    return ownSkew * (deficitThere < atRotor ? Math.sqrt(deficitThere / atRotor) : 1);
  }

  private double[] extended(double[] known, int nodes) {
    double[] more = Arrays.copyOf(known, 2 * nodes);
    for (int node = known.length / 2; node < nodes; node++) {
      double centre = deficit.at(Math.max(JUST_BEHIND, NODES[node]) * diameter, 0, 0);
      more[2 * node] = (centre < atRotor ? centre / atRotor : 1) * WIDENING * (NODES[node] + SCALE);
      more[2 * node + 1] =
          node == 0 ? 0 : more[2 * node - 1] + (more[2 * node - 2] + more[2 * node]) / 2;
    }
    return more;
  }

  private static double place(double diameters) {
    return Math.log(1 + diameters * (1 / SCALE)) * (1 / WIDENING);
  }
}
