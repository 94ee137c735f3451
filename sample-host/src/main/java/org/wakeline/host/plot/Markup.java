package org.wakeline.host.plot;

/** Keeps users' names text in HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Returns text that is safe in an element, and in an attribute within either kind of quotes. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
