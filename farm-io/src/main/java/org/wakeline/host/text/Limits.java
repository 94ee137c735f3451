package org.wakeline.host.text;

/** The sizes past which a file is refused. They lie well above what users bring. */
public final class Limits {

  public static final long FILE_BYTES = 256L << 20;

  /**
   * Turbine records come in rows of one turbine each, so their files are far longer than a wind's.
   */
  public static final long RECORD_FILE_BYTES = 2000L << 20;

  /** A resource on a grid holds few values for its size. Their number has a limit of its own. */
  public static final long GRID_FILE_BYTES = 2000L << 20;

  public static final int NESTING = 100;

  /** Values that YAML aliases and repeated includes may add to what the files hold. */
  public static final long REPEATED_VALUES = 20_000_000;

  /** Characters in one line of a table. */
  public static final int TABLE_LINE = 1_000_000;

  private Limits() {}
}
