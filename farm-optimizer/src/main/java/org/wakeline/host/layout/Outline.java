package org.wakeline.host.layout;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;

/**
 * The edge of one area. Circles stay exact, since no polygon is within a millimetre of one at a
 * fair cost.
 */
interface Outline {

  boolean contains(Coordinate point);

  Coordinate nearestOnEdge(Coordinate point);

  static Outline of(Area area) {
    return area instanceof Area.Circle circle
        ? new Round(new Coordinate(circle.centre().x(), circle.centre().y()), circle.radius())
        : Cornered.of(area.outline());
  }

  /** JTS's own distance guards against overflow, which makes it too slow for the search. */
  static double distanceSquared(Coordinate a, Coordinate b) {
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
  }

  /** A circle. */
  record Round(Coordinate centre, double radius) implements Outline {
    @Override
    public boolean contains(Coordinate point) {
      return distanceSquared(centre, point) <= radius * radius;
    }

    @Override
    public Coordinate nearestOnEdge(Coordinate point) {
      double distance = Math.sqrt(distanceSquared(centre, point));
      return distance == 0
          ? new Coordinate(centre.x + radius, centre.y)
          : new Coordinate(
              centre.x + (point.x - centre.x) * radius / distance,
              centre.y + (point.y - centre.y) * radius / distance);
    }
  }

  /** A polygon. */
  record Cornered(IndexedPointInAreaLocator locator, List<LineSegment> edges) implements Outline {
    static Cornered of(List<Area.Point> corners) {
      Coordinate[] ring =
          Stream.concat(corners.stream(), Stream.of(corners.get(0)))
              .map(corner -> new Coordinate(corner.x(), corner.y()))
              .toArray(Coordinate[]::new);
      Polygon polygon = new GeometryFactory().createPolygon(ring);
      TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
      if (fault != null) {
        throw new BadInputException(
            "A polygon of the site crosses itself near (%s, %s). List its corners in order around it."
                .formatted(
                    Numbers.show(fault.getCoordinate().x), Numbers.show(fault.getCoordinate().y)));
      }
      return new Cornered(
          new IndexedPointInAreaLocator(polygon),
          IntStream.range(1, ring.length)
              .mapToObj(i -> new LineSegment(ring[i - 1], ring[i]))
              .filter(edge -> edge.getLength() > 0)
              .toList());
    }

    @Override
    public boolean contains(Coordinate point) {
      return locator.locate(point) != Location.EXTERIOR;
    }

    @Override
    public Coordinate nearestOnEdge(Coordinate point) {
      Coordinate nearest = edges.get(0).p0;
      for (LineSegment edge : edges) {
        Coordinate candidate =
            edge.pointAlong(Math.max(0, Math.min(1, edge.projectionFactor(point))));
        nearest =
            distanceSquared(candidate, point) < distanceSquared(nearest, point)
                ? candidate
                : nearest;
      }
      return nearest;
    }
  }
}
