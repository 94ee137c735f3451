package org.wakeline.host.plot;

import java.awt.Color;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Colours for values from {@code min} to {@code max}.
 *
 * @param min the lowest value on the bar
 * @param max the highest
 * @param colours by value
 */
public record Palette(double min, double max, DoubleFunction<Color> colours) {

  private static final int[] WARM = {0xFFFFFF, 0xFDE9A8, 0xF8B25A, 0xE8692F, 0xB52A3A, 0x64134B};
  private static final int[] COOL = {0xFFFFFF, 0xC4E2EE, 0x7DB9DC, 0x3F85BE, 0x23519A, 0x172A5E};

  /** After Okabe and Ito: lines that stay apart for colour-blind readers. */
  private static final int[] LINES = {
    0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x777777, 0x332288
  };

  /** White at zero, warm above and blue below, at the same rate. */
  public static Palette signed(double min, double max) {
    double top = Math.max(max, -min) > 1e-12 ? Math.max(max, -min) : 1e-3;
    return new Palette(
        Math.min(0, min),
        max > 1e-12 ? max : top,
        value -> blend(value < 0 ? COOL : WARM, Math.abs(value) / top));
  }

  /** From white to dark red. */
  public static Palette rising(double min, double max) {
    double span = span(min, max);
    return new Palette(min, min + span, value -> blend(WARM, (value - min) / span));
  }

  /** From dark blue to white. */
  public static Palette falling(double min, double max) {
    double span = span(min, max);
    return new Palette(max - span, max, value -> blend(COOL, (max - value) / span));
  }

  /**
   * Returns the top of a scale for several models, from their peaks. One that is far above the
   * others runs off it, and does not flatten them.
   */
  public static double sharedTop(DoubleStream peaks) {
    double[] sorted = peaks.filter(peak -> peak > 0).sorted().toArray();
    return sorted.length == 0
        ? 0
        : Math.min(sorted[sorted.length - 1], 1.6 * sorted[sorted.length / 2]);
  }

  /** Returns the colour of a numbered line. */
  public static Color line(int index) {
    return new Color(LINES[index % LINES.length]);
  }

  private static double span(double min, double max) {
    return Math.max(max - min, Math.max(1e-3 * Math.abs(max), 1e-6));
  }

  private static Color blend(int[] stops, double share) {
    double position = Math.max(0, Math.min(1, share)) * (stops.length - 1);
    int stop = Math.min((int) position, stops.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = stops[stop] >> shift & 255;
      rgb |=
          (int) Math.round(from + (position - stop) * ((stops[stop + 1] >> shift & 255) - from))
              << shift;
    }
    return new Color(rgb);
  }
}
