package org.wakeline.host.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Remedy;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;

/**
 * The headings that the user has named for some columns, by keys such as {@code speed} or {@code
 * x}. It notes which were used.
 */
public final class ColumnChoices {

  /** The key under which any number of columns are declared to change nothing. */
  public static final String IGNORE = "ignore";

  private final List<Map.Entry<String, String>> choices;
  private final Set<Map.Entry<String, String>> used = new HashSet<>();

  /** Takes keys with their headings. */
  public ColumnChoices(List<Map.Entry<String, String>> choices) {
    this.choices = List.copyOf(choices);
  }

  /** Ends an error about a column that is missing. */
  public static Remedy adviceFor(String key) {
    return Remedy.of("If it has another name, give %s.", advice(key, "NAME"));
  }

  /** Returns the advice that would name a column. */
  public static Remedy advice(String key, String heading) {
    String choice = key + "=" + heading;
    return Remedy.of(
        "%s %s", Setter.COLUMN, choice.matches("[\\w.=-]+") ? choice : "'" + choice + "'");
  }

  /** Tells whether a heading was named for a key. */
  public boolean has(String key) {
    return choices.stream().anyMatch(choice -> choice.getKey().equals(key));
  }

  /** Tells whether a heading that was named for a key is among these. */
  public boolean isAmong(String key, List<String> headings) {
    return choices.stream()
        .anyMatch(
            choice ->
                choice.getKey().equals(key) && !positions(choice.getValue(), headings).isEmpty());
  }

  /** Lets the columns to be ignored be those of a table that another reader opens. */
  public void excuseIgnored() {
    choices.stream().filter(choice -> choice.getKey().equals(IGNORE)).forEach(used::add);
  }

  /** Returns how many of the named headings are among these. */
  public int countIn(List<String> headings) {
    return (int)
        choices.stream()
            .filter(choice -> !positions(choice.getValue(), headings).isEmpty())
            .count();
  }

  /**
   * Returns where each heading that was named for a key stands, and refuses one that is not there.
   */
  public List<Integer> positionsOf(
      String key, List<String> headings, Function<String, BadInputException> error) {
    List<Integer> all = new ArrayList<>();
    for (Map.Entry<String, String> choice : choices) {
      if (choice.getKey().equals(key)) {
        List<Integer> found = positions(choice.getValue(), headings);
        if (found.size() != 1) {
          throw found.isEmpty()
              ? error.apply(
                  "there is no column %s for %s. The columns are %s."
                      .formatted(Numbers.quote(choice.getValue()), key, list(headings)))
              : error
                  .apply(
                      "%s columns are called %s."
                          .formatted(found.size(), Numbers.quote(choice.getValue())))
                  .advising(
                      "Name one by its number, as in %s.", advice(key, "#" + (found.get(0) + 1)));
        }
        used.add(choice);
        all.add(found.get(0));
      }
    }
    return all;
  }

  /** Returns the positions of the columns that are to be ignored. */
  public Set<Integer> ignored(List<String> headings) {
    Set<Integer> ignored = new HashSet<>();
    for (Map.Entry<String, String> choice : choices) {
      if (choice.getKey().equals(IGNORE)
          && !choice.getValue().startsWith("#")
          && ignored.addAll(positions(choice.getValue(), headings))) {
        used.add(choice);
      }
    }
    return ignored;
  }

  /** Refuses a choice that no table has taken. */
  public void requireAllUsed() {
    for (Map.Entry<String, String> choice : choices) {
      if (!used.contains(choice)) {
        throw new BadInputException("")
            .advising(
                "%s would have no effect: no table that is read has or needs that column. Leave it"
                    + " out.",
                advice(choice.getKey(), choice.getValue()));
      }
    }
  }

  /** Lists headings in a message. */
  public static String list(List<String> headings) {
    return Numbers.firstFew(
        headings.stream().filter(heading -> !heading.isEmpty()).map(Numbers::quote).toList());
  }

  /**
   * A name is a heading as written, or else without its case, punctuation and unit, or a number
   * such as #3.
   */
  private static List<Integer> positions(String name, List<String> headings) {
    List<IntPredicate> tests =
        List.of(
            i -> headings.get(i).equals(name) || name.equals("#" + (i + 1)),
            i -> Column.key(headings.get(i)).equals(Column.key(name)),
            i ->
                Column.key(headings.get(i).replaceFirst("[(\\[][^(\\[]*$", ""))
                    .equals(Column.key(name)));
    return tests.stream()
        .map(test -> IntStream.range(0, headings.size()).filter(test).boxed().toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
