package org.wakeline.host.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;

/**
 * How a line is drawn.
 *
 * @param colour its colour
 * @param width in pixels; 0 stands for dots, in a legend
 * @param dashed whether it is dashed
 */
public record Pen(Color colour, double width, boolean dashed) {

  public static final Pen GUIDE = new Pen(new Color(0x666666), 0.7, true);
  public static final Pen FAINT = solid(new Color(0xA8A8A8), 0.7);
  public static final Pen ROTOR = solid(Panel.INK, 2.5);
  public static final Pen OBSERVED = solid(Color.WHITE, 0);

  /** So many numbered series can be told apart. */
  public static final int SERIES = 16;

  /** Returns a solid pen. */
  public static Pen solid(Color colour, double width) {
    return new Pen(colour, width, false);
  }

  /** Returns the pen of a numbered series. When the colours run out, they come again dashed. */
  public static Pen series(int index) {
    return new Pen(Palette.line(index), index == 0 ? 2 : 1.4, index / 8 % 2 == 1);
  }

  void draw(Graphics2D graphics, Shape shape) {
    graphics.setPaint(colour);
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {5, 3} : null,
            0));
    graphics.draw(shape);
  }

  static void dot(Graphics2D graphics, double x, double y, double radius, Color colour) {
    Shape dot = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    graphics.setPaint(colour);
    graphics.fill(dot);
    solid(Panel.INK, 0.7).draw(graphics, dot);
  }
}
