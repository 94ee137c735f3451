package org.wakeline.host.report;

/** Keeps a user's name from breaking a line or steering the terminal. */
public final class Printable {
  private Printable() {}

  /** Returns the text with a space for each control character. */
  public static String of(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
