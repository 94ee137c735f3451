package org.example.wake;

import java.util.List;
import org.wakeline.api.AxisymmetricDeficitModel;
import org.wakeline.api.AxisymmetricProfile;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeSource;

/**
 * The deficit of Schreiber et al. (2020), with the constants that they fitted to one model turbine.
 * Lengths are in diameters.
 */
record DoubleGaussian(double growth) implements AxisymmetricDeficitModel {

  private static final double RING = 0.534719991 / 2;
  private static final double STREAM_TUBE_END = 1.103128530;
  private static final double MAX_THRUST = 0.9;

  @Override
  public AxisymmetricProfile profile(double thrustCoefficient, double streamwiseIntensity) {
    double ct = Math.min(thrustCoefficient, MAX_THRUST);
    return new Profile(ct, growth, initialWidth(ct));
  }

  @Override
  public List<Notice> notices(WakeSource source) {
    return source.thrustCoefficient() > MAX_THRUST
        ? List.of(
            Notice.clamped(
                "CT",
                source.thrustCoefficient(),
                MAX_THRUST,
                "in double-gaussian, whose width diverges as CT nears 1"))
        : List.of();
  }

  /**
   * Nearer than the end of the stream tube the formulas may have no solution, so the profile is
   * held there.
   */
  private record Profile(double ct, double growth, double initialWidth)
      implements AxisymmetricProfile {
    @Override
    public double at(double x, double r) {
      return amplitude(ct, width(x)) * shape(r, width(x));
    }

    @Override
    public void at(double x, double[] r, double[] values, int count) {
      double amplitude = amplitude(ct, width(x));
      for (int i = 0; i < count; i++) {
        values[i] = amplitude * shape(r[i], width(x));
      }
    }

    @Override
    public double reach(double x) {
      return RING + 4.5 * width(x);
    }

    @Override
    public List<Double> breakpoints() {
      return List.of(STREAM_TUBE_END);
    }

    private double width(double x) {
      return initialWidth + growth * Math.max(0, x - STREAM_TUBE_END);
    }
  }

  private static double shape(double r, double sigma) {
    return (Math.exp(-(r + RING) * (r + RING) / (2 * sigma * sigma))
            + Math.exp(-(r - RING) * (r - RING) / (2 * sigma * sigma)))
        / 2;
  }

  /**
   * Bisects for the width whose mass deficit is momentum theory's. That falls as the width grows,
   * once a solution exists.
   */
  private static double initialWidth(double ct) {
    double s = Math.sqrt(1 - ct);
    double beta = (1 + s) / (2 * s);
    double wanted = ct / 4 / (1 + Math.sqrt(Math.max(0, 1 - 2 * ct / beta)));
    double narrow = 0.05;
    double wide = 1;
    for (int i = 0; i < 40; i++) {
      double sigma = (narrow + wide) / 2;
      if (discriminant(ct, sigma) < 0 || mass(sigma) * amplitude(ct, sigma) > wanted) {
        narrow = sigma;
      } else {
        wide = sigma;
      }
    }
    return wide;
  }

  /** The amplitude that conserves momentum. */
  private static double amplitude(double ct, double sigma) {
    return ct / 4 / (mass(sigma) + Math.sqrt(Math.max(0, discriminant(ct, sigma))));
  }

  private static double discriminant(double ct, double sigma) {
    double squares =
        sigma * sigma * Math.exp(-RING * RING / (sigma * sigma))
            + Math.sqrt(Math.PI) / 2 * RING * sigma * erf(RING / sigma);
    return mass(sigma) * mass(sigma) - squares * ct / 2;
  }

  private static double mass(double sigma) {
    return 2 * sigma * sigma * Math.exp(-RING * RING / (2 * sigma * sigma))
        + Math.sqrt(2 * Math.PI) * RING * sigma * erf(RING / (Math.sqrt(2) * sigma));
  }

  /** By the series DLMF 7.6.2. */
  private static double erf(double z) {
    double term = z;
    double sum = z;
    for (int n = 1; term > 1e-16 * sum; n++) {
      term *= 2 * z * z / (2 * n + 1);
      sum += term;
    }
    return 2 / Math.sqrt(Math.PI) * Math.exp(-z * z) * sum;
  }
}
