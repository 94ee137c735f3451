package org.wakeline.host.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One pair of axes. Marks are in data units, and are drawn in the order added. */
public final class Panel {
  public static final Color INK = new Color(0x222222);

  private static final Color GROUND = new Color(0x9A8F80);

  private Axis across;
  private Axis up;
  private boolean isMap;
  private final List<Consumer<Surface>> marks = new ArrayList<>();

  /** Makes axes with these labels and ranges. An axis with no label has no tick labels either. */
  public Panel(
      String acrossLabel, double left, double right, String upLabel, double bottom, double top) {
    across = new Axis(acrossLabel, left, right);
    up = new Axis(upLabel, bottom, top);
  }

  /** Makes a north-up map in km. */
  public static Panel map(double west, double east, double south, double north, boolean labelled) {
    Panel panel = new Panel("East (km)", west, east, labelled ? "North (km)" : "", south, north);
    panel.isMap = true;
    return panel;
  }

  /** Makes a panel with a row for each name, at the heights 0, 1, 2 and so on. */
  public static Panel rows(String acrossLabel, double left, double right, List<String> names) {
    Panel panel = new Panel(acrossLabel, left, right, "", 0, 1);
    panel.up = new Axis(" ", -0.5, names.size() - 0.5, 1, names);
    return panel;
  }

  /** Paints a field. */
  public Panel raster(Raster raster, Palette palette) {
    return add(surface -> surface.image(raster.image(palette), raster.extent()));
  }

  /** Draws a line through points. */
  public Panel line(double[] xs, double[] ys, Pen pen) {
    Path2D path = new Path2D.Double();
    path.moveTo(xs[0], ys[0]);
    IntStream.range(1, xs.length).forEach(i -> path.lineTo(xs[i], ys[i]));
    return outline(path, pen);
  }

  /** Draws a straight line. */
  public Panel line(double fromX, double fromY, double toX, double toY, Pen pen) {
    return outline(new Line2D.Double(fromX, fromY, toX, toY), pen);
  }

  /** Draws a line through points, or a short level one through a lone point. */
  public Panel series(double[] xs, double[] ys, Pen pen) {
    double half = across.length() / 10;
    return xs.length > 1 ? line(xs, ys, pen) : line(xs[0] - half, ys[0], xs[0] + half, ys[0], pen);
  }

  /** Keeps the horizontal axis's ticks on whole numbers. */
  public Panel wholeTicks() {
    across = new Axis(across.label(), across.from(), across.to(), 1, List.of());
    return this;
  }

  /** Draws a shape's edge. */
  public Panel outline(Shape shape, Pen pen) {
    return add(surface -> surface.outline(shape, pen));
  }

  /** Fills a shape. */
  public Panel fill(Shape shape, Color colour) {
    return add(surface -> surface.fill(shape, colour));
  }

  /** Shades all below a height. */
  public Panel ground(double height) {
    return fill(
        new Rectangle2D.Double(across.from(), up.from(), across.length(), height - up.from()),
        GROUND);
  }

  /** Draws a dot with a dark edge, whose radius is in pixels. */
  public Panel dot(double x, double y, double radius, Color colour) {
    return add(surface -> surface.dot(x, y, radius, colour));
  }

  /** Draws an observation, with a bar for its interval. */
  public Panel observed(double x, double y, double halfWidth) {
    return line(x, y - halfWidth, x, y + halfWidth, Pen.solid(INK, 1))
        .dot(x, y, 3, Pen.OBSERVED.colour());
  }

  /** Writes small text above and to the right of a point. */
  public Panel label(double x, double y, String text) {
    return add(surface -> surface.label(x, y, text));
  }

  /** Writes a turbine's name by its dot. A page leaves it out where it would lie by another. */
  public Panel name(double x, double y, String text) {
    return add(surface -> surface.name(x, y, text));
  }

  /** Writes a name in bold, below a point or else above it, within the axes. */
  public Panel title(double x, double y, String text) {
    return add(surface -> surface.title(x, y, text));
  }

  /** Returns the height at which both axes have the same scale. */
  public double trueHeight(double width) {
    return width * up.length() / across.length();
  }

  Axis across() {
    return across;
  }

  Axis up() {
    return up;
  }

  boolean isMap() {
    return isMap;
  }

  void drawOn(Surface surface) {
    marks.forEach(mark -> mark.accept(surface));
  }

  private Panel add(Consumer<Surface> mark) {
    marks.add(mark);
    return this;
  }
}
