package org.wakeline.host.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.SeparatedWake;

/**
 * Solves several flow cases of one direction side by side, with {@link SeparatedWake}s and linear
 * sums. Lengths are in rotor diameters, and turbines are ranked from upstream. It is reused, so
 * each thread needs its own.
 */
final class SeparatedSolve {

  /**
   * Over this outer share of its reach a wake fades out, so that energy does not jump as a turbine
   * moves.
   */
  private static final double FADING = 0.15;

  /**
   * Every wake is asked for its reach this far ahead, which leaves one comparison for most pairs.
   */
  private static final double LOOK_AHEAD = 12;

  final WakeFactors factors;
  final double diameter;

  // By rank.
  final double[] x;
  final double[] y;

  /** By rank: the factors of a turbine's wakes, once they have reached another. */
  final float[][] ofSources;

  /** By rank: the ranks whose wakes reach a turbine, if they were to be kept. */
  final int[][] wakesAt;

  /**
   * By lane: whether it is void, since a source lay outside what the factors cover, or their least
   * error would stop a turbine.
   */
  final boolean[] uncovered;

  private final FarmSolver solver;

  /**
   * By rank: the largest intensity of any lane, which sets the reach, or -1 if no lane has a wake.
   */
  private final double[] widest;

  /** By rank: the lane with the most thrust, which tells how far the wake is felt. */
  private final int[] heaviest;

  private final double[] reachAhead;
  private final boolean[] hasFactors;
  private final int[] found;

  // At one turbine.
  private final float[] ofPlace;
  private final float[] products;

  /** Copying these is faster than filling an array. */
  private final float[] zeros;

  private @Nullable SeparatedReverse reverse;
  private Rotors[] lanes = new Rotors[0];
  private int[] order = new int[0];

  /** The rank of a turbine in no wake whose factors others may share, or -1. */
  private int unwaked;

  private double horizon;
  private int asked;
  private double nearest;
  private double farthest;

  SeparatedSolve(FarmSolver solver, ModelSet.Separated wakes, int mostLanes) {
    int size = solver.farm().size();
    this.solver = solver;
    diameter = solver.typeOf[0].diameter();
    factors = new WakeFactors(solver.models(), wakes, mostLanes);
    ofSources = new float[size][];
    Arrays.setAll(ofSources, rank -> factors.newArray());
    x = new double[size];
    y = new double[size];
    wakesAt = new int[size][];
    widest = new double[size];
    heaviest = new int[size];
    reachAhead = new double[size];
    hasFactors = new boolean[size];
    found = new int[size];
    uncovered = new boolean[mostLanes];
    ofPlace = factors.newArray();
    products = factors.newArray();
    zeros = factors.newArray();
  }

  /** Returns the share of a wake that counts at an offset. */
  static double fading(double offset, double reach) {
    double inside = (reach - offset) / (FADING * reach);
    if (inside <= 0) {
      return 0;
    }
    return inside < 1 ? inside * inside * (3 - 2 * inside) : 1;
  }

  /** Settles the turbines of every lane, unless it turns out {@link #uncovered}. */
  void solve(Alignment alignment, Rotors[] cases, boolean keepPairs) {
    lanes = cases;
    factors.lanes = cases.length;
    order = alignment.order;
    unwaked = -1;
    horizon = Double.NEGATIVE_INFINITY;
    nearest = Double.POSITIVE_INFINITY;
    farthest = 0;
    for (int lane = 0; lane < lanes.length; lane++) {
      uncovered[lane] = lanes[lane].startsOnCutIn();
    }
    Arrays.fill(hasFactors, false);
    for (int rank = 0; rank < order.length; rank++) {
      x[rank] =
          alignment.downstream(solver.east[order[rank]], solver.north[order[rank]]) / diameter;
      y[rank] = alignment.left(solver.east[order[rank]], solver.north[order[rank]]) / diameter;
    }
    for (int rank = 0; rank < order.length; rank++) {
      int count = sumWakes(rank, find(rank));
      if (count < 0) {
        Arrays.fill(uncovered, true);
        return;
      }
      if (keepPairs) {
        wakesAt[rank] = Arrays.copyOf(found, count);
      }
      settle(rank, count > 0);
    }
    for (Rotors lane : lanes) {
      lane.nearestWake = nearest;
      lane.farthestWake = farthest;
    }
  }

  /** Returns the reverse sweep, which shares this one's factors. */
  SeparatedReverse reverse() {
    if (reverse == null) {
      reverse = new SeparatedReverse(this);
    }
    return reverse;
  }

  /** Returns the offset from which neither wake of a turbine counts, in any lane. */
  double reach(int rank, double distance) {
    return factors.reach(widest[rank], distance);
  }

  /** Finds the wakes that may reach a turbine, and returns how many there are. */
  private int find(int rank) {
    if (x[rank] > horizon) {
      horizon = x[rank] + LOOK_AHEAD;
      asked = 0;
    }
    for (; asked < rank; asked++) {
      reachAhead[asked] = widest[asked] < 0 ? 0 : reach(asked, horizon - x[asked]);
    }
    int count = 0;
    for (int source = 0; source < rank; source++) {
      if (Math.abs(y[rank] - y[source]) < reachAhead[source]) {
        found[count++] = source;
      }
    }
    return count;
  }

  /**
   * Sums and keeps those of the wakes found that do reach. It returns how many, or -1 if one is too
   * near or too far for the factors.
   */
  private int sumWakes(int rank, int candidates) {
    System.arraycopy(zeros, 0, products, 0, lanes.length * factors.stride);
    int count = 0;
    for (int i = 0; i < candidates; i++) {
      int source = found[i];
      double distance = x[rank] - x[source];
      double offset = Math.abs(y[rank] - y[source]);
      double reach = distance * diameter < WakesAtPlace.ABREAST ? 0 : reach(source, distance);
      if (offset < reach) {
        if (!factors.coversDistance(distance)) {
          return -1;
        }
        addWake(source, distance, offset, fading(offset, reach));
        found[count++] = source;
      }
    }
    return count;
  }

  private void addWake(int source, double distance, double offset, double share) {
    if (!hasFactors[source]) {
      findFactors(source);
    }
    factors.ofPlace(distance, offset, share, ofPlace);
    factors.spread(ofPlace);
    WakeFactors.addProducts(ofSources[source], ofPlace, products, lanes.length * factors.stride);
    if ((distance < nearest || distance > farthest) && isFelt(source)) {
      nearest = Math.min(nearest, distance);
      farthest = Math.max(farthest, distance);
    }
  }

  private void findFactors(int rank) {
    hasFactors[rank] = true;
    if (unwaked >= 0 && isLike(order[rank], order[unwaked])) {
      System.arraycopy(ofSources[unwaked], 0, ofSources[rank], 0, lanes.length * factors.stride);
      heaviest[rank] = heaviest[unwaked];
      return;
    }
    unwaked = lanes[0].isWaked(order[rank]) ? unwaked : rank;
    loadSources(rank);
    factors.ofSources(ofSources[rank]);
    int most = 0;
    for (int lane = 1; lane < lanes.length; lane++) {
      most = factors.thrust[lane] > factors.thrust[most] ? lane : most;
    }
    heaviest[rank] = most;
  }

  private boolean isLike(int turbine, int other) {
    for (Rotors lane : lanes) {
      if (lane.totalIntensity[turbine] != lane.totalIntensity[other]
          || lane.speed[turbine] != lane.speed[other]
          || lane.thrust[turbine] != lane.thrust[other]
          || lane.ambientTke[turbine] != lane.ambientTke[other]) {
        return false;
      }
    }
    return true;
  }

  private boolean isFelt(int source) {
    int lane = heaviest[source];
    float loss = 0;
    for (int term = 0; term < factors.deficitTerms; term++) {
      loss += ofPlace[term] * ofSources[source][lane * factors.stride + term];
    }
    return loss > Extremes.FELT * lanes[lane].speed[order[source]];
  }

  /** Makes a turbine that sheds a wake the source in every lane. */
  void loadSources(int rank) {
    int turbine = order[rank];
    for (int lane = 0; lane < lanes.length; lane++) {
      Rotors rotors = lanes[lane];
      boolean sheds = !uncovered[lane] && rotors.shedsWake(turbine);
      factors.thrust[lane] = sheds ? rotors.thrust[turbine] : 0;
      factors.speed[lane] = rotors.speed[turbine];
      factors.intensity[lane] = sheds ? rotors.totalIntensity[turbine] : widest[rank];
      factors.ambientTke[lane] = rotors.ambientTke[turbine];
    }
  }

  private void settle(int rank, boolean inWakes) {
    int turbine = order[rank];
    double most = -1;
    for (int lane = 0; lane < lanes.length; lane++) {
      Rotors rotors = lanes[lane];
      // The errors of faint wakes must not speed the wind up, which would stop a turbine at its
      // cut-out.
      double loss = inWakes ? factors.loss(products, lane) : 0;
      double speed = rotors.ambientSpeed[turbine] - (loss > 0 ? loss : 0);
      double tke = rotors.ambientTke[turbine] + (inWakes ? factors.added(products, lane) : 0);
      rotors.settle(turbine, speed > 0 ? speed : 0, tke > 0 ? tke : 0, inWakes);
      if (rotors.shedsWake(turbine)) {
        double intensity = rotors.totalIntensity[turbine];
        uncovered[lane] |= !factors.coversIntensity(intensity);
        most = intensity > most && !uncovered[lane] ? intensity : most;
      }
    }
    widest[rank] = most;
  }
}
