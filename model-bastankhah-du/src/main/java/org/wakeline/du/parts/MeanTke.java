package org.wakeline.du.parts;

import org.wakeline.api.AxisymmetricProfile;

/** The azimuthal mean of the added TKE, in U². */
public interface MeanTke extends AxisymmetricProfile {

  /** Returns the largest value in the cross-plane at x. */
  double peak(double x);

  /**
   * Returns a field that gives the same values at this x, perhaps faster. It is used at no other x.
   */
  default MeanTke inCrossPlane(double x) {
    return this;
  }

  /**
   * Returns the value plus a share of the peak, as Eq. 32 needs it. A table does both in one
   * look-up.
   */
  default double atPlusPeak(double x, double r, double share) {
    return share == 0 ? at(x, r) : at(x, r) + share * peak(x);
  }

  /** Returns the {@link #discMean} plus a share of the peak. */
  default double discMeanPlusPeak(double x, double offset, double radius, double share) {
    double mean = discMean(x, offset, radius);
    return share == 0 ? mean : mean + share * peak(x);
  }
}
