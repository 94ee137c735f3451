package org.wakeline.host.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/**
 * Draws marks into a picture.
 *
 * @param graphics of the picture, clipped to the axes
 * @param toScreen from the units of the axes
 */
record BitmapSurface(Graphics2D graphics, AffineTransform toScreen) implements Surface {
  @Override
  public void image(BufferedImage image, Rectangle2D extent) {
    Rectangle2D area = toScreen.createTransformedShape(extent).getBounds2D();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(
        image,
        new AffineTransform(
            area.getWidth() / image.getWidth(),
            0,
            0,
            area.getHeight() / image.getHeight(),
            area.getX(),
            area.getY()),
        null);
  }

  @Override
  public void outline(Shape shape, Pen pen) {
    pen.draw(graphics, toScreen.createTransformedShape(shape));
  }

  @Override
  public void fill(Shape shape, Color colour) {
    graphics.setPaint(colour);
    graphics.fill(toScreen.createTransformedShape(shape));
  }

  @Override
  public void dot(double x, double y, double radius, Color colour) {
    Point2D at = onScreen(x, y);
    Pen.dot(graphics, at.getX(), at.getY(), radius, colour);
  }

  @Override
  public void label(double x, double y, String text) {
    Point2D at = onScreen(x, y);
    Shape letters =
        Figure.font(Font.PLAIN, 10)
            .createGlyphVector(graphics.getFontRenderContext(), text)
            .getOutline((float) at.getX() + 7, (float) at.getY() - 5);
    // A white edge keeps the text legible on a dark map.
    Pen.solid(Color.WHITE, 2).draw(graphics, letters);
    graphics.setPaint(Panel.INK);
    graphics.fill(letters);
  }

  @Override
  public void name(double x, double y, String text) {
    label(x, y, text);
  }

  @Override
  public void title(double x, double y, String text) {
    Point2D at = onScreen(x, y);
    graphics.setPaint(Panel.INK);
    graphics.setFont(Figure.font(Font.BOLD, 10));
    Rectangle2D room = graphics.getClipBounds();
    double width = graphics.getFontMetrics().stringWidth(text);
    double left =
        Math.max(room.getMinX() + 3, Math.min(room.getMaxX() - width - 3, at.getX() - width / 2));
    graphics.drawString(
        text, (float) left, (float) at.getY() + (at.getY() + 22 < room.getMaxY() ? 18 : -10));
  }

  private Point2D onScreen(double x, double y) {
    return toScreen.transform(new Point2D.Double(x, y), null);
  }
}
