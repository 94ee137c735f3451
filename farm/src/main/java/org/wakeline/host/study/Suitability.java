package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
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

  /** In m/s. A wider gap at an end of the checked speeds is worth a notice. */
  private static final double WIDEST_GAP = 2;

  /** Of a series at one speed. With fewer, a wake's 6 % of the circle may get no step, or many. */
  private static final int LEAST_STEPS = 50;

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
    partlyChecked().ifPresent(notices::add);
    thinlyDecided().ifPresent(notices::add);
    stops.ifPresent(found -> notices.addAll(found.notices()));
    return List.copyOf(notices);
  }

  /** A class that holds at the speeds of a short climate may fail at the others. */
  private Optional<Notice> partlyChecked() {
    Map<TurbineType, Double> firstChecked = new HashMap<>();

    for (int turbine = 0; turbine < margins.size(); turbine++) {
      TurbineType type = turbulence.farm().turbine(turbine).type();
      double from = firstChecked.computeIfAbsent(type, TurbulenceClass::firstSpeed);
      double[] speeds = margins.get(turbine).speeds();
      if (speeds.length > 0
          && (speeds[0] > from + WIDEST_GAP
              || type.watts(speeds[speeds.length - 1] + WIDEST_GAP) > 0)) {
        return Optional.of(
            new Notice(
                "partly checked",
                "The classes are checked only at the speeds at which a turbine runs in this climate: for turbine %s from %s to %s m/s. They may fail at others, from %s m/s to cut-out."
                    .formatted(
                        Numbers.quote(turbulence.farm().turbine(turbine).id()),
                        Numbers.fixed(speeds[0], 1),
                        Numbers.fixed(speeds[speeds.length - 1], 1),
                        Numbers.fixed(from, 1))));
      }
    }
    return Optional.empty();
  }

  /** The directions of a few steps are chance, and so is whether they lie in a wake. */
  private Optional<Notice> thinlyDecided() {
    WindClimate climate = turbulence.tally.model.climate;
    if (!climate.isSeries()) {
      return Optional.empty();
    }
    Map<Long, Long> steps =
        IntStream.range(0, climate.size())
            .mapToObj(step -> Math.round(climate.speed(step)))
            .collect(Collectors.groupingBy(speed -> speed, Collectors.counting()));
    List<String> ids = new ArrayList<>();
    for (int turbine = 0; turbine < margins.size(); turbine++) {
      Turbine hub = turbulence.farm().turbine(turbine);
      OptionalDouble speed = margins.get(turbine).criticalSpeed();
      if (speed.isPresent()
          && steps.getOrDefault(
                  Math.round(speed.getAsDouble() / climate.speedFactor(hub.type().hubHeight())), 0L)
              < LEAST_STEPS) {
        ids.add(hub.id());
      }
    }
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Notice(
                "thin speed",
                "The class of these turbines is decided at a speed with fewer than %s steps, whose directions may be chance: %s. A longer series or a Weibull fit is safer."
                    .formatted(LEAST_STEPS, Numbers.firstFew(ids))));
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
