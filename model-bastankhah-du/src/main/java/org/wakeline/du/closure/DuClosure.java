package org.wakeline.du.closure;

import java.util.List;
import org.wakeline.api.Notice;
import org.wakeline.du.parts.Closure;

/** The closure that Du et al. fitted to their simulations, Eqs. 26 and 28. */
public final class DuClosure implements Closure {

  /** The lowest validated total intensity. Eq. 26 would reach zero at 0.02. */
  public static final double MIN_INTENSITY = 0.04;

  @Override
  public Coefficients forTotalIntensity(double intensity) {
    double ti = Math.max(intensity, MIN_INTENSITY);
    double mixing = 0.2 * ti + 0.015;
    return new Fit(0.05 * ti - 0.001, 0.5 / ti, 0.67 * mixing * mixing / (0.4 * ti + 0.010));
  }

  @Override
  public List<Notice> notices(double intensity) {
    return intensity < MIN_INTENSITY * (1 - 1e-9)
        ? List.of(
            Notice.clamped(
                "Total intensity",
                intensity,
                MIN_INTENSITY,
                "in the eddy viscosity and dissipation of bastankhah-du, whose fits fail below it"))
        : List.of();
  }

  /** ν rises linearly to a plateau (Eq. 26), and Ψ is proportional to x (Eq. 28). */
  private record Fit(double viscositySlope, double plateauStart, double scaleSlope)
      implements Coefficients {

    @Override
    public double viscosity(double x) {
      return viscositySlope * Math.min(x, plateauStart);
    }

    @Override
    public double dissipationScale(double x) {
      return scaleSlope * x;
    }

    @Override
    public double diffusion(double from, double to) {
      double knee = knee(from, to);
      return viscositySlope * ((knee - from) * (knee + from) / 2 + plateauStart * (to - knee));
    }

    @Override
    public double decay(double from, double to) {
      double knee = knee(from, to);
      double onPlateau = to > knee ? plateauStart * Math.log(to / knee) : 0;
      return viscositySlope / scaleSlope * (knee - from + onPlateau);
    }

    @Override
    public List<Double> breakpoints() {
      return List.of(plateauStart);
    }

    private double knee(double from, double to) {
      return Math.max(from, Math.min(to, plateauStart));
    }
  }
}
