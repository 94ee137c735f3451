package org.wakeline.host.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.wakeline.host.internal.Numbers;

/**
 * Draws marks as SVG that fills any box. Shapes stretch with the box, while text, dots and the
 * widths of lines keep their size.
 */
final class SvgSurface implements Surface {
  /** The length of either axis, in the units of the shapes. */
  private static final int SIDE = 4000;

  /** In pixels. The style sheet hides names in a box that is narrower than their class. */
  private static final int[] WIDTHS = {280, 360, 450, 560, 700, 900};

  private final Rectangle2D range;
  private final StringBuilder shapes = new StringBuilder();
  private final StringBuilder texts = new StringBuilder();

  private record Name(double x, double y, String text) {}

  private final List<Name> names = new ArrayList<>();

  /** Takes the ranges of the axes. */
  SvgSurface(Rectangle2D range) {
    this.range = range;
  }

  @Override
  public void image(BufferedImage image, Rectangle2D extent) {
    long left = across(extent.getMinX());
    long top = down(extent.getMaxY());
    shapes.append(
        "<image x='%s' y='%s' width='%s' height='%s' preserveAspectRatio='none' href='data:image/png;base64,%s'/>"
            .formatted(
                left,
                top,
                across(extent.getMaxX()) - left,
                down(extent.getMinY()) - top,
                Base64.getEncoder().encodeToString(Figure.png(image))));
  }

  @Override
  public void outline(Shape shape, Pen pen) {
    shapes.append("<path d='").append(path(shape)).append("' ").append(stroke(pen)).append("/>");
  }

  @Override
  public void fill(Shape shape, Color colour) {
    shapes
        .append("<path d='")
        .append(path(shape))
        .append("' fill='")
        .append(hex(colour))
        .append("'/>");
  }

  /** A dot is a line of no length, whose round ends stay round in any box. */
  @Override
  public void dot(double x, double y, double radius, Color colour) {
    for (Pen pen :
        List.of(Pen.solid(Panel.INK, 2 * radius + 0.7), Pen.solid(colour, 2 * radius - 0.7))) {
      shapes.append(
          "<path class='dot' d='M%s %sh0' %s/>".formatted(across(x), down(y), stroke(pen)));
    }
  }

  @Override
  public void label(double x, double y, String text) {
    write(
        x,
        y,
        text,
        across(x) > 0.8 * SIDE ? "dx='-7' dy='-5' text-anchor='end'" : "dx='7' dy='-5'");
  }

  @Override
  public void name(double x, double y, String text) {
    names.add(new Name(x, y, text));
  }

  @Override
  public void title(double x, double y, String text) {
    String anchor = across(x) < SIDE / 3 ? "start" : across(x) > 2 * SIDE / 3 ? "end" : "middle";
    write(
        x,
        y,
        text,
        "dy='%s' font-weight='700' text-anchor='%s'"
            .formatted(down(y) < 0.85 * SIDE ? 29 : -12, anchor));
  }

  /** Returns all that was drawn, as elements for a box that is cut to the axes. */
  String markup() {
    return "<svg viewBox='0 0 %s %s' preserveAspectRatio='none' fill='none'>%s</svg><svg class='marks'>%s%s</svg>"
        .formatted(SIDE, SIDE, shapes, texts, names());
  }

  static String stroke(Pen pen) {
    return "stroke='%s' stroke-width='%s'%s"
        .formatted(
            hex(pen.colour()),
            Numbers.show(pen.width(), 3),
            pen.dashed() ? " stroke-dasharray='5 3'" : "");
  }

  static String hex(Color colour) {
    return "#%06x".formatted(colour.getRGB() & 0xFFFFFF);
  }

  /**
   * Each name shows from the width at which it lies nearest to its own dot, and clear of other
   * names.
   */
  private String names() {
    StringBuilder all = new StringBuilder();
    for (Name name : names) {
      double nearest =
          names.stream()
              .mapToDouble(other -> Math.hypot(other.x - name.x, other.y - name.y))
              .filter(distance -> distance > 0)
              .min()
              .orElse(range.getWidth());
      double needed = Math.max(28, 6.2 * name.text.length() + 4) * range.getWidth() / nearest;
      Arrays.stream(WIDTHS)
          .filter(width -> width >= needed)
          .findFirst()
          .ifPresent(
              width ->
                  all.append(
                      text(
                          name.x,
                          name.y,
                          name.text,
                          "dy='%s' text-anchor='middle' class='from%s'"
                              .formatted(down(name.y) < 0.92 * SIDE ? 17 : -10, width))));
    }
    return all.toString();
  }

  private void write(double x, double y, String text, String attributes) {
    texts.append(text(x, y, text, attributes));
  }

  private String text(double x, double y, String text, String attributes) {
    return "<text x='%s%%' y='%s%%' %s>%s</text>"
        .formatted(
            across(x) * 100.0 / SIDE, down(y) * 100.0 / SIDE, attributes, Markup.escape(text));
  }

  private String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] at = new double[6];
    double flatness = Math.min(range.getWidth(), range.getHeight()) / SIDE;
    for (PathIterator parts = shape.getPathIterator(null, flatness);
        !parts.isDone();
        parts.next()) {
      int kind = parts.currentSegment(at);
      if (kind == PathIterator.SEG_CLOSE) {
        path.append('Z');
      } else {
        path.append(kind == PathIterator.SEG_MOVETO ? 'M' : ' ')
            .append(across(at[0]))
            .append(' ')
            .append(down(at[1]));
      }
    }
    return path.toString();
  }

  private long across(double x) {
    return Math.round(SIDE * (x - range.getMinX()) / range.getWidth());
  }

  private long down(double y) {
    return Math.round(SIDE * (range.getMaxY() - y) / range.getHeight());
  }
}
