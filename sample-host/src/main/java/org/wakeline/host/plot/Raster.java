package org.wakeline.host.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;

/** Values on an even grid, whose first and last nodes lie on its edges. */
public final class Raster {

  private final double[] across;
  private final double[] up;
  private final double[] values;

  /** Holds the values, with the upward index running fastest. NaN is drawn grey. */
  public Raster(double[] across, double[] up, double[] values) {
    this.across = across;
    this.up = up;
    this.values = values;
  }

  /** Returns {@code count} even nodes from one value to another. */
  public static double[] nodes(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  /** Returns the least value of any of these. */
  public static double min(Collection<Raster> rasters) {
    return rasters.stream().flatMapToDouble(raster -> Arrays.stream(raster.values)).min().orElse(0);
  }

  /** Returns the greatest value of any of these. */
  public static double max(Collection<Raster> rasters) {
    return rasters.stream().flatMapToDouble(raster -> Arrays.stream(raster.values)).max().orElse(0);
  }

  /**
   * Returns the area covered, with half a cell more on each side, so that pixels are centred on
   * nodes.
   */
  Rectangle2D extent() {
    double width = across[1] - across[0];
    double height = up[1] - up[0];
    return new Rectangle2D.Double(
        across[0] - width / 2, up[0] - height / 2, width * across.length, height * up.length);
  }

  BufferedImage image(Palette palette) {
    BufferedImage image = new BufferedImage(across.length, up.length, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < values.length; i++) {
      image.setRGB(
          i / up.length,
          up.length - 1 - i % up.length,
          (Double.isNaN(values[i]) ? Color.LIGHT_GRAY : palette.colours().apply(values[i]))
              .getRGB());
    }
    return image;
  }
}
