package org.wakeline.host.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares the keys and headings that users write with those that we know. */
public final class Names {

  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** Shorter names, such as k_a and k_b, lie one slip apart by design. */
  private static final int SHORTEST_WITH_SLIPS = 5;

  private static final int SHORTEST_WITH_TWO_SLIPS = 10;

  private Names() {}

  /** Tells whether a word of a name, or two that follow each other, match a lower-case pattern. */
  public static boolean mentions(String name, Pattern words) {
    String previous = "";
    for (String word : WORD_BREAK.split(name, -1)) {
      String lower = word.toLowerCase(Locale.ROOT);
      if (words.matcher(lower).matches() || words.matcher(previous + lower).matches()) {
        return true;
      }
      previous = lower;
    }
    return false;
  }

  /** Returns the known name that this one misses by case, punctuation or a slip of the hand. */
  public static Optional<String> nearMiss(String name, Collection<String> known) {
    String written = Column.key(name);
    for (String candidate : known) {
      String wanted = Column.key(candidate);
      int allowed =
          wanted.length() >= SHORTEST_WITH_TWO_SLIPS
              ? 2
              : wanted.length() >= SHORTEST_WITH_SLIPS ? 1 : 0;
      if (Math.abs(written.length() - wanted.length()) <= allowed
          && slips(written, wanted) <= allowed) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** Counts letters that are added, lost, changed or swapped with their neighbour. */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
