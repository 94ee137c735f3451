package org.wakeline.host.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wakeline.host.plot.Pen;

/** Gives each model the same pen in every chart of every run. */
final class ModelPens {
  /** The names in one group share a pen, since they are of one family or never in one chart. */
  private static final List<String> GROUPS =
      List.of(
          "bastankhah-du super-gaussian after",
          "coupled",
          "ishihara-qian ishihara-qian-2018",
          "crespo-hernandez niayifar niayifar-2016",
          "frandsen jensen jensen-1983",
          "larsen iea37",
          "none gaussian before",
          "hassan blondel",
          "quarton-ainslie turbopark",
          "bastankhah-2014");

  private ModelPens() {}

  /**
   * Returns a legend. Another label, such as a plug-in's, gets a spare pen by its text, or the next
   * if that is taken.
   */
  static Map<String, Pen> of(Collection<String> labels) {
    Map<String, Integer> numbers = new HashMap<>();
    Comparator<String> knownFirst =
        Comparator.comparing(label -> preferred(label) >= GROUPS.size());
    for (String label :
        labels.stream().sorted(knownFirst.thenComparing(Comparator.naturalOrder())).toList()) {
      int number = preferred(label);
      for (int tried = 0; tried < Pen.SERIES && numbers.containsValue(number); tried++) {
        number = (number + 1) % Pen.SERIES;
      }
      numbers.put(label, number);
    }
    Map<String, Pen> legend = new LinkedHashMap<>();
    labels.forEach(
        label -> legend.put(label, Pen.series(Objects.requireNonNull(numbers.get(label)))));
    return legend;
  }

  private static int preferred(String label) {
    return IntStream.range(0, GROUPS.size())
        .filter(group -> List.of(GROUPS.get(group).split(" ")).contains(label))
        .findFirst()
        .orElse(GROUPS.size() + Math.floorMod(label.hashCode(), Pen.SERIES - GROUPS.size()));
  }
}
