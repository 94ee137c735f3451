package org.wakeline.host.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;

/** One pair of axes. Marks are in data units, and are drawn in the order added. */
public final class Panel {

  public static final Color INK = new Color(0x222222);
  private static final Color GROUND = new Color(0x9A8F80);
  private static final double MARGIN = 80;

  private final NumberAxis across;
  private final NumberAxis up;
  private final XYPlot plot;
  private double leastTick;
  private final List<BiConsumer<Graphics2D, AffineTransform>> marks = new ArrayList<>();

  /** Makes axes with these labels and ranges. An axis with no label has no tick labels either. */
  public Panel(
      String acrossLabel, double left, double right, String upLabel, double bottom, double top) {
    across = axis(acrossLabel, left, right);
    up = axis(upLabel, bottom, top);
    plot = new XYPlot(null, across, up, new XYLineAndShapeRenderer());
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(INK);
    plot.setOutlineStroke(new BasicStroke(0.8f));
    plot.setDomainGridlinePaint(new Color(0xE4E4E4));
    plot.setRangeGridlinePaint(new Color(0xE4E4E4));
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    AxisSpace space = new AxisSpace();
    space.setLeft(MARGIN);
    space.setRight(MARGIN);
    space.setTop(MARGIN);
    space.setBottom(MARGIN);
    plot.setFixedDomainAxisSpace(space);
    plot.setFixedRangeAxisSpace(space);
    plot.addAnnotation(new Marks());
  }

  /** Makes a colour bar. */
  static Panel colourBar(Palette palette, String label) {
    double[] levels = Raster.nodes(palette.min(), palette.max(), 256);
    double[] values = DoubleStream.concat(Arrays.stream(levels), Arrays.stream(levels)).toArray();
    Panel bar =
        new Panel("", 0, 1, label, palette.min(), palette.max())
            .raster(new Raster(new double[] {0, 1}, levels, values), palette);
    bar.across.setVisible(false);
    bar.plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    return bar;
  }

  /** Paints a field. */
  public Panel raster(Raster raster, Palette palette) {
    marks.add(
        (graphics, toScreen) -> {
          BufferedImage image = raster.image(palette);
          Rectangle2D area = toScreen.createTransformedShape(raster.extent()).getBounds2D();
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
        });
    return this;
  }

  /** Draws a line through points. */
  public Panel line(double[] xs, double[] ys, Pen pen) {
    Path2D path = new Path2D.Double();
    path.moveTo(xs[0], ys[0]);
    IntStream.range(1, xs.length).forEach(i -> path.lineTo(xs[i], ys[i]));
    return outline(path, pen);
  }

  /** Draws a line through points, or a short level one through a lone point. */
  public Panel series(double[] xs, double[] ys, Pen pen) {
    double half = across.getRange().getLength() / 10;
    return xs.length > 1 ? line(xs, ys, pen) : line(xs[0] - half, ys[0], xs[0] + half, ys[0], pen);
  }

  /** Keeps the horizontal axis's ticks on whole numbers. */
  public Panel wholeTicks() {
    leastTick = 1;
    return this;
  }

  /** Draws a straight line. */
  public Panel line(double fromX, double fromY, double toX, double toY, Pen pen) {
    return outline(new Line2D.Double(fromX, fromY, toX, toY), pen);
  }

  /** Draws a shape's edge. */
  public Panel outline(Shape shape, Pen pen) {
    marks.add((graphics, toScreen) -> pen.draw(graphics, toScreen.createTransformedShape(shape)));
    return this;
  }

  /** Fills a shape. */
  public Panel fill(Shape shape, Color colour) {
    marks.add(
        (graphics, toScreen) -> {
          graphics.setPaint(colour);
          graphics.fill(toScreen.createTransformedShape(shape));
        });
    return this;
  }

  /** Shades all below a height. */
  public Panel ground(double height) {
    double bottom = up.getLowerBound();
    return fill(
        new Rectangle2D.Double(
            across.getLowerBound(), bottom, across.getRange().getLength(), height - bottom),
        GROUND);
  }

  /** Draws a dot with a dark edge, whose radius is in pixels. */
  public Panel dot(double x, double y, double radius, Color colour) {
    return markAt(x, y, (graphics, at) -> Pen.dot(graphics, at[0], at[1], radius, colour));
  }

  /** Draws an observation, with a bar for its interval. */
  public Panel observed(double x, double y, double halfWidth) {
    return line(x, y - halfWidth, x, y + halfWidth, Pen.solid(INK, 1))
        .dot(x, y, 3, Pen.OBSERVED.colour());
  }

  /** Writes small text above and to the right of a point. */
  public Panel label(double x, double y, String text) {
    return markAt(
        x,
        y,
        (graphics, at) -> {
          Shape letters =
              Figure.font(Font.PLAIN, 10)
                  .createGlyphVector(graphics.getFontRenderContext(), text)
                  .getOutline((float) at[0] + 7, (float) at[1] - 5);
          // A white edge keeps the text legible on a dark map.
          Pen.solid(Color.WHITE, 2).draw(graphics, letters);
          graphics.setPaint(INK);
          graphics.fill(letters);
        });
  }

  /** Writes a name in bold, below a point or else above it, within the axes. */
  public Panel title(double x, double y, String text) {
    return markAt(
        x,
        y,
        (graphics, at) -> {
          graphics.setPaint(INK);
          graphics.setFont(Figure.font(Font.BOLD, 10));
          Rectangle2D room = graphics.getClipBounds();
          double width = graphics.getFontMetrics().stringWidth(text);
          double left =
              Math.max(room.getMinX() + 3, Math.min(room.getMaxX() - width - 3, at[0] - width / 2));
          graphics.drawString(
              text, (float) left, (float) at[1] + (at[1] + 22 < room.getMaxY() ? 18 : -10));
        });
  }

  /** Returns the height at which both axes have the same scale. */
  public double trueHeight(double width) {
    return width * up.getRange().getLength() / across.getRange().getLength();
  }

  void draw(Graphics2D graphics, Rectangle2D area) {
    spaceTicks(across, area.getWidth() / 46, leastTick);
    spaceTicks(up, area.getHeight() / 26, 0);
    plot.draw(
        graphics,
        new Rectangle2D.Double(
            area.getX() - MARGIN,
            area.getY() - MARGIN,
            area.getWidth() + 2 * MARGIN,
            area.getHeight() + 2 * MARGIN),
        null,
        null,
        null);
  }

  /** Adds a mark that is drawn in pixels, from where a point lies on the screen. */
  private Panel markAt(double x, double y, BiConsumer<Graphics2D, double[]> mark) {
    marks.add(
        (graphics, toScreen) -> {
          double[] at = {x, y};
          toScreen.transform(at, 0, at, 0, 1);
          mark.accept(graphics, at);
        });
    return this;
  }

  /** JFreeChart's own choice can leave a narrow panel with a single tick. */
  private static void spaceTicks(NumberAxis axis, double room, double leastTick) {
    double least =
        Math.max(leastTick, axis.getRange().getLength() / Math.max(3, Math.min(room, 12)));
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    axis.setTickUnit(
        new NumberTickUnit(
            decade
                * DoubleStream.of(1, 2, 5)
                    .filter(step -> step * decade >= least)
                    .findFirst()
                    .orElse(10)));
  }

  private static NumberAxis axis(String label, double from, double to) {
    NumberAxis axis = new NumberAxis(label.isBlank() ? null : label);
    axis.setRange(from, to > from ? to : from + Math.max(1e-6, 1e-3 * Math.abs(from)));
    axis.setLabelFont(Figure.font(Font.PLAIN, 12));
    axis.setTickLabelFont(Figure.font(Font.PLAIN, 11));
    axis.setTickLabelsVisible(!label.isEmpty());
    axis.setTickLabelInsets(new RectangleInsets(5, 6, 5, 6));
    axis.setAxisLineVisible(false);
    axis.setTickMarkPaint(INK);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.##########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  /** JFreeChart's hook for drawing inside the axes. */
  private final class Marks extends AbstractXYAnnotation {
    @Override
    public void draw(
        Graphics2D graphics,
        XYPlot owner,
        Rectangle2D area,
        ValueAxis x,
        ValueAxis y,
        int renderer,
        PlotRenderingInfo info) {
      double scaleX = area.getWidth() / x.getRange().getLength();
      double scaleY = area.getHeight() / y.getRange().getLength();
      AffineTransform toScreen =
          new AffineTransform(
              scaleX,
              0,
              0,
              -scaleY,
              area.getX() - scaleX * x.getLowerBound(),
              area.getMaxY() + scaleY * y.getLowerBound());
      marks.forEach(mark -> mark.accept(graphics, toScreen));
    }
  }
}
