package org.wakeline.host.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;

/**
 * Finds a farm's turbines by the ids that a table gives, in any letter case where that is clear.
 */
public final class TurbineIds {
  /** The column that names a turbine in a layout, and in a table of stops or yaw. */
  public static final Column COLUMN =
      Column.text(
          Stream.concat(
                  Stream.of("turbine", "turbines", "id", "name", "wtg", "wt", "wec"),
                  Stream.of("turbine", "wind_turbine", "turb", "wtg", "wt", "wec", "unit", "asset")
                      .flatMap(
                          thing ->
                              Stream.of("id", "name", "no", "nr", "num", "number", "label")
                                  .map(word -> thing + "_" + word)))
              .toArray(String[]::new));

  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final Farm farm;
  private final Map<String, List<Integer>> places = new HashMap<>();

  private final Map<String, List<Integer>> placesInAnyCase =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The most words in one id. */
  private int longest = 1;

  /** Takes the ids of a farm. */
  public TurbineIds(Farm farm) {
    this.farm = farm;
    for (int place = 0; place < farm.size(); place++) {
      String[] words = words(farm.turbine(place).id());
      for (Map<String, List<Integer>> byId : List.of(places, placesInAnyCase)) {
        byId.computeIfAbsent(String.join(" ", words), id -> new ArrayList<>()).add(place);
      }
      longest = Math.max(longest, words.length);
    }
  }

  /** Tells whether a turbine has an id. */
  public boolean has(String id) {
    return !find(id).isEmpty();
  }

  /** Returns the place of one id. */
  public int placeOf(String id) {
    List<Integer> found = find(id);
    if (found.isEmpty()) {
      throw new BadInputException(
          "the farm has no turbine %s. Its ids are: %s."
              .formatted(
                  Numbers.quote(id),
                  Numbers.firstFew(
                      farm.turbines().stream()
                          .map(turbine -> Numbers.quote(turbine.id()))
                          .toList())));
    }
    if (found.size() > 1) {
      throw new BadInputException(
          "%s turbines of the farm have the id %s. Give each its own."
              .formatted(found.size(), Numbers.quote(id)));
    }
    return found.get(0);
  }

  /**
   * Returns the places of ids with spaces between. An id may hold spaces too, so the longest that
   * fits is taken.
   */
  public List<Integer> placesOf(String ids) {
    List<String> words = ids.isBlank() ? List.of() : List.of(words(ids));
    Set<Integer> found = new LinkedHashSet<>();
    for (int from = 0; from < words.size(); ) {
      int to = Math.min(words.size(), from + longest);
      while (to > from + 1 && !has(String.join(" ", words.subList(from, to)))) {
        to--;
      }
      String id = String.join(" ", words.subList(from, to));
      if (!found.add(placeOf(id))) {
        throw new BadInputException(
            "the turbine " + Numbers.quote(id) + " is listed twice. Keep one.");
      }
      from = to;
    }
    return List.copyOf(found);
  }

  /** Returns the text that {@link #placesOf} reads back, and refuses ids that it could not. */
  public String textOf(List<Integer> turbines) {
    String text =
        turbines.stream().map(place -> farm.turbine(place).id()).collect(Collectors.joining(" "));
    if (!placesOf(text).equals(turbines)) {
      throw new BadInputException(
          "The ids "
              + Numbers.quote(text)
              + " cannot be told apart in a list. Give the turbines ids without spaces.");
    }
    return text;
  }

  private List<Integer> find(String id) {
    String spelt = String.join(" ", words(id));
    List<Integer> exact = places.get(spelt);
    return exact != null ? exact : placesInAnyCase.getOrDefault(spelt, List.of());
  }

  private static String[] words(String text) {
    return SPACES.split(text.strip(), -1);
  }
}
