package org.wakeline.host.layout;

import java.io.Serializable;
import java.util.Comparator;

/**
 * A layout that keeps the boundary and the spacing.
 *
 * @param layout its positions, which are not changed again
 * @param score its energy in MWh: exact if it was checked, or else the search's estimate
 * @param excess by how much its worst turbine passes the turbulence limit; 0 if none does, or if it
 *     was not checked
 * @param checked whether the real models solved it on the full climate
 */
record Candidate(Layout layout, double score, double excess, boolean checked)
    implements Serializable {

  /** Nearer to feasible first, then more energy. */
  static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::excess)
          .thenComparingDouble(candidate -> -candidate.score());

  static Candidate estimated(Layout layout, double score) {
    return new Candidate(layout, score, 0, false);
  }

  Candidate orBetter(Candidate other) {
    return BEST_FIRST.compare(other, this) < 0 ? other : this;
  }
}
