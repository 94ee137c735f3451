package org.wakeline.host.text;

import java.util.List;
import java.util.Locale;

/** The sixteen points of the compass. */
public final class Compass {

  private static final List<String> POINTS =
      List.of("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" "));

  private Compass() {}

  /** Returns the degrees of a point such as NNE or north-east, or NaN if the text is none. */
  public static double degrees(String text) {
    int point =
        POINTS.indexOf(text.toUpperCase(Locale.ROOT).replaceAll("ORTH|OUTH|AST|EST|[- ]", ""));
    return point < 0 ? Double.NaN : 22.5 * point;
  }
}
