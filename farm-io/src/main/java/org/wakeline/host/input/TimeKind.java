package org.wakeline.host.input;

/** What the times of a file are. */
public enum TimeKind {
  /** Numbers in any unit. */
  NUMBERS,
  /** Dates that name no zone, as seconds since 1970. They count as UTC. */
  DATES,
  /** Dates whose zone is known, as seconds since 1970 in UTC. */
  ZONED_DATES;

  /** Tells whether the times are dates. */
  public boolean isDated() {
    return this != NUMBERS;
  }
}
