package org.wakeline.host.plot;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wakeline.host.internal.Numbers;

/** Writes a figure as HTML and SVG, whose panels wrap to the width of the screen or the paper. */
final class HtmlFigure {
  /** In pixels: the narrowest box for which ticks must have room, and the room of one digit. */
  private static final double NARROWEST = 230;

  private static final double DIGIT = 7;

  private final StringBuilder html = new StringBuilder();

  HtmlFigure(String title, List<String> subtitles) {
    html.append("<figure class='figure'><figcaption><strong>")
        .append(Markup.escape(title))
        .append("</strong>");
    subtitles.forEach(line -> html.append("<br>").append(Markup.escape(line)));
    html.append("</figcaption>");
  }

  void legend(Map<String, Pen> entries) {
    html.append("<p class='key'>");
    entries.forEach(
        (name, pen) ->
            html.append(
                "<span><svg width='24' height='10' aria-hidden='true'>%s</svg> %s</span>"
                    .formatted(
                        pen.width() == 0
                            ? "<circle cx='12' cy='5' r='3.5' stroke='#222' fill='"
                                + SvgSurface.hex(pen.colour())
                                + "'/>"
                            : "<path d='M0 5h24' " + SvgSurface.stroke(pen) + "/>",
                        Markup.escape(name))));
    html.append("</p>");
  }

  /**
   * Adds panels of a size in pixels, which they have on a wide screen. Maps keep their proportions.
   */
  void row(
      List<Panel> panels, List<String> captions, double width, double height, boolean toScale) {
    // Flat maps without names share a line where there is room.
    boolean flat = toScale && panels.size() == 1 && !panels.get(0).isMap() && width > 3 * height;
    html.append(
        "<div class='panels%s' style='--width:%spx'>"
            .formatted(flat ? " flat" : "", Math.round(width)));
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      // A panel may wrap onto a line of its own, so each repeats the label that the first one has.
      String upLabel =
          panel.up().label().isEmpty() ? panels.get(0).up().label() : panel.up().label();
      String size =
          toScale
              ? "aspect-ratio:" + Numbers.fixed(width / height, 4)
              : "height:" + Math.round(height) + "px";
      html.append(
              "<div class='panel'><strong>%s</strong><span class='up'>%s</span><div class='axes' style='%s'>"
                  .formatted(Markup.escape(captions.get(i)), Markup.escape(upLabel), size))
          .append(
              svg(
                  panel,
                  captions.get(i),
                  upLabel,
                  Math.min(width, NARROWEST),
                  toScale ? height * Math.min(1, NARROWEST / width) : height))
          .append(
              "</div><span class='across'>%s</span></div>"
                  .formatted(Markup.escape(panel.across().label())));
    }
    html.append("</div>");
  }

  void colourBar(Palette palette, String label) {
    Axis axis = new Axis(label, palette.min(), palette.max());
    String colours =
        Arrays.stream(Raster.nodes(axis.from(), axis.to(), 41))
            .mapToObj(palette.colours())
            .map(SvgSurface::hex)
            .collect(Collectors.joining(","));
    html.append(
        "<div class='colours'>%s<div style='background:linear-gradient(to right,%s)'><svg aria-hidden='true'>%s</svg></div></div>"
            .formatted(Markup.escape(label), colours, ticksAcross(axis, NARROWEST, false)));
  }

  String markup() {
    return html + "</figure>";
  }

  private static String svg(
      Panel panel, String caption, String upLabel, double width, double height) {
    Axis across = panel.across();
    Axis up = panel.up();
    StringBuilder svg =
        new StringBuilder(
            "<svg role='img' aria-label='%s'>"
                .formatted(
                    Markup.escape(
                        "%s %s against %s".formatted(caption, upLabel, across.label()).strip())));
    svg.append(ticksAcross(across, width, true));
    for (double tick : up.ticks(height / 26)) {
      String place = percent((up.to() - tick) / up.length());
      svg.append(
          "<line x2='100%%' y1='%s' y2='%s'/><text x='-4' y='%s' dy='4' text-anchor='end'>%s</text>"
              .formatted(
                  place, place, place, upLabel.isEmpty() ? "" : Markup.escape(up.text(tick))));
    }
    SvgSurface surface =
        new SvgSurface(
            new Rectangle2D.Double(across.from(), up.from(), across.length(), up.length()));
    panel.drawOn(surface);
    svg.append(surface.markup());
    if (panel.isMap()) {
      double bar = across.step(10);
      svg.append(
          "<g class='marks'><text x='100%%' dx='-6' y='15' text-anchor='end'>N ↑</text><text x='2%%' y='15'>%s km</text><rect x='2%%' y='19' height='2' width='%s'/></g>"
              .formatted(across.text(bar), percent(bar / across.length())));
    }
    return svg.append("<rect class='frame' width='100%' height='100%'/></svg>").toString();
  }

  private static String ticksAcross(Axis axis, double width, boolean withGrid) {
    int digits =
        Arrays.stream(axis.ticks(8)).mapToInt(tick -> axis.text(tick).length()).max().orElse(1);
    StringBuilder svg = new StringBuilder();
    for (double tick : axis.ticks(width / (DIGIT * digits + 10))) {
      String place = percent((tick - axis.from()) / axis.length());
      svg.append(withGrid ? "<line x1='%s' x2='%s' y2='100%%'/>".formatted(place, place) : "")
          .append(
              "<text x='%s' y='100%%' dy='14' text-anchor='middle'>%s</text>"
                  .formatted(place, axis.text(tick)));
    }
    return svg.toString();
  }

  private static String percent(double share) {
    return Numbers.fixed(100 * share, 2) + "%";
  }
}
