package org.wakeline.host.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.wakeline.host.internal.Numbers;

/**
 * Reads the numbers of one file, with a decimal point or comma and perhaps with grouped thousands.
 * A number such as 1,234 is read as a decimal at first, and settled at the end by what the rest of
 * the file shows.
 */
public final class DecimalMarks {

  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern SPACED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([ '\u2019\u00A0\u202F\u2009]\\d{3}){1,5}([.,]\\d*)?");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,5}(\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,5}(,\\d*)?");

  private boolean pointSeen;
  private boolean commaSeen;
  private char doubt;

  /** Returns the number in a cell, or NaN if there is none. */
  public double parse(String cell) {
    doubt = 0;
    String text = cell.replace('\u2212', '-');
    if (text.length() >= 5
        && text.length() <= 8
        && isMark(text.charAt(text.length() - 4))
        && EITHER.matcher(text).matches()) {
      doubt = text.charAt(text.length() - 4);
      return Numbers.parse(text.replace(',', '.'));
    }
    double value = Numbers.parse(text.replace(',', '.'));
    if (!Double.isNaN(value)) {
      pointSeen |= text.indexOf('.') >= 0;
      commaSeen |= text.indexOf(',') >= 0;
      return value;
    }
    if (COMMA_GROUPS.matcher(text).matches()) {
      pointSeen = true;
      return Numbers.parse(text.replace(",", ""));
    }
    if (POINT_GROUPS.matcher(text).matches()) {
      commaSeen = true;
      return Numbers.parse(text.replace(".", "").replace(',', '.'));
    }
    return SPACED.matcher(text).matches()
        ? Numbers.parse(text.replace(',', '.').replaceAll("[^-\\d.]", ""))
        : Double.NaN;
  }

  private static boolean isMark(char character) {
    return character == '.' || character == ',';
  }

  /** Returns the mark in the last number that could be either kind, or 0. */
  char doubt() {
    return doubt;
  }

  boolean showsDecimalPoint() {
    return pointSeen;
  }

  /** Tells whether a doubtful mark groups thousands. It is empty if the file does not show. */
  Optional<Boolean> groupsThousands(char mark, char delimiter) {
    if (mark == '.') {
      // Among decimal commas, 1.234 is as likely a pasted decimal as a thousand.
      return commaSeen && !pointSeen ? Optional.empty() : Optional.of(false);
    }
    if (commaSeen && !pointSeen) {
      return Optional.of(false);
    }
    return pointSeen && !commaSeen && delimiter != ';' ? Optional.of(true) : Optional.empty();
  }
}
