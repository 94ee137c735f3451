package org.wakeline.host.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Raster;

/** A north-up view of a farm, in km, with a margin around it. */
final class FarmMap {

  static final double MAX_HEIGHT = 620;
  private static final int MAX_LABELS = 100;

  private final double west;
  private final double east;
  private final double south;
  private final double north;

  /** Frames some points, with a margin in m. */
  FarmMap(Stream<Area.Point> points, double margin) {
    Rectangle2D box =
        points
            .<Rectangle2D>map(point -> new Rectangle2D.Double(point.x(), point.y(), 0, 0))
            .reduce(Rectangle2D::createUnion)
            .orElseThrow();
    // A single row would leave a sliver.
    double wider = Math.max(0, box.getHeight() / 2 - box.getWidth()) / 2;
    double taller = Math.max(0, box.getWidth() / 6 - box.getHeight()) / 2;
    west = box.getMinX() - margin - wider;
    east = box.getMaxX() + margin + wider;
    south = box.getMinY() - margin - taller;
    north = box.getMaxY() + margin + taller;
  }

  static Stream<Area.Point> positions(Farm farm) {
    return farm.turbines().stream().map(turbine -> new Area.Point(turbine.x(), turbine.y()));
  }

  /** Draws each turbine as a dot in the colour of its value, with its id if there is room. */
  static Figure dots(Figure figure, Farm farm, double[] values, String caption, String unit) {
    Palette palette =
        Palette.rising(
            Arrays.stream(values).min().orElseThrow(), Arrays.stream(values).max().orElseThrow());
    Panel panel = new FarmMap(positions(farm), 3 * farm.largestDiameter()).panel(true);
    mark(panel, farm, turbine -> palette.colours().apply(values[turbine]));
    return figure.maps(List.of(panel), List.of(caption), MAX_HEIGHT).colourBar(palette, unit);
  }

  /** Adds those dots to a map. */
  static void mark(Panel panel, Farm farm, IntFunction<Color> colours) {
    for (int i = 0; i < farm.size(); i++) {
      Turbine turbine = farm.turbine(i);
      panel.dot(turbine.x() / 1000, turbine.y() / 1000, dotRadius(farm), colours.apply(i));
      if (farm.size() <= MAX_LABELS) {
        panel.name(turbine.x() / 1000, turbine.y() / 1000, Printable.of(turbine.id()));
      }
    }
    nameFarms(panel, farm);
  }

  /** Writes each farm's name at its southernmost turbine, if there are several farms. */
  static void nameFarms(Panel panel, Farm farm) {
    Map<String, List<Integer>> places = farm.placesByFarm();
    if (places.size() > 1) {
      places.forEach(
          (name, own) -> {
            Turbine south =
                own.stream()
                    .map(farm::turbine)
                    .min(Comparator.comparingDouble(Turbine::y))
                    .orElseThrow();
            panel.title(south.x() / 1000, south.y() / 1000, Printable.of(name));
          });
    }
  }

  /** Returns an area in km. */
  static Shape shape(Area area) {
    Path2D path = new Path2D.Double();
    List<Area.Point> corners = area.outline();
    path.moveTo(corners.get(0).x() / 1000, corners.get(0).y() / 1000);
    corners.forEach(corner -> path.lineTo(corner.x() / 1000, corner.y() / 1000));
    path.closePath();
    return path;
  }

  static double[] kilometres(double[] metres) {
    return Arrays.stream(metres).map(length -> length / 1000).toArray();
  }

  static double dotRadius(Farm farm) {
    return Math.max(1.5, Math.min(7, 60 / Math.sqrt(farm.size())));
  }

  Panel panel(boolean labelled) {
    return Panel.map(west / 1000, east / 1000, south / 1000, north / 1000, labelled);
  }

  /** Returns even eastings in m, about {@code count} along the longer side. */
  double[] eastings(int count) {
    return nodes(west, east, count);
  }

  double[] northings(int count) {
    return nodes(south, north, count);
  }

  private double[] nodes(double from, double to, int count) {
    return Raster.nodes(
        from, to, 2 + (int) (count * (to - from) / Math.max(east - west, north - south)));
  }
}
