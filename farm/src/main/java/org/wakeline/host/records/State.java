package org.wakeline.host.records;

/** What a turbine does in one time step. */
enum State {
  MISSING,
  RUNNING,
  CURTAILED,
  STOPPED,
  CONFLICTING;

  private static final State[] ALL = values();

  /** Returns the byte that records keep of it. That of a gap is 0. */
  @SuppressWarnings("EnumOrdinal") // It never leaves memory.
  byte code() {
    return (byte) ordinal();
  }

  static State of(byte ordinal) {
    return ALL[ordinal];
  }

  /** Tells whether the rotor turns, and so faces the wind. */
  boolean turns() {
    return this == RUNNING || this == CURTAILED;
  }
}
