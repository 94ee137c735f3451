package org.wakeline.du.deficit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.du.numeric.SampledFunction;

/**
 * {@code W = C exp(-(r / scale)^n)}, which is Eq. 16 with {@code scale^n = 2 σ²}.
 *
 * @param far the wake beyond the onset
 * @param recovery x0, where the pressure has recovered
 * @param onset xth, where the far wake begins
 * @param rotorCentre C0
 * @param onsetCentre Cth
 */
record SuperGaussianWake(
    GaussianWake far, double recovery, double onset, double rotorCentre, double onsetCentre)
    implements AxisymmetricProfile {

  // Sampled by the progress from x0 to xth, because the special functions are slow and allocate.
  private static final int SAMPLES = 1024;

  /** Eq. 18. */
  private static final SampledFunction EXPONENT =
      new SampledFunction(t -> 2 + 4 * Erf.erfc(2 * t), 0, 1, SAMPLES);

  private static final SampledFunction ROOT_OF_FOUR = ofExponent(n -> Math.pow(4, 1 / n));
  private static final SampledFunction SHAPE_FACTOR =
      ofExponent(n -> n * Math.pow(4, 1 / n) / (16 * Gamma.gamma(2 / n)));

  /** The near wake is negligible beyond this radius, for any CT up to 0.9. */
  private static final double NEAR_REACH = 2.1;

  @Override
  public double at(double x, double r) {
    return x > onset ? far.at(x, r) : nearAt(progress(x), r);
  }

  @Override
  public void at(double x, double[] r, double[] values, int count) {
    if (x > onset) {
      far.at(x, r, values, count);
      return;
    }
    double t = progress(x);
    double centre = centre(t);
    double n = EXPONENT.at(t);
    double perScale = 1 / scale(t, centre);
    for (int i = 0; i < count; i++) {
      values[i] = centre * Math.exp(-Math.pow(r[i] * perScale, n));
    }
  }

  /** Eq. 24. */
  @Override
  public double slope(double x, double r) {
    if (x > onset || r == 0) {
      return far.slope(Math.max(x, onset), r);
    }
    double t = progress(x);
    double centre = centre(t);
    double n = EXPONENT.at(t);
    double power = Math.pow(r / scale(t, centre), n);
    return -centre * Math.exp(-power) * n * power / r;
  }

  @Override
  public double discMean(double x, double offset, double radius) {
    if (x > onset) {
      return far.discMean(x, offset, radius);
    }
    double t = progress(x);
    double centre = centre(t);
    double perScale = 1 / scale(t, centre);
    return radius * perScale < NearWakeDiscs.MAX_RADIUS
        ? centre * NearWakeDiscs.mean(EXPONENT.at(t), offset * perScale, radius * perScale)
        : AxisymmetricProfile.super.discMean(x, offset, radius);
  }

  @Override
  public double reach(double x) {
    double reach = far.reach(x);
    return x > onset && reach > NEAR_REACH ? reach : NEAR_REACH;
  }

  @Override
  public List<Double> breakpoints() {
    return List.of(recovery, onset);
  }

  private double nearAt(double t, double r) {
    double centre = centre(t);
    return r == 0 ? centre : centre * Math.exp(-Math.pow(r / scale(t, centre), EXPONENT.at(t)));
  }

  private double progress(double x) {
    return x > recovery ? (x - recovery) / (onset - recovery) : 0;
  }

  /** Eq. 22. */
  private double centre(double t) {
    return rotorCentre + t * (onsetCentre - rotorCentre);
  }

  /** Eq. 21, which conserves momentum. */
  private double scale(double t, double centre) {
    return centre > 0
        ? Math.sqrt(SHAPE_FACTOR.at(t) * (far.ct() / centre) / (ROOT_OF_FOUR.at(t) - centre))
        : 1;
  }

  private static SampledFunction ofExponent(DoubleUnaryOperator function) {
    return new SampledFunction(t -> function.applyAsDouble(EXPONENT.at(t)), 0, 1, SAMPLES);
  }
}
