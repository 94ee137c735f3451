package org.wakeline.empirical;

/** The fit of Quarton and Ainslie (1990). */
public final class QuartonAinslie extends NearWakeFit {
  /** For ServiceLoader. */
  public QuartonAinslie() {
    super("quarton-ainslie", "Quarton & Ainslie (1990), Wind Engineering 14(1)", 0.048, -0.57);
  }
}
