package org.wakeline.host.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;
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

/** Draws a panel into a picture, with JFreeChart's axes. */
final class BitmapAxes extends AbstractXYAnnotation {
  private static final double MARGIN = 80;

  private final Panel panel;

  private BitmapAxes(Panel panel) {
    this.panel = panel;
  }

  static void draw(Panel panel, Graphics2D graphics, Rectangle2D area) {
    draw(plot(panel, area), graphics, area);
  }

  static void drawColourBar(Palette palette, String label, Graphics2D graphics, Rectangle2D area) {
    double[] levels = Raster.nodes(palette.min(), palette.max(), 256);
    double[] values = DoubleStream.concat(Arrays.stream(levels), Arrays.stream(levels)).toArray();
    XYPlot plot =
        plot(
            new Panel("", 0, 1, label, palette.min(), palette.max())
                .raster(new Raster(new double[] {0, 1}, levels, values), palette),
            area);
    plot.getDomainAxis().setVisible(false);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    draw(plot, graphics, area);
  }

  private static void draw(XYPlot plot, Graphics2D graphics, Rectangle2D area) {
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
    panel.drawOn(
        new BitmapSurface(
            graphics,
            new AffineTransform(
                scaleX,
                0,
                0,
                -scaleY,
                area.getX() - scaleX * x.getLowerBound(),
                area.getMaxY() + scaleY * y.getLowerBound())));
  }

  private static XYPlot plot(Panel panel, Rectangle2D area) {
    XYPlot plot =
        new XYPlot(
            null,
            axis(panel.across(), area.getWidth() / 46),
            axis(panel.up(), area.getHeight() / 26),
            new XYLineAndShapeRenderer());
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Panel.INK);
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
    plot.addAnnotation(new BitmapAxes(panel));
    return plot;
  }

  private static NumberAxis axis(Axis ours, double room) {
    NumberAxis axis = new NumberAxis(ours.label().isBlank() ? null : ours.label());
    axis.setRange(ours.from(), ours.to());
    axis.setLabelFont(Figure.font(Font.PLAIN, 12));
    axis.setTickLabelFont(Figure.font(Font.PLAIN, 11));
    axis.setTickLabelsVisible(!ours.label().isEmpty());
    axis.setTickLabelInsets(new RectangleInsets(5, 6, 5, 6));
    axis.setAxisLineVisible(false);
    axis.setTickMarkPaint(Panel.INK);
    // JFreeChart's own choice can leave a narrow panel with a single tick.
    axis.setTickUnit(
        new NumberTickUnit(ours.step(room)) {
          @Override
          public String valueToString(double tick) {
            return ours.text(tick);
          }
        });
    return axis;
  }
}
