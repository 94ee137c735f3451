package org.wakeline.host.study;

/**
 * The cells of a {@link StopGrid} that one rule stops.
 *
 * @param sector the first, clockwise
 * @param width the number of sectors, which may pass north
 * @param fromSpeed the first bin of speed
 * @param toSpeed the bin after the last
 */
record StopBlock(int sector, int width, int fromSpeed, int toSpeed) {
  /** Holds no cell. */
  static final StopBlock NONE = new StopBlock(0, 0, 0, 0);

  boolean holdsSpeed(int speed) {
    return speed >= fromSpeed && speed < toSpeed;
  }

  /** Tells whether it holds one of so many sectors around the circle. */
  boolean holdsSector(int other, int sectors) {
    return Math.floorMod(other - sector, sectors) < width;
  }
}
