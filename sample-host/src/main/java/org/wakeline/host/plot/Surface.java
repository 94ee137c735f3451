package org.wakeline.host.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** What a panel's marks are drawn on. Places are in the units of its axes, and sizes in pixels. */
interface Surface {
  void image(BufferedImage image, Rectangle2D extent);

  void outline(Shape shape, Pen pen);

  void fill(Shape shape, Color colour);

  /** Draws a dot with a dark edge. */
  void dot(double x, double y, double radius, Color colour);

  /** Writes small text above and to the right of a point. */
  void label(double x, double y, String text);

  /** Writes a turbine's name by its dot, if the axes are wide enough for all such names. */
  void name(double x, double y, String text);

  /** Writes a name in bold, below a point or else above it, within the axes. */
  void title(double x, double y, String text);
}
