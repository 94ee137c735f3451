package org.wakeline.host.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wakeline.host.internal.Numbers;

/**
 * A column's heading, taken apart. {@code Spd80mN (m/s)} has the words spd and n, a height of 80 m
 * and a unit.
 *
 * @param words in lower case, with numbers as words of their own
 * @param height in m, if it names one
 * @param statedUnit its unit, if one stands in brackets or has the form of a speed's, or else
 *     nothing
 */
public record Heading(List<String> words, OptionalDouble height, String statedUnit) {

  /** Words for what a logger does with its samples. */
  public static final Pattern STATISTIC =
      Pattern.compile("avg|ave|average|mean|smp|wvc|wvt|tot|std\\w*|sd|max\\w*|min|minimum|gust");

  private static final Pattern PERIOD =
      Pattern.compile("(?<!\\d)(10[ _-]?(?i:min(utes?)?)|(1|15|30)[ _-]?min(utes?)?)(?![a-z])");
  private static final Pattern HEIGHT =
      Pattern.compile(
          "(?<![\\d.])(\\d{1,4}(?:[.,]\\d+)?)[ _]?(?i:(m|meters?|metres?|ft|feet)("
              + " ?a[gs]l)?)(?![a-z/])");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");

  /** What is a unit of speed by its form, even where it is not one that we know. */
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?<![a-z])([a-z]+(/|[ _]per["
              + " _])(s|sec|second|h|hr|hour|min)|fps|bft|beaufort)(?![a-z])");

  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{L}[\\p{Ll}\\p{Lo}]*|\\d+(\\.\\d+)?|%");

  /** After one of these, a number counts sensors and not metres. */
  private static final Pattern COUNTED =
      Pattern.compile("ch|channel|sensor|no|id|t|wt|wtg|turbine|mast");

  // In m. Outside this range, a number without a unit is not taken for a height.
  private static final double LOWEST = 10;
  private static final double HIGHEST = 500;

  private static final int LONGEST_UNIT = 3;

  /** Takes a heading apart. */
  public static Heading of(String written) {
    String text =
        PERIOD
            .matcher(java.text.Normalizer.normalize(written, java.text.Normalizer.Form.NFKC))
            .replaceAll(" ");
    OptionalDouble height = OptionalDouble.empty();
    Matcher stated = HEIGHT.matcher(text);
    if (stated.find()) {
      double factor = stated.group(2).matches("(?i)f.*") ? 0.3048 : 1;
      height = OptionalDouble.of(factor * Numbers.parse(stated.group(1).replace(',', '.')));
      text = stated.replaceFirst(" ");
    }
    Optional<String> rate = RATE.matcher(text).results().map(MatchResult::group).findFirst();
    String statedUnit =
        BRACKETS
            .matcher(text)
            .results()
            .map(match -> match.group(1))
            .filter(
                inside ->
                    !Column.key(inside).isEmpty()
                        && !STATISTIC.matcher(Column.key(inside)).matches())
            .findFirst()
            .or(() -> rate)
            .orElse("");
    // WSavg and WDir would otherwise be split before their last capital.
    List<String> words =
        new ArrayList<>(
            WORD.matcher(
                    text.replaceAll("\\b(WS|WD|TI)(?=(?i:avg|ave|mean|std|sd|max|min))", "$1 "))
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList());
    for (int i = 0; i < words.size() && height.isEmpty(); i++) {
      double number = Numbers.parse(words.get(i));
      if (number >= LOWEST
          && number <= HIGHEST
          && (i == 0 || !COUNTED.matcher(words.get(i - 1)).matches())) {
        height = OptionalDouble.of(number);
        words.remove(i);
      }
    }
    return new Heading(
        List.copyOf(words),
        height.isPresent() && height.getAsDouble() > 0 ? height : OptionalDouble.empty(),
        statedUnit);
  }

  /** Tells whether any word matches a pattern. */
  public boolean has(Pattern word) {
    return words.stream().anyMatch(each -> word.matcher(each).matches());
  }

  /**
   * Returns the unit: what is stated as one, which may be unknown, or else the last words that are
   * one of a column's, or nothing.
   */
  public String unit(Column column) {
    if (!statedUnit.isEmpty()) {
      return statedUnit;
    }
    for (int end = words.size(); end > 0; end--) {
      for (int start = Math.max(0, end - LONGEST_UNIT); start < end; start++) {
        String joined = String.join("", words.subList(start, end));
        if (column.units().containsKey(joined)) {
          return joined;
        }
      }
    }
    return "";
  }
}
