package org.wakeline.host.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A titled page of panels, filled from the top in rows. A picture of it has twice its size, for
 * print.
 */
public final class Figure {

  private static final int SCALE = 2;
  private static final double WIDTH = 1040;
  private static final double LEFT = 84;
  private static final double RIGHT = 116;
  private static final double GAP = 18;
  private static final double LINE = 17;

  private final List<Consumer<Graphics2D>> steps = new ArrayList<>();
  private final List<Consumer<HtmlFigure>> parts = new ArrayList<>();
  private final String title;
  private final List<String> subtitles;
  private double bottom = 6;
  private double barTop = -1;
  private double barBottom;
  private double rowsRight;

  /** Starts a figure, with lines of small print below its title. */
  public Figure(String title, String... subtitles) {
    text(title, font(Font.BOLD, 15), 24);
    this.title = title;
    this.subtitles = Arrays.stream(subtitles).filter(line -> !line.isEmpty()).toList();
    this.subtitles.forEach(line -> text(line, font(Font.PLAIN, 11), LINE));
    bottom += 8;
  }

  /** Adds a legend. */
  public Figure legend(Map<String, Pen> entries) {
    parts.add(html -> html.legend(entries));
    double x = LEFT;
    bottom += LINE;
    for (Map.Entry<String, Pen> entry : entries.entrySet()) {
      double width = 48 + 6.3 * entry.getKey().length();
      if (x > LEFT && x + width > WIDTH) {
        x = LEFT;
        bottom += LINE;
      }
      legendEntry(entry.getKey(), entry.getValue(), x, bottom);
      x += width;
    }
    bottom += 6;
    return this;
  }

  /** Adds panels side by side, under a caption each, in a row that has room for some columns. */
  public Figure row(List<Panel> panels, List<String> captions, int columns, double height) {
    return place(panels, captions, panelWidth(columns), height, false);
  }

  /** Adds maps side by side, with both axes to the same scale and no higher than a limit. */
  public Figure maps(List<Panel> panels, List<String> captions, double maxHeight) {
    double width = panelWidth(panels.size());
    double height = panels.get(0).trueHeight(width);
    return height > maxHeight
        ? place(panels, captions, width * maxHeight / height, maxHeight, true)
        : place(panels, captions, width, height, true);
  }

  /** Adds a colour bar beside the rows since the last one. */
  public Figure colourBar(Palette palette, String label) {
    Rectangle2D area =
        new Rectangle2D.Double(rowsRight + 16, barTop, 14, Math.min(440, barBottom - barTop));
    steps.add(graphics -> BitmapAxes.drawColourBar(palette, label, graphics, area));
    parts.add(html -> html.colourBar(palette, label));
    barTop = -1;
    rowsRight = 0;
    return this;
  }

  /** Returns the figure for a page, as sharp and as legible at any width. */
  public String html() {
    HtmlFigure html = new HtmlFigure(title, subtitles);
    parts.forEach(part -> part.accept(html));
    return html.markup();
  }

  /** Draws the figure as a PNG. */
  public byte[] png() {
    BufferedImage image =
        new BufferedImage(
            (int) (WIDTH * SCALE), (int) (bottom * SCALE), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(SCALE, SCALE);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    steps.forEach(step -> step.accept(graphics));
    graphics.dispose();
    return png(image);
  }

  static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Tells whether this Java can draw text. A bare container often has no fonts, or no graphics
   * libraries.
   */
  public static boolean canDraw() {
    return Fonts.areAvailable();
  }

  static Font font(int style, int size) {
    return Fonts.of(style, size);
  }

  private static double panelWidth(int count) {
    return (WIDTH - LEFT - RIGHT - GAP * (count - 1)) / count;
  }

  private Figure place(
      List<Panel> panels, List<String> captions, double width, double height, boolean toScale) {
    parts.add(html -> html.row(panels, captions, width, height, toScale));
    double top = bottom + 24;
    for (int i = 0; i < panels.size(); i++) {
      Rectangle2D area = new Rectangle2D.Double(LEFT + i * (width + GAP), top, width, height);
      Panel panel = panels.get(i);
      steps.add(graphics -> BitmapAxes.draw(panel, graphics, area));
      write(captions.get(i), font(Font.BOLD, 12), area.getX(), top - 7);
      rowsRight = Math.max(rowsRight, area.getMaxX());
    }
    barTop = barTop < 0 ? top : barTop;
    barBottom = top + height;
    bottom = barBottom + 50;
    return this;
  }

  private void text(String text, Font font, double advance) {
    bottom += advance;
    write(text, font, LEFT, bottom);
  }

  /** Shrinks text that would run off the page. */
  private void write(String text, Font font, double x, double y) {
    steps.add(
        graphics -> {
          double room =
              (WIDTH - 10 - x) / Math.max(1, graphics.getFontMetrics(font).stringWidth(text));
          graphics.setPaint(Panel.INK);
          graphics.setFont(room < 1 ? font.deriveFont((float) (font.getSize2D() * room)) : font);
          graphics.drawString(text, (float) x, (float) y);
        });
  }

  private void legendEntry(String label, Pen pen, double x, double y) {
    steps.add(
        graphics -> {
          if (pen.width() == 0) {
            Pen.dot(graphics, x + 12, y - 4, 3.5, pen.colour());
          } else {
            pen.draw(graphics, new Line2D.Double(x, y - 4, x + 24, y - 4));
          }
        });
    write(label, font(Font.PLAIN, 11), x + 30, y);
  }
}
