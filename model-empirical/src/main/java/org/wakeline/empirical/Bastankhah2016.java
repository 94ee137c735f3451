package org.wakeline.empirical;

import java.util.function.DoubleUnaryOperator;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.DeflectionProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.Settings;
import org.wakeline.api.WakeSource;

/**
 * The deflection of Bastankhah and Porté-Agel (2016): straight to the end of the potential core,
 * and then by the decay of its own Gaussian wake.
 */
public final class Bastankhah2016 extends EmpiricalProvider implements DeflectionProvider {
  /** The formula divides by the growth rate, and has a finite limit at 0. */
  private static final double LEAST_GROWTH = 1e-6;

  /**
   * What the paper and FLORIS differ in. Lengths are in diameters.
   *
   * @param core its length
   * @param slope in the core
   * @param height the vertical σ at its end
   * @param factor on the far wake's logarithm, but for the skew, σ and the growth
   */
  private record Onset(double core, double slope, double height, double factor) {}

  /** For ServiceLoader. */
  public Bastankhah2016() {
    super(
        Growth.NIAYIFAR
            .declaredIn(
                ModelInfo.of(
                    "bastankhah-2016",
                    "From its own Gaussian wake, whatever the deficit model",
                    "Bastankhah & Porte-Agel (2016), J. Fluid Mech. 806, 506"))
            .with(
                Parameter.choice(
                    "variant",
                    "The paper's form, or that of FLORIS's gauss model",
                    "paper",
                    "floris")));
  }

  @Override
  public DeflectionModel create(Settings settings) {
    Growth growth = Growth.of(settings);
    boolean asFloris = settings.choice("variant").equals("floris");
    return new DeflectionFormula(source -> lineOf(source, growth, asFloris));
  }

  private static DoubleUnaryOperator lineOf(WakeSource source, Growth growth, boolean asFloris) {
    double thrust = Limit.THRUST_FOR_MOMENTUM.of(source);
    double yaw = Math.toRadians(source.yaw());
    double cosine = Math.cos(yaw);
    double skew = 0.3 * yaw / cosine * Momentum.deficit(thrust * cosine);
    if (skew == 0) {
      return x -> 0;
    }
    double deficit = Momentum.deficit(thrust);
    double coreScale =
        cosine / (Math.sqrt(2) * (2.32 * growth.intensity(source) + 0.154 * deficit));
    double ofYawed = 2 - Momentum.deficit(thrust * cosine);
    Onset onset =
        asFloris
            ? new Onset(
                coreScale * ofYawed,
                Math.tan(skew),
                Math.sqrt(ofYawed / (8 * (2 - deficit))),
                (deficit * deficit - 3 * Math.exp(1.0 / 12) * deficit + 3 * Math.exp(1.0 / 3))
                    / 5.2)
            : new Onset(
                coreScale * (2 - deficit),
                skew,
                Math.sqrt(1.0 / 8),
                Math.sqrt(8) * (2.9 + 1.3 * (1 - deficit) - thrust) / 14.7);
    double rate = Math.max(LEAST_GROWTH, growth.of(source));
    double root = Math.sqrt(thrust);
    double scale = skew * onset.factor() * onset.height() * Math.sqrt(cosine) / (rate * root);
    return x -> {
      if (x <= onset.core()) {
        return onset.slope() * x;
      }
      double grown = rate * (x - onset.core()) / onset.height();
      double widening = Math.sqrt((1 + grown / cosine) * (1 + grown));
      // This is the paper's logarithm, in a form that keeps its digits at small thrust.
      return onset.slope() * onset.core()
          + scale
              * Math.log1p(3.2 * root * (widening - 1) / ((1.6 - root) * (1.6 * widening + root)));
    };
  }
}
