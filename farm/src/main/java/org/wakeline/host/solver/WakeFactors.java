package org.wakeline.host.solver;

import org.wakeline.api.ModelInstance;
import org.wakeline.api.SeparatedWake;
import org.wakeline.host.internal.ProviderGuard;
import org.wakeline.tabulation.AmbientSources;
import org.wakeline.tabulation.AmbientTable;

/**
 * The factors of both {@link SeparatedWake}s for several flow cases, each in a lane of an array. A
 * lane holds the deficit's terms, and then those of the TKE. It is reused, so each thread needs its
 * own.
 */
final class WakeFactors implements AmbientSources {

  /** A lane's terms of the deficit. */
  final int deficitTerms;

  /** All terms of a lane. */
  final int stride;

  /** Whether any factor reads the undisturbed speed. */
  final boolean readAmbientSpeed;

  // The sources whose factors are found next, by lane.
  final double[] thrust;
  final double[] speed;
  final double[] intensity;
  final double[] ambientSpeed;
  final double[] ambientTke;
  int lanes;

  private final ModelSet models;
  private final SeparatedWake deficit;
  private final SeparatedWake addedTke;

  WakeFactors(ModelSet models, FarmTables wakes, int mostLanes) {
    this.models = models;
    deficit = wakes.deficit;
    addedTke = wakes.addedTke;
    readAmbientSpeed = deficit instanceof AmbientTable || addedTke instanceof AmbientTable;
    deficitTerms = deficit.terms();
    stride = deficitTerms + addedTke.terms();
    thrust = new double[mostLanes];
    speed = new double[mostLanes];
    intensity = new double[mostLanes];
    ambientSpeed = new double[mostLanes];
    ambientTke = new double[mostLanes];
  }

  /** Returns the sum of some terms of an array. */
  static double sum(float[] terms, int from, int to) {
    float sum = 0;
    int at = from;
    for (; at + 3 < to; at += 4) {
      sum += (terms[at + 3] + terms[at]) + (terms[at + 1] + terms[at + 2]);
    }
    for (; at < to; at++) {
      sum += terms[at];
    }
    return sum;
  }

  /**
   * Adds the products of two arrays to a third. They share one index, which lets the compiler use
   * vector instructions.
   */
  static void addProducts(float[] first, float[] second, float[] sums, int length) {
    for (int at = 0; at < length; at++) {
      sums[at] += first[at] * second[at];
    }
  }

  /** Writes the products of two arrays into a third, which may be one of them. */
  static void multiply(float[] first, float[] second, float[] products, int length) {
    for (int at = 0; at < length; at++) {
      products[at] = first[at] * second[at];
    }
  }

  /** Returns an array with room for every lane. */
  float[] newArray() {
    return new float[thrust.length * stride];
  }

  /** Returns the offset from which neither wake counts. */
  double reach(double totalIntensity, double x) {
    double ofDeficit = deficit.reach(totalIntensity, x);
    double ofTke = addedTke.reach(totalIntensity, x);
    return ofDeficit > ofTke ? ofDeficit : ofTke;
  }

  /** Writes the factors of the sources. */
  void ofSources(float[] factors) {
    try {
      deficit.ofSources(this, factors, 0, stride);
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(models.deficit(), e);
    }
    try {
      addedTke.ofSources(this, factors, deficitTerms, stride);
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(models.turbulence(), e);
    }
  }

  /** Writes the factors of a place into the first lane, times a share. */
  void ofPlace(FarmTables.Pair pair, double x, double offset, double share, float[] factors) {
    try {
      pair.deficit().at(x, offset, factors, 0);
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(models.deficit(), e);
    }
    try {
      pair.addedTke().at(x, offset, factors, deficitTerms);
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(models.turbulence(), e);
    }
    for (int term = 0; share < 1 && term < stride; term++) {
      factors[term] *= (float) share;
    }
  }

  /** Sums some lanes into the first, by halves and through a spare array, so as to use vectors. */
  void gather(float[] factors, int count, float[] spare) {
    for (int left = count; left > 1; left -= left / 2) {
      int length = left / 2 * stride;
      System.arraycopy(factors, left * stride - length, spare, 0, length);
      for (int at = 0; at < length; at++) {
        factors[at] += spare[at];
      }
    }
  }

  /** Copies the first lane until some number of lanes have it. */
  void spread(float[] factors, int count) {
    int length = count * stride;
    for (int filled = stride; filled < length; filled *= 2) {
      System.arraycopy(factors, 0, factors, filled, Math.min(filled, length - filled));
    }
  }

  /** Returns a lane's loss of speed in m/s, from its products. */
  double loss(float[] products, int lane) {
    return finite(sum(products, lane * stride, lane * stride + deficitTerms), models.deficit());
  }

  /** Returns a lane's added TKE in m²/s². */
  double added(float[] products, int lane) {
    return finite(
        sum(products, lane * stride + deficitTerms, (lane + 1) * stride), models.turbulence());
  }

  @Override
  public int count() {
    return lanes;
  }

  @Override
  public double thrustCoefficient(int source) {
    return thrust[source];
  }

  @Override
  public double speed(int source) {
    return speed[source];
  }

  @Override
  public double totalIntensity(int source) {
    return intensity[source];
  }

  @Override
  public double ambientSpeed(int source) {
    return ambientSpeed[source];
  }

  @Override
  public double ambientTke(int source) {
    return ambientTke[source];
  }

  private static double finite(double value, ModelInstance<?> model) {
    if (!Double.isFinite(value)) {
      throw ProviderGuard.outOfRange(model, value);
    }
    return value;
  }
}
