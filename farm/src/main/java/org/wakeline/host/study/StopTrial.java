package org.wakeline.host.study;

/**
 * Blocks of stops on trial, with their estimated cost, and each limit's excess for each error of
 * the vanes.
 */
final class StopTrial {
  /** By limit: the price of its excess, in W for its whole damage. */
  final double[] prices;

  /** By error of the vanes and by limit. */
  final double[][] excess;

  private final StopEstimate estimate;

  /** In sectors. The first is 0. */
  private final int[] errors;

  /** By error of the vanes and by cell: the number of blocks that stop it. */
  private final byte[][] stopped;

  private double cost;
  private double penalty;

  StopTrial(StopEstimate estimate, int[] errors) {
    this.estimate = estimate;
    this.errors = errors;
    prices = new double[estimate.limits.size()];
    excess = new double[errors.length][prices.length];
    stopped = new byte[errors.length][estimate.cells()];
  }

  /** Returns the mean power that the stops cost, in W. */
  double cost() {
    return cost;
  }

  /**
   * Puts one of a turbine's blocks in place of another, and returns the rise in cost and penalty.
   */
  double replace(int turbine, StopBlock old, StopBlock next) {
    double before = cost;
    penalty = 0;
    toggle(turbine, next, old, true);
    toggle(turbine, old, next, false);
    return cost - before + penalty;
  }

  /** Tells whether a limit fails for some error of the vanes. */
  boolean fails(int limit) {
    for (double[] ofError : excess) {
      if (ofError[limit] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Stops or frees the cells of one block that another lacks. */
  private void toggle(int turbine, StopBlock block, StopBlock besides, boolean stop) {
    boolean sameSpeeds =
        block.fromSpeed() >= besides.fromSpeed() && block.toSpeed() <= besides.toSpeed();
    for (int error = 0; error < errors.length; error++) {
      byte[] counts = stopped[error];
      double[] own = excess[error];
      StopEstimate.ExcessChange listener =
          (limit, change) -> {
            double before = own[limit];
            own[limit] += stop ? change : -change;
            penalty += prices[limit] * (Math.max(0, own[limit]) - Math.max(0, before));
          };
      for (int sector = block.sector(); sector < block.sector() + block.width(); sector++) {
        boolean shared = besides.holdsSector(sector, estimate.sectors);
        int turned = Math.floorMod(sector + errors[error], estimate.sectors);
        for (int speed = block.fromSpeed();
            speed < block.toSpeed() && !(shared && sameSpeeds);
            speed++) {
          if (shared && besides.holdsSpeed(speed)) {
            continue;
          }
          int cell = estimate.cell(turbine, speed, turned);
          counts[cell] = (byte) (counts[cell] - (stop ? 0 : 1));
          if (counts[cell] == 0) {
            estimate.ofStop(cell, counts, listener);
            cost += error > 0 ? 0 : stop ? estimate.cost(cell) : -estimate.cost(cell);
          }
          counts[cell] = (byte) (counts[cell] + (stop ? 1 : 0));
        }
      }
    }
  }
}
