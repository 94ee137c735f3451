package org.wakeline.du.table;

import java.util.List;

/**
 * The nodes around one range of thrust and intensity, interleaved, so that a query reads a few runs
 * of memory and not sixteen places.
 *
 * <p>The corners are ordered: light and calm, light and turbulent, heavy and calm, heavy and
 * turbulent. Each quantity's corners follow those of the one before, since a farm solver asks for
 * all quantities at one place.
 */
final class CornerBlock {
  static final int CORNERS = 4;

  private CornerBlock() {}

  static float[] interleave(List<float[]> sheets) {
    float[] values = new float[sheets.size() * sheets.get(0).length];
    for (int i = 0; i < sheets.size(); i++) {
      copy(sheets.get(i), values, i, sheets.size());
    }
    return values;
  }

  private static void copy(float[] sheet, float[] values, int first, int step) {
    for (int i = 0; i < sheet.length; i++) {
      values[first + step * i] = sheet[i];
    }
  }
}
