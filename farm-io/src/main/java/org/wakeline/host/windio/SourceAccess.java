package org.wakeline.host.windio;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the command reach the source of a plant's files, for which the exported package has no
 * method.
 */
public final class SourceAccess {
  private static volatile @Nullable Function<Object, WindIoSource> access;

  private SourceAccess() {}

  /** Takes the way to the source. The class of the files gives it as it is loaded. */
  public static void provide(Function<Object, WindIoSource> way) {
    access = way;
  }

  /** Returns the source of what a reader has found. */
  public static WindIoSource of(Object plantFiles) {
    return Objects.requireNonNull(access).apply(plantFiles);
  }
}
