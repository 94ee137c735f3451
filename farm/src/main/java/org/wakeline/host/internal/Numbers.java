package org.wakeline.host.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {

  private static final Pattern PLAIN =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

  private static final Set<String> GAPS =
      Set.of("", "-", "nan", "na", "n/a", "#n/a", "null", "none");

  /** A double holds any whole number of so many. */
  private static final int EXACT_DIGITS = 15;

  private Numbers() {}

  /** Tells whether a cell marks a missing value. */
  public static boolean isGap(String cell) {
    return GAPS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /**
   * Parses a finite decimal with a point, or returns NaN, which the caller must turn into an error.
   */
  public static double parse(String text) {
    double shortForm = parseShort(text);
    if (!Double.isNaN(shortForm)) {
      return shortForm;
    }
    double value =
        text.length() < 400 && PLAIN.matcher(text).matches()
            ? Double.parseDouble(text)
            : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /**
   * Parses the usual cell ten times as fast, or returns NaN. Its digits and its power of ten are
   * both exact, so one division rounds as the general way does.
   */
  private static double parseShort(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    if (text.length() == start || text.length() > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    long divisor = 0;
    for (int at = start; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next >= '0' && next <= '9') {
        digits = 10 * digits + next - '0';
        divisor *= 10;
      } else if (next == '.' && divisor == 0 && at > start) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = (double) digits / Math.max(1, divisor);
    return start == 0 ? size : -size;
  }

  /** Shows a number to some significant digits, without trailing zeros. */
  public static String show(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return tidy(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  /** Shows a number in a message. */
  public static String show(double value) {
    return show(value, 7);
  }

  /** Shows a finite number so that it reads back to the same bits. */
  public static String exact(double value) {
    return tidy(BigDecimal.valueOf(value));
  }

  /** Shows a number with a fixed count of decimals, and never as minus zero. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Quotes a user's text in a message, cut short and on one line. */
  public static String quote(String text) {
    return "'"
        + (text.length() > 60 ? text.substring(0, 57) + "..." : text).replaceAll("\\p{Cntrl}", " ")
        + "'";
  }

  /** Lists the first items in a message, and counts the rest. */
  public static String firstFew(List<String> items) {
    int shown = Math.min(items.size(), 8);
    return String.join(", ", items.subList(0, shown))
        + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
  }

  private static String tidy(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    int magnitude = stripped.precision() - stripped.scale();
    return magnitude > -5 && magnitude < 16
        ? stripped.toPlainString()
        : stripped.toString().replace('E', 'e');
  }
}
