package org.wakeline.host.layout;

import java.util.Arrays;

/** Energy by a {@link PairModel}. A trial works out only the pairs of the turbine that moves. */
final class PairObjective implements Objective {

  private final PairModel model;
  private final double width;
  private final double spread;

  // By direction, then turbine.
  private final double[][] sums;
  private final double[][] energies;

  private final double[] east;
  private final double[] north;
  private final int[] near;
  private Layout layout;
  private int lifted;

  /** Of the turbines that stand. */
  private double total;

  PairObjective(PairModel model) {
    int size = model.typeOf.length;
    this.model = model;
    width =
        Arrays.stream(model.kernels)
            .flatMap(Arrays::stream)
            .mapToDouble(kernel -> kernel.width)
            .max()
            .orElseThrow();
    spread =
        Arrays.stream(model.kernels)
            .flatMap(Arrays::stream)
            .mapToDouble(kernel -> kernel.spread)
            .max()
            .orElseThrow();
    sums = new double[model.downEast.length][size];
    energies = new double[sums.length][size];
    east = new double[size];
    north = new double[size];
    near = new int[size];
    layout = new Layout(east, north);
  }

  @Override
  public double reset(Layout start) {
    layout = start;
    total = 0;
    for (lifted = 0; lifted < layout.size(); lifted++) {
      total += pairs(layout.x[lifted], layout.y[lifted], lifted, 1, true);
    }
    return total;
  }

  @Override
  public void lift(int turbine) {
    lifted = turbine;
    total += pairs(layout.x[turbine], layout.y[turbine], layout.size(), -1, true);
  }

  @Override
  public double trial(double x, double y) {
    return total + pairs(x, y, layout.size(), 1, false);
  }

  @Override
  public void drop(double x, double y) {
    total += pairs(x, y, layout.size(), 1, true);
    layout.put(lifted, x, y);
  }

  /**
   * Returns the change in energy from adding the lifted turbine among the first {@code count}, or
   * with -1 from removing it.
   */
  private double pairs(double x, double y, int count, int sign, boolean keep) {
    for (int other = 0; other < count; other++) {
      east[other] = layout.x[other] - x;
      north[other] = layout.y[other] - y;
    }
    double change = 0;
    for (int direction = 0; direction < sums.length; direction++) {
      change += inDirection(direction, findNear(direction, count), sign, keep);
    }
    return change;
  }

  private int findNear(int direction, int count) {
    double downEast = model.downEast[direction];
    double downNorth = model.downNorth[direction];
    int found = 0;
    for (int other = 0; other < count; other++) {
      double downstream = east[other] * downEast + north[other] * downNorth;
      double sideways = north[other] * downEast - east[other] * downNorth;
      near[found] = other;
      // The sign bit, since a branch here could not be predicted.
      found +=
          (int)
              (Double.doubleToRawLongBits(
                      Math.abs(sideways) - width - spread * Math.abs(downstream))
                  >>> 63);
    }
    return found;
  }

  private double inDirection(int direction, int found, int sign, boolean keep) {
    double[] sum = sums[direction];
    double[] energy = energies[direction];
    int type = model.typeOf[lifted];
    double own = 0;
    double change = 0;
    for (int i = 0; i < found; i++) {
      int other = near[i];
      double downstream =
          east[other] * model.downEast[direction] + north[other] * model.downNorth[direction];
      double sideways =
          Math.abs(
              north[other] * model.downEast[direction] - east[other] * model.downNorth[direction]);
      if (other == lifted) {
        continue;
      }
      if (downstream < 0) {
        own += model.kernels[model.typeOf[other]][type].at(-downstream, sideways);
        continue;
      }
      double changedSum =
          sum[other] + sign * model.kernels[type][model.typeOf[other]].at(downstream, sideways);
      double changedEnergy = model.energy(direction, other, changedSum);
      change += changedEnergy - energy[other];
      if (keep) {
        sum[other] = changedSum;
        energy[other] = changedEnergy;
      }
    }
    double ownEnergy = sign < 0 ? energy[lifted] : model.energy(direction, lifted, own);
    if (keep) {
      sum[lifted] = own;
      energy[lifted] = ownEnergy;
    }
    return change + sign * ownEnergy;
  }
}
