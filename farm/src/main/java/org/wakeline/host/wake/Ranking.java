package org.wakeline.host.wake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The models of one quantity over several cases. The cases of one source are averaged first, so
 * that no source wins by having many.
 *
 * @param quantity what was scored
 * @param sources in the order of their first cases
 * @param places the models that ran on every case with observations, best first
 */
public record Ranking(Quantity quantity, List<Source> sources, List<Place> places) {
  /** The cases that give one credit. A case without any is a source of its own. */
  public record Source(String credit, List<String> caseNames) {
    /** Returns its one case's name, or what the names of its cases start with. */
    public String label() {
      String first = caseNames.get(0);
      String start = first;
      for (String name : caseNames) {
        while (!name.startsWith(start)) {
          start = start.substring(0, start.length() - 1);
        }
      }
      if (caseNames.size() == 1) {
        return first;
      }
      int word =
          Math.max(
              start.lastIndexOf('-'), Math.max(start.lastIndexOf('_'), start.lastIndexOf(' ')));
      return start.isEmpty()
          ? first + " and " + (caseNames.size() - 1) + " more"
          : (word > 0 ? start.substring(0, word + 1) : start) + "*";
    }
  }

  /** One model's mean over the sources, and its score on each. */
  public record Place(String label, Score mean, List<Score> bySource) {}

  /** Ranks by the comparisons that have observations of the quantity. */
  public static Ranking of(Quantity quantity, List<Comparison> comparisons) {
    Map<Object, List<Comparison>> bySource = new LinkedHashMap<>();
    Set<String> labels = new LinkedHashSet<>();
    for (Comparison comparison : comparisons) {
      if (comparison.quantity() == quantity && comparison.reference().isEmpty()) {
        String credit = comparison.wakeCase().credit();
        bySource
            .computeIfAbsent(credit.isEmpty() ? comparison : credit, key -> new ArrayList<>())
            .add(comparison);
        comparison.entries().forEach(entry -> labels.add(entry.label()));
      }
    }
    List<Source> sources = new ArrayList<>();
    for (List<Comparison> cases : bySource.values()) {
      sources.add(
          new Source(
              cases.get(0).wakeCase().credit(),
              cases.stream().map(each -> each.wakeCase().name()).toList()));
    }
    List<Place> places = new ArrayList<>();
    labels.forEach(label -> place(label, bySource.values()).ifPresent(places::add));
    places.sort(Comparator.comparingDouble(place -> place.mean().nmae()));
    return new Ranking(quantity, sources, places);
  }

  /** Returns the number of cases. */
  public int cases() {
    return sources.stream().mapToInt(source -> source.caseNames().size()).sum();
  }

  private static Optional<Place> place(String label, Collection<List<Comparison>> sources) {
    List<Score> bySource = new ArrayList<>();
    for (List<Comparison> cases : sources) {
      List<Score> scores =
          cases.stream()
              .flatMap(each -> each.entries().stream())
              .filter(entry -> entry.label().equals(label))
              .map(Comparison.Entry::overall)
              .toList();
      if (scores.size() < cases.size()) {
        return Optional.empty();
      }
      bySource.add(Score.mean(scores));
    }
    return Optional.of(new Place(label, Score.mean(bySource), bySource));
  }
}
