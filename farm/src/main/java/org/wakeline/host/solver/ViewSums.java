package org.wakeline.host.solver;

import java.util.Arrays;

/**
 * The products of the wakes at one turbine, view by view, and their weighted sum in each lane. It
 * is reused, so each thread needs its own.
 */
final class ViewSums {
  private final WakeFactors factors;
  private final float[] zeros;
  private float[][] products = new float[0][];
  private float[][] weights = new float[0][];

  /** The kind of rotor whose weights are loaded, or -1. */
  private int weighted;

  ViewSums(WakeFactors factors) {
    this.factors = factors;
    zeros = factors.newArray();
  }

  /** Makes room for the views of a march. */
  void start(int views) {
    if (views > products.length) {
      products = new float[views][zeros.length];
      weights = new float[views][zeros.length];
    }
    weighted = -1;
  }

  /** Empties the products. Copying zeros is faster than filling an array. */
  void clear(int views) {
    for (int view = 0; view < views; view++) {
      System.arraycopy(zeros, 0, products[view], 0, length());
    }
  }

  /** Returns the products of a view. Those of the first are the sum, once the views are weighed. */
  float[] of(int view) {
    return products[view];
  }

  /** Makes the first view the weighted sum of all, at a rotor. */
  void weigh(PairGeometry pairs, int rank) {
    int kind = pairs.isVeered() ? pairs.kind[rank] : 0;
    for (int view = 0; kind != weighted && view < pairs.views; view++) {
      for (int lane = 0; lane < factors.lanes; lane++) {
        Arrays.fill(
            weights[view],
            lane * factors.stride,
            (lane + 1) * factors.stride,
            (float) pairs.weight(view, lane, rank));
      }
    }
    weighted = kind;
    WakeFactors.multiply(products[0], weights[0], products[0], length());
    for (int view = 1; view < pairs.views; view++) {
      WakeFactors.addProducts(products[view], weights[view], products[0], length());
    }
  }

  private int length() {
    return factors.lanes * factors.stride;
  }
}
