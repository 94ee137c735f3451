package org.wakeline.du.ground;

import org.wakeline.api.Disc;
import org.wakeline.du.numeric.BoundedCache;

/**
 * Means of the {@link GroundShape} over rotor discs. They depend on geometry alone, so all wakes
 * share them. A sheet covers distance and offset for one disc radius and one direction from the
 * axis.
 */
final class GroundDiscTable {

  private static final int ROWS = 40;
  private static final int COLUMNS = 64;
  private static final int STRIDE = COLUMNS + 1;

  /** In diameters: half of the rows lie nearer than this. */
  private static final double MIDDLE_DISTANCE = 7.5;

  private static final double MAX_DISTANCE = 1e6;
  private static final int RADII_PER_DIAMETER = 32;
  private static final double MAX_RADIUS = 1.5;
  private static final int RADII = (int) (MAX_RADIUS * RADII_PER_DIAMETER) + 1;
  private static final int SINES_PER_UNIT = 32;
  private static final int SINES = 2 * SINES_PER_UNIT + 2;

  private static final BoundedCache<float[]> SHEETS =
      BoundedCache.ofDerived(RADII * SINES, GroundDiscTable::sheet);

  private GroundDiscTable() {}

  static double mean(double x, double y, double z, double radius) {
    double offset = z == 0 ? Math.abs(y) : Math.sqrt(y * y + z * z);
    double span = GroundShape.reach(x) + radius;
    if (offset >= span) {
      return 0;
    }
    if (radius >= MAX_RADIUS || x >= MAX_DISTANCE) {
      return Disc.mean(GroundShape::at, x, y, z, radius);
    }
    double row = ROWS * x / (x + MIDDLE_DISTANCE);
    double column = COLUMNS * (offset / span);
    double size = radius * RADII_PER_DIAMETER;
    double direction = SINES_PER_UNIT * (z == 0 || offset < 1e-100 ? 1 : 1 + z / offset);
    int index = ((int) size) * SINES + (int) direction;
    double tilt = direction - (int) direction;
    double growth = size - (int) size;
    double mean = betweenDirections(index, tilt, row, column);
    return growth == 0
        ? mean
        : mean + growth * (betweenDirections(index + SINES, tilt, row, column) - mean);
  }

  private static double betweenDirections(int index, double tilt, double row, double column) {
    double mean = interpolate(SHEETS.get(index), row, column);
    return tilt == 0
        ? mean
        : mean + tilt * (interpolate(SHEETS.get(index + 1), row, column) - mean);
  }

  private static double interpolate(float[] sheet, double row, double column) {
    int at = ((int) row) * STRIDE + (int) column;
    double across = column - (int) column;
    double near = sheet[at] + across * (sheet[at + 1] - sheet[at]);
    double far = sheet[at + STRIDE] + across * (sheet[at + STRIDE + 1] - sheet[at + STRIDE]);
    return near + (row - (int) row) * (far - near);
  }

  private static float[] sheet(int index) {
    int size = index / SINES;
    double radius = (double) size / RADII_PER_DIAMETER;
    double sine = Math.min(1, (double) (index % SINES) / SINES_PER_UNIT - 1);
    double cosine = Math.sqrt(1 - sine * sine);
    float[] sheet = new float[(ROWS + 1) * STRIDE];
    for (int row = 0; row <= ROWS; row++) {
      double x = row < ROWS ? MIDDLE_DISTANCE * row / (ROWS - row) : MAX_DISTANCE;
      double step = (GroundShape.reach(x) + radius) / COLUMNS;
      for (int column = 0; column < COLUMNS; column++) {
        double offset = column * step;
        sheet[row * STRIDE + column] =
            (float) Disc.mean(GroundShape::at, x, offset * cosine, offset * sine, radius);
      }
    }
    return sheet;
  }
}
