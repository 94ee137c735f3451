package org.wakeline.superposition;

import org.wakeline.api.ModelInfo;
import org.wakeline.api.Parameter;
import org.wakeline.api.TurbulenceSuperposition;
import org.wakeline.api.TurbulenceSuperpositionProvider;

/**
 * The providers of the turbulence rules. Each summary says what the rule does with negative added
 * TKE.
 */
public final class TurbulenceSumProviders {

  private TurbulenceSumProviders() {}

  /** Offers {@code linear-tke}. */
  public static final class LinearTke extends RuleProvider<TurbulenceSuperposition>
      implements TurbulenceSuperpositionProvider {
    /** For ServiceLoader. */
    public LinearTke() {
      super(
          ModelInfo.of(
              "linear-tke",
              "Sums added TKE; negative values subtract",
              "Common practice, as ti_quadratic in FOXES"),
          settings -> LinearSum.INSTANCE);
    }
  }

  /** Offers {@code max}. */
  public static final class Max extends RuleProvider<TurbulenceSuperposition>
      implements TurbulenceSuperpositionProvider {
    /** For ServiceLoader. */
    public Max() {
      super(
          ModelInfo.of(
              "max",
              "Takes the largest added TKE, and subtracts the strongest negative one",
              "Niayifar & Porte-Agel (2016), Energies 9, 741"),
          settings -> TurbulenceSums::max);
    }
  }

  /** Offers {@code linear-intensity}. */
  public static final class LinearIntensity extends RuleProvider<TurbulenceSuperposition>
      implements TurbulenceSuperpositionProvider {
    /** For ServiceLoader. */
    public LinearIntensity() {
      super(
          ModelInfo.of(
                  "linear-intensity",
                  "Sums added intensities; negative values subtract",
                  "Common practice, in two forms")
              .with(
                  Parameter.choice(
                      "ambient",
                      "How the sum joins the ambient: as in FOXES's ti_linear, or as in PyWake's"
                          + " Frandsen",
                      "quadrature",
                      "linear")),
          settings ->
              settings.choice("ambient").equals("linear")
                  ? TurbulenceSums::linearIncrements
                  : TurbulenceSums.power(1));
    }
  }

  /** Offers {@code power}. */
  public static final class Power extends RuleProvider<TurbulenceSuperposition>
      implements TurbulenceSuperpositionProvider {
    /** For ServiceLoader. */
    public Power() {
      super(
          ModelInfo.of(
                  "power",
                  "Sums added intensities to a power; negative values keep their sign and subtract",
                  "Common practice, as in FOXES")
              .with(
                  Parameter.number(
                      "exponent",
                      "The power: 1 is linear-intensity, and 2 is linear-tke",
                      3,
                      1,
                      20)),
          settings -> TurbulenceSums.power(settings.number("exponent")));
    }
  }
}
