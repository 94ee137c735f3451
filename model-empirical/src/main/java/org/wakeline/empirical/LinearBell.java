package org.wakeline.empirical;

/** The Gaussian of Bastankhah and Porté-Agel (2014): it widens linearly and conserves momentum. */
class LinearBell extends Bell {

  private final double ct;
  private final double growth;
  private final double intercept;

  LinearBell(double ct, double growth, double intercept) {
    this.ct = ct;
    this.growth = growth;
    this.intercept = intercept;
  }

  @Override
  double width(double x) {
    return growth * x + intercept;
  }

  /** Close to the rotor no Gaussian this narrow holds the momentum, and the deficit is 1. */
  @Override
  double centre(double x, double width) {
    return Momentum.deficit(ct / (8 * width * width));
  }
}
