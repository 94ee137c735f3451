package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.solver.Workers;

/**
 * Whether each turbine's class holds on its site by one method, why, and what it would cost to make
 * it hold. This is no check of conformance to IEC 61400-1.
 *
 * @param turbulence of each turbine
 * @param margins of each to every class
 * @param sources of each one's damage
 * @param classes of the turbines that have one, by their place in the farm
 * @param stops under which those hold, if any fails
 */
public record Suitability(
    EffectiveTurbulence turbulence,
    List<ClassMargins> margins,
    List<DamageSources> sources,
    Map<Integer, TurbulenceClass> classes,
    Optional<SectorStops> stops) {
  /** The share of the work that is done after the sources, if stops may follow. */
  private static final double BEFORE_STOPS = 0.1;

  /** Copies the collections. */
  public Suitability {
    margins = List.copyOf(margins);
    sources = List.copyOf(sources);
    classes = Map.copyOf(classes);
  }

  /** Judges a result against the turbines' classes, of which there may be none. */
  public static Suitability of(
      EffectiveTurbulence turbulence, Map<Integer, TurbulenceClass> classes, Workers workers) {
    List<ClassMargins> margins = ClassMargins.of(turbulence);
    boolean fails = !failing(margins, classes).isEmpty();
    List<DamageSources> sources =
        DamageSources.of(turbulence, workers.reportingPart(0, fails ? BEFORE_STOPS : 1));
    return new Suitability(
        turbulence,
        margins,
        sources,
        classes,
        fails
            ? Optional.of(
                SectorStops.propose(turbulence, classes, workers.reportingPart(BEFORE_STOPS, 1)))
            : Optional.empty());
  }

  /** Returns the places of the turbines whose own class fails. */
  public List<Integer> failing() {
    return failing(margins, classes);
  }

  /** Returns what weakens the result, and what the user should know of the stops. */
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>(turbulence.notices());
    List<String> unchecked =
        classes.keySet().stream()
            .sorted()
            .filter(turbine -> margins.get(turbine).speeds().length == 0)
            .map(turbine -> turbulence.farm().turbine(turbine).id())
            .toList();
    if (!unchecked.isEmpty()) {
      notices.add(
          new Notice(
              "class not checked",
              "These turbines run at no speed of the climate from 0.6 times their rated speed on,"
                  + " so their class is not checked: "
                  + Numbers.firstFew(unchecked)
                  + "."));
    }
    stops.ifPresent(found -> notices.addAll(found.notices()));
    return List.copyOf(notices);
  }

  private static List<Integer> failing(
      List<ClassMargins> margins, Map<Integer, TurbulenceClass> classes) {
    return classes.entrySet().stream()
        .filter(each -> margins.get(each.getKey()).fails(each.getValue()))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
