package org.wakeline.host.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The cases that give one credit. They are averaged first, so that no source wins by having many.
 *
 * @param credit where the data come from; may be empty
 * @param cases at least one
 */
public record Source(String credit, List<ObservedCase> cases) {
  /** Copies the list. */
  public Source {
    cases = List.copyOf(cases);
  }

  /** Groups cases in the order given. A case without a credit is a source of its own. */
  public static List<Source> of(List<? extends ObservedCase> cases) {
    Map<Object, List<ObservedCase>> byCredit = new LinkedHashMap<>();
    for (ObservedCase each : cases) {
      byCredit
          .computeIfAbsent(
              each.credit().isEmpty() ? new Object() : each.credit(), key -> new ArrayList<>())
          .add(each);
    }
    return byCredit.values().stream()
        .map(group -> new Source(group.get(0).credit(), group))
        .toList();
  }

  /** Returns the names of its cases. */
  public List<String> caseNames() {
    return cases.stream().map(ObservedCase::name).toList();
  }

  /** Returns its one case's name, or what the names of its cases start with. */
  public String label() {
    String first = cases.get(0).name();
    String start = first;
    for (String name : caseNames()) {
      while (!name.startsWith(start)) {
        start = start.substring(0, start.length() - 1);
      }
    }
    if (cases.size() == 1) {
      return first;
    }
    int word =
        Math.max(start.lastIndexOf('-'), Math.max(start.lastIndexOf('_'), start.lastIndexOf(' ')));
    return start.isEmpty()
        ? first + " and " + (cases.size() - 1) + " more"
        : (word > 0 ? start.substring(0, word + 1) : start) + "*";
  }
}
