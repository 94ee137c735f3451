package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Require;

/** A piece of ground, in metres of the farm frame. */
public sealed interface Area extends Serializable {

  /** Returns the corners of the edge. A circle gives 720, which lie on it. */
  List<Point> outline();

  /**
   * A place on the ground.
   *
   * @param x east
   * @param y north
   */
  record Point(double x, double y) implements Serializable {

    /** Checks the range. */
    public Point {
      Require.within("easting", x, -1e8, 1e8, " m");
      Require.within("northing", y, -1e8, 1e8, " m");
    }
  }

  /**
   * A circle.
   *
   * @param centre its centre
   * @param radius above 0
   */
  record Circle(Point centre, double radius) implements Area {

    /** Checks the radius. */
    public Circle {
      Require.within("radius", radius, 1e-3, 5e6, " m");
    }

    @Override
    public List<Point> outline() {
      return IntStream.range(0, 720)
          .mapToObj(
              i ->
                  new Point(
                      centre.x() + radius * Math.cos(i * Math.PI / 360),
                      centre.y() + radius * Math.sin(i * Math.PI / 360)))
          .toList();
    }
  }

  /**
   * A polygon, which may be concave.
   *
   * @param corners at least three; the first need not be repeated
   */
  record Polygon(List<Point> corners) implements Area {

    /** Checks the count. */
    public Polygon {
      corners = List.copyOf(corners);
      if (corners.stream().distinct().count() < 3) {
        throw new BadInputException("A polygon needs at least three corners.");
      }
    }

    @Override
    public List<Point> outline() {
      return corners;
    }
  }
}
