package org.wakeline.superposition;

import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.DeficitSuperpositionProvider;
import org.wakeline.api.ModelInfo;

/**
 * The providers of the deficit rules. W is a deficit, u the speed at its turbine, and U0 the
 * ambient speed.
 */
public final class DeficitSumProviders {

  private DeficitSumProviders() {}

  /** Offers {@code linear-local}. */
  public static final class LinearLocal extends RuleProvider<DeficitSuperposition>
      implements DeficitSuperpositionProvider {
    /** For ServiceLoader. */
    public LinearLocal() {
      super(
          ModelInfo.of(
              "linear-local",
              "U = U0 - sum(u W), with u the speed at each wake's own turbine",
              "Niayifar & Porte-Agel (2016), Energies 9, 741"),
          settings -> LinearSum.INSTANCE);
    }
  }

  /** Offers {@code linear}. */
  public static final class Linear extends RuleProvider<DeficitSuperposition>
      implements DeficitSuperpositionProvider {
    /** For ServiceLoader. */
    public Linear() {
      super(
          ModelInfo.of("linear", "U = U0 (1 - sum(W))", "Lissaman (1979)"),
          settings -> AdditiveSum.LINEAR);
    }
  }

  /** Offers {@code root-sum-square}. */
  public static final class RootSumSquare extends RuleProvider<DeficitSuperposition>
      implements DeficitSuperpositionProvider {
    /** For ServiceLoader. */
    public RootSumSquare() {
      super(
          ModelInfo.of("root-sum-square", "U = U0 (1 - sqrt(sum(W^2)))", "Katic et al. (1986)"),
          settings -> AdditiveSum.ROOT_SUM_SQUARE);
    }
  }

  /** Offers {@code max}. */
  public static final class Max extends RuleProvider<DeficitSuperposition>
      implements DeficitSuperpositionProvider {
    /** For ServiceLoader. */
    public Max() {
      super(
          ModelInfo.of("max", "U = U0 (1 - max(W))", "Common practice, as in PyWake"),
          settings -> DeficitSums::max);
    }
  }

  /** Offers {@code root-sum-square-local}. */
  public static final class RootSumSquareLocal extends RuleProvider<DeficitSuperposition>
      implements DeficitSuperpositionProvider {
    /** For ServiceLoader. */
    public RootSumSquareLocal() {
      super(
          ModelInfo.of(
              "root-sum-square-local",
              "U = U0 - sqrt(sum((u W)^2))",
              "Common practice, as in PyWake"),
          settings -> DeficitSums::rootSumSquareLocal);
    }
  }

  /** Offers {@code max-local}. */
  public static final class MaxLocal extends RuleProvider<DeficitSuperposition>
      implements DeficitSuperpositionProvider {
    /** For ServiceLoader. */
    public MaxLocal() {
      super(
          ModelInfo.of("max-local", "U = U0 - max(u W)", "Common practice, as in PyWake"),
          settings -> DeficitSums::maxLocal);
    }
  }

  /** Offers {@code product}. */
  public static final class Product extends RuleProvider<DeficitSuperposition>
      implements DeficitSuperpositionProvider {
    /** For ServiceLoader. */
    public Product() {
      super(
          ModelInfo.of("product", "U = U0 product(1 - W)", "Lanzilao & Meyers, arXiv:2010.03873"),
          settings -> DeficitSums::product);
    }
  }

  /** Offers {@code momentum-conserving}. */
  public static final class MomentumConserving extends RuleProvider<DeficitSuperposition>
      implements DeficitSuperpositionProvider {
    /** For ServiceLoader. */
    public MomentumConserving() {
      super(
          ModelInfo.of(
              "momentum-conserving",
              "linear-local, with each wake weighted by its convection speed",
              "Zong & Porte-Agel (2020), J. Fluid Mech. 889, A8"),
          settings -> new MomentumSum());
    }
  }
}
