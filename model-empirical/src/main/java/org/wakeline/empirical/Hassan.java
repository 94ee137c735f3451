package org.wakeline.empirical;

/** Hassan's (1992) form of the fit of Quarton and Ainslie, which decays faster. */
public final class Hassan extends NearWakeFit {
  /** For ServiceLoader. */
  public Hassan() {
    super(
        "hassan", "Hassan (1992), UK Department of Energy report E/5A/CON/5113/1890", 0.057, -0.96);
  }
}
