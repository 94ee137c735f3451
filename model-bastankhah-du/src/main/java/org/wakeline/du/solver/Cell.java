package org.wakeline.du.solver;

import java.util.List;

/**
 * The four slices around one range of thrust and intensity, interleaved, so that a query reads a
 * few runs of memory and not sixteen places.
 *
 * <p>The corners are ordered: light and calm, light and turbulent, heavy and calm, heavy and
 * turbulent.
 */
final class Cell {

  static final int CORNERS = 4;

  final float[] values;

  Cell(List<float[]> sheets) {
    values = new float[CORNERS * sheets.get(0).length];
    for (int corner = 0; corner < CORNERS; corner++) {
      copy(sheets.get(corner), corner);
    }
  }

  /** Returns the largest of the corners' reaches, by row. */
  static float[] reaches(List<Slice> corners) {
    float[] reaches = new float[Similarity.ROWS + 1];
    for (Slice corner : corners) {
      for (int row = 0; row < reaches.length; row++) {
        reaches[row] = Math.max(reaches[row], corner.reach(Math.min(row, Similarity.ROWS - 1)));
      }
    }
    return reaches;
  }

  long bytes() {
    return 4L * values.length;
  }

  private void copy(float[] sheet, int corner) {
    for (int i = 0; i < sheet.length; i++) {
      values[CORNERS * i + corner] = sheet[i];
    }
  }
}
