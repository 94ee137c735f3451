package org.wakeline.host.solver;

/** A set of the lanes of a {@link March}, as the bits of an int. */
final class Lanes {

  /** More lanes would save little, and their factors would leave the cache. */
  static final int MOST = Integer.SIZE;

  private Lanes() {}

  /** Takes a count from 1 on. */
  static int all(int count) {
    return -1 >>> (MOST - count);
  }

  static boolean has(int set, int lane) {
    return (set >>> lane & 1) != 0;
  }
}
