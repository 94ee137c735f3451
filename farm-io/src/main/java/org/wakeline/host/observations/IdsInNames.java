package org.wakeline.host.observations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.text.Endings;

/** Finds a farm's ids within longer names, such as headings and the names of files. */
final class IdsInNames {
  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{N}+");
  private static final int MOST_WORDS = 30;

  /** The numbers of a date are no ids. */
  private static final Pattern DATE =
      Pattern.compile("(?<!\\d)(19|20)\\d\\d([-_.]?\\d\\d){1,2}(?!\\d)");

  private static final Pattern TURBINE_ABOVE =
      Pattern.compile("(?im)^\\W*turbine( ?(name|id))?\\s*[:=,;\\t]\\s*(.+?)[\",;\\s]*$");

  /**
   * An id in a name.
   *
   * @param turbine its place in the farm
   * @param rest of the name
   */
  record Found(int turbine, String rest) {}

  /** By an id's words, in lower case: the places of the turbines that have it. */
  private final Map<List<String>, List<Integer>> places = new HashMap<>();

  private final Farm farm;

  IdsInNames(Farm farm) {
    this.farm = farm;
    for (int place = 0; place < farm.size(); place++) {
      places
          .computeIfAbsent(keyOf(words(farm.turbine(place).id())), key -> new ArrayList<>())
          .add(place);
    }
  }

  /** Returns each id that a name holds as whole words, the longest first. */
  List<Found> in(String name) {
    List<MatchResult> words = words(name);
    List<Found> found = new ArrayList<>();
    for (int count = words.size(); count > 0; count--) {
      for (int first = 0; first + count <= words.size(); first++) {
        int from = words.get(first).start();
        int to = words.get(first + count - 1).end();
        List<Integer> alike =
            places.getOrDefault(keyOf(words.subList(first, first + count)), List.of());
        for (int place : alike) {
          if (alike.size() == 1 || farm.turbine(place).id().equals(name.substring(from, to))) {
            found.add(new Found(place, name.substring(0, from) + " " + name.substring(to)));
          }
        }
      }
    }
    return found;
  }

  /**
   * Returns the one turbine that a file is of: by a line above its header, its name, or its
   * folder's.
   */
  OptionalInt ofFile(Path file, String above) {
    Stream<String> names =
        Stream.of(
                TURBINE_ABOVE.matcher(above).results().map(line -> line.group(3)),
                Stream.of(Endings.stem(file)),
                Stream.ofNullable(file.getParent())
                    .map(folder -> String.valueOf(folder.getFileName())))
            .flatMap(Function.identity());
    for (String name : names.toList()) {
      List<Found> found = in(DATE.matcher(name).replaceAll(" "));
      int longest = found.isEmpty() ? 0 : words(found.get(0).rest).size();
      int[] turbines =
          found.stream()
              .filter(each -> words(each.rest).size() == longest)
              .mapToInt(Found::turbine)
              .distinct()
              .toArray();
      if (turbines.length > 0) {
        return turbines.length == 1 ? OptionalInt.of(turbines[0]) : OptionalInt.empty();
      }
    }
    return OptionalInt.empty();
  }

  private static List<MatchResult> words(String name) {
    return WORD.matcher(name).results().limit(MOST_WORDS).toList();
  }

  private static List<String> keyOf(List<MatchResult> words) {
    return words.stream().map(word -> word.group().toLowerCase(Locale.ROOT)).toList();
  }
}
