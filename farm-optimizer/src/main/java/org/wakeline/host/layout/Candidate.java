package org.wakeline.host.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;

/** A layout that keeps the boundary and the spacing. Its positions are not changed again. */
final class Candidate implements Serializable {

  /** Nearer to feasible first, then more energy. */
  static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::excess)
          .thenComparingDouble(candidate -> -candidate.score());

  private static final long serialVersionUID = 1L;

  private final Layout layout;
  private final double score;
  private final double worst;
  private final boolean checked;

  /** It stays in the process that solved it. */
  private final transient LayoutEvaluator.@Nullable Evaluation evaluation;

  private Candidate(
      Layout layout, double score, double worst, LayoutEvaluator.@Nullable Evaluation evaluation) {
    this.layout = layout;
    this.score = score;
    this.worst = worst;
    this.checked = evaluation != null;
    this.evaluation = evaluation;
  }

  static Candidate estimated(Layout layout, double score) {
    return new Candidate(layout, score, 0, null);
  }

  /** Takes what the real models gave on the full climate. */
  static Candidate checked(
      Layout layout, LayoutEvaluator.Evaluation evaluation, @Nullable TurbulenceLimit limit) {
    double worst =
        limit == null
            ? 0
            : ownExcess(evaluation.turbulence(), limit).stream()
                .flatMapToDouble(OptionalDouble::stream)
                .max()
                .orElse(0);
    return new Candidate(layout, evaluation.energy().netMwh(), worst, evaluation);
  }

  /** Returns each turbine's excess over a limit, which does not apply to a neighbour's. */
  static List<OptionalDouble> ownExcess(EffectiveTurbulence turbulence, TurbulenceLimit limit) {
    List<OptionalDouble> all = turbulence.excess(limit);
    List<OptionalDouble> own =
        new ArrayList<>(Collections.nCopies(all.size(), OptionalDouble.empty()));
    turbulence.farm().ownPlaces().forEach(place -> own.set(place, all.get(place)));
    return own;
  }

  Layout layout() {
    return layout;
  }

  /** Returns its energy in MWh: exact if it was checked, or else the search's estimate. */
  double score() {
    return score;
  }

  /**
   * Returns its worst turbine's turbulence less the limit; 0 with no limit, or if it was not
   * checked.
   */
  double worst() {
    return worst;
  }

  boolean isChecked() {
    return checked;
  }

  Optional<LayoutEvaluator.Evaluation> evaluation() {
    return Optional.ofNullable(evaluation);
  }

  double excess() {
    return Math.max(0, worst);
  }

  Candidate orBetter(Candidate other) {
    return BEST_FIRST.compare(other, this) < 0 ? other : this;
  }
}
