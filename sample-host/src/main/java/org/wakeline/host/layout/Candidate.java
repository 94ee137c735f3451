package org.wakeline.host.layout;

import java.io.Serializable;
import java.util.Comparator;

/**
 * A layout that keeps the boundary and the spacing.
 *
 * @param layout its positions, which are not changed again
 * @param score its energy in MWh: exact if it was checked, or else the search's estimate
 * @param worst its worst turbine's turbulence less the limit; 0 with no limit, or if it was not
 *     checked
 * @param checked whether the real models solved it on the full climate
 */
record Candidate(Layout layout, double score, double worst, boolean checked)
    implements Serializable {

  /** Nearer to feasible first, then more energy. */
  static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::excess)
          .thenComparingDouble(candidate -> -candidate.score());

  static Candidate estimated(Layout layout, double score) {
    return new Candidate(layout, score, 0, false);
  }

  double excess() {
    return Math.max(0, worst);
  }

  Candidate orBetter(Candidate other) {
    return BEST_FIRST.compare(other, this) < 0 ? other : this;
  }
}
