package org.wakeline.host.solver;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.SeparatedWake;
import org.wakeline.tabulation.Rotor;

/**
 * Gives all lanes of a {@link March} the sums of the wakes that {@link SeparatedWake}s serve.
 * Distances are in the diameters of the source, and turbines are ranked from upstream. It is
 * reused, so each thread needs its own.
 */
final class TableKernel {

  /**
   * Over this outer share of its reach a wake fades out, so that energy does not jump as a turbine
   * moves.
   */
  private static final double FADING = 0.15;

  /**
   * Every wake is asked for its reach this far ahead, which leaves one comparison for most pairs.
   */
  private static final double LOOK_AHEAD = 12;

  /** Within its reach, no view changes the distance along a straight wake by this share. */
  private static final double VIEW_SLACK = 0.02;

  final WakeFactors factors;

  /** By rank: the factors of a turbine's wakes, once they have reached another. */
  final float[][] ofSources;

  /** By rank: the ranks whose wakes reach a turbine, if they are recorded. */
  final int[][] wakesAt;

  /** By rank: the lanes in which the tables serve a turbine's wakes. */
  final int[] served;

  /** Whether each lane keeps its own direction, or takes that of the march. */
  boolean ownDirections = true;

  private final FarmTables tables;
  private final boolean servesEveryPair;
  private final double largestDiameter;

  /** By rank: the largest intensity of those lanes, which sets the reach. */
  private final double[] widest;

  /** By rank: the lane with the most thrust, which tells how far the wake is felt. */
  private final int[] heaviest;

  /** In m, by rank. */
  private final double[] reachAhead;

  private final boolean[] hasFactors;
  private final int[] found;

  // At one turbine.
  private final float[] ofPlace;
  private final float[] ofViews;
  private final ViewSums sums;

  final float[] zeros;

  private @Nullable TableReverse reverse;
  private @Nullable PairGeometry geometry;
  private Rotors[] lanes = new Rotors[0];
  private boolean recorded;

  /** The lanes in which the tables may serve at all. */
  private int usable;

  /** The rank of a turbine in no wake whose factors others may share, or -1. */
  private int unwaked;

  private double horizon;
  private int asked;
  private double nearest;
  private double farthest;

  TableKernel(FarmSolver solver, FarmTables tables, int mostLanes) {
    this.tables = tables;
    servesEveryPair = tables.servesEveryPair();
    largestDiameter = solver.kinds.stream().mapToDouble(Rotor::diameter).max().orElseThrow();
    int size = solver.farm().size();

    factors = new WakeFactors(solver.models(), tables, mostLanes);
    ofSources = new float[size][];
    Arrays.setAll(ofSources, rank -> factors.newArray());
    sums = new ViewSums(factors);
    wakesAt = new int[size][];
    served = new int[size];
    widest = new double[size];
    heaviest = new int[size];
    reachAhead = new double[size];
    hasFactors = new boolean[size];
    found = new int[size];
    ofPlace = factors.newArray();
    ofViews = factors.newArray();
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

  /** Forgets the last march. */
  void start(WindFrame frame, Rotors[] cases, boolean keepPairs) {
    PairGeometry pairs = new PairGeometry(frame, cases, ownDirections);
    geometry = pairs;
    lanes = cases;
    recorded = keepPairs;
    factors.lanes = cases.length;
    unwaked = -1;
    horizon = Double.NEGATIVE_INFINITY;
    nearest = Double.POSITIVE_INFINITY;
    farthest = 0;
    Arrays.fill(hasFactors, false);
    usable = 0;
    for (int lane = 0; lane < lanes.length; lane++) {
      // On its cut-in, the least error of a table would stop a turbine.
      if (!lanes[lane].startsOnCutIn() && lanes[lane].ambient.turnsAs(lanes[0].ambient)) {
        usable |= 1 << lane;
      }
    }
    usable &= pairs.served;
    sums.start(pairs.views);
  }

  PairGeometry geometry() {
    return Objects.requireNonNull(geometry, "no march has started");
  }

  /** Returns the reverse kernel, which shares this one's factors. */
  TableReverse reverse() {
    if (reverse == null) {
      reverse = new TableReverse(this);
    }
    return reverse;
  }

  /** Sums the wakes at a turbine, and returns the lanes in which any reaches it. */
  int sumAt(int rank) {
    PairGeometry pairs = geometry();
    int apart = pairs.sharesWeights() ? 1 : pairs.views;
    sums.clear(apart);
    int reached = 0;
    int count = 0;
    for (int i = 0, candidates = find(pairs, rank); i < candidates; i++) {
      int source = found[i];
      if (addWake(pairs, source, rank)) {
        reached |= served[source];
        found[count++] = source;
      }
    }
    if (count > 0 && apart > 1) {
      sums.weigh(pairs, rank);
    }
    if (recorded) {
      wakesAt[rank] = Arrays.copyOf(found, count);
    }
    return reached;
  }

  /** Returns a speed in m/s less the loss that was just summed in a lane. */
  double slowed(int lane, double speed) {
    // The errors of faint wakes must not speed the wind up, which would stop a turbine at its
    // cut-out.
    double loss = factors.loss(sums.of(0), lane);
    double left = loss > 0 ? speed - loss : speed;
    return left > 0 ? left : 0;
  }

  /** Returns a TKE in m²/s² with what was just summed in a lane. */
  double raised(int lane, double tke) {
    double total = tke + factors.added(sums.of(0), lane);
    return total > 0 ? total : 0;
  }

  /** Takes on a settled turbine's wakes, and returns the lanes in which it cannot serve them. */
  int shed(int rank) {
    int turbine = geometry().order[rank];
    int shedding = 0;
    int serving = 0;
    double most = 0;
    for (int lane = 0; lane < lanes.length; lane++) {
      Rotors rotors = lanes[lane];
      if (rotors.shedsWake(turbine)) {
        shedding |= 1 << lane;
        double intensity = rotors.totalIntensity[turbine];
        if (Lanes.has(usable, lane) && tables.cover(rotors, turbine) && !rotors.isSkewed(turbine)) {
          serving |= 1 << lane;
          most = intensity > most ? intensity : most;
        }
      }
    }
    widest[rank] = most;
    served[rank] = serving != 0 && coversAllBehind(rank) ? serving : 0;
    return shedding & ~served[rank];
  }

  /** Tells the lanes how near and how far their wakes were felt. */
  void noteDistances() {
    for (Rotors lane : lanes) {
      lane.noteWakes(nearest, farthest);
    }
  }

  /** Returns the offset from which neither wake of a source counts at a rotor, in any lane. */
  double reach(int source, int rank, double distance) {
    double diameter = geometry().diameter[source];
    double wider = geometry().diameter[rank] - diameter;
    return distance * diameter < WakesAtPlace.ABREAST
        ? 0
        : factors.reach(widest[source], distance) + (wider > 0 ? wider / (2 * diameter) : 0);
  }

  /** Returns the tables of a pair that a served wake reaches. */
  FarmTables.Pair pair(int source, int rank) {
    return Objects.requireNonNull(tables.between(geometry().kind[source], geometry().kind[rank]));
  }

  /** Returns their slopes by the rotor's height. */
  FarmTables.Pair slopesByHeight(int source, int rank) {
    return Objects.requireNonNull(
        tables.slopesByHeight(geometry().kind[source], geometry().kind[rank]));
  }

  /** Makes a turbine whose wakes are served the source in every lane. */
  void loadSources(int rank) {
    int turbine = geometry().order[rank];
    for (int lane = 0; lane < lanes.length; lane++) {
      Rotors rotors = lanes[lane];
      boolean sheds = Lanes.has(served[rank], lane);
      factors.thrust[lane] = sheds ? rotors.thrust[turbine] : 0;
      factors.speed[lane] = rotors.speed[turbine];
      factors.intensity[lane] = sheds ? rotors.totalIntensity[turbine] : widest[rank];
      factors.ambientSpeed[lane] = rotors.ambientSpeed[turbine];
      factors.ambientTke[lane] = rotors.ambientTke[turbine];
    }
  }

  /** Tells whether a wake reaches only rotors and distances that the tables cover. */
  private boolean coversAllBehind(int source) {
    PairGeometry pairs = geometry();
    int last = pairs.order.length - 1;

    boolean onlyNearOnesMatter =
        servesEveryPair
            && Double.isFinite(pairs.stray)
            && tables.coverDistance((1 + VIEW_SLACK) * pairs.along(0, source, last));
    for (int rank = source + 1; rank <= last; rank++) {
      double behind = (pairs.x[rank] - pairs.x[source]) / pairs.diameter[source];
      if (onlyNearOnesMatter && tables.coverDistance((1 - VIEW_SLACK) * behind)) {
        break;
      }
      boolean hasTable = tables.between(pairs.kind[source], pairs.kind[rank]) != null;
      for (int view = 0; view < pairs.views; view++) {
        double distance = pairs.along(view, source, rank);
        if (!(hasTable && tables.coverDistance(distance))
            && Math.abs(pairs.beside(view, source, rank)) < reach(source, rank, distance)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Finds the wakes that may reach a turbine, and returns how many there are. */
  private int find(PairGeometry pairs, int rank) {
    double[] y = pairs.y;
    if (pairs.x[rank] > horizon) {
      horizon = pairs.x[rank] + LOOK_AHEAD * pairs.diameter[rank];
      asked = 0;
    }
    for (; asked < rank; asked++) {
      double ahead = horizon - pairs.x[asked];
      double diameter = pairs.diameter[asked];
      reachAhead[asked] =
          served[asked] == 0
              ? 0
              : diameter * factors.reach(widest[asked], ahead / diameter)
                  + (largestDiameter - diameter) / 2
                  + pairs.stray * ahead;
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
   * Adds a wake to the products of each view in which it reaches a rotor, and tells whether there
   * is any.
   */
  private boolean addWake(PairGeometry pairs, int source, int rank) {
    boolean reaches = false;
    double distance = 0;
    double reach = 0;
    for (int view = 0; view < pairs.views; view++) {
      if (view == 0 || !pairs.isVeered()) {
        distance = pairs.along(view, source, rank);
        reach = reach(source, rank, distance);
      }
      double offset = Math.abs(pairs.beside(view, source, rank));
      if (offset >= reach) {
        continue;
      }
      if (!hasFactors[source]) {
        findFactors(pairs.order, source);
      }
      factors.ofPlace(pair(source, rank), distance, offset, fading(offset, reach), ofPlace);
      if (pairs.sharesWeights()) {
        float weight = (float) pairs.weight(view, 0, rank);
        for (int term = 0; term < factors.stride; term++) {
          ofViews[term] = (reaches ? ofViews[term] : 0) + weight * ofPlace[term];
        }
      } else {
        addProducts(source, ofPlace, view);
      }
      reaches = true;
      if ((distance < nearest || distance > farthest) && isFelt(pairs.order[source], source)) {
        nearest = Math.min(nearest, distance);
        farthest = Math.max(farthest, distance);
      }
    }
    if (reaches && pairs.sharesWeights()) {
      addProducts(source, ofViews, 0);
    }
    return reaches;
  }

  private void addProducts(int source, float[] place, int view) {
    factors.spread(place, lanes.length);
    WakeFactors.addProducts(ofSources[source], place, sums.of(view), lanes.length * factors.stride);
  }

  private void findFactors(int[] order, int rank) {
    hasFactors[rank] = true;
    if (unwaked >= 0 && served[rank] == served[unwaked] && isLike(order[rank], order[unwaked])) {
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
          || lane.ambientSpeed[turbine] != lane.ambientSpeed[other]
          || lane.ambientTke[turbine] != lane.ambientTke[other]) {
        return false;
      }
    }
    return true;
  }

  private boolean isFelt(int turbine, int source) {
    int lane = heaviest[source];
    float loss = 0;
    for (int term = 0; term < factors.deficitTerms; term++) {
      loss += ofPlace[term] * ofSources[source][lane * factors.stride + term];
    }
    return loss > Extremes.FELT * lanes[lane].speed[turbine];
  }
}
