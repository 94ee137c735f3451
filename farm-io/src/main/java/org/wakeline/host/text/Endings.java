package org.wakeline.host.text;

import java.nio.file.Path;

/** What a file's name says of its format. A last {@code .gz} says nothing. */
public final class Endings {

  private Endings() {}

  /**
   * Tells whether a name ends in one of some endings, which are given as a pattern such as {@code
   * ya?ml|json}.
   */
  public static boolean match(Path path, String endings) {
    return path.toString().matches("(?is).*\\.(" + endings + ")(\\.gz)?");
  }

  /** Returns a file's name without its ending. */
  public static String stem(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("(?i)\\.\\w+(\\.gz)?$", "");
  }
}
