package org.wakeline.host.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wakeline.host.plant.Area;

/** Restates polygons with holes as plain ones, which are all that a site and windIO hold. */
final class Holes {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Holes() {}

  /** Returns the ground of a polygon, whose first ring is its edge and the others its holes. */
  static List<Area> groundOf(List<Area> rings) {
    Geometry polygon = polygon(rings);
    return rings.size() > 1 && polygon.isValid() ? pieces(polygon) : rings.subList(0, 1);
  }

  /** Returns the part of a hole that none of some polygons covers, as an island would. */
  static List<Area> uncovered(Area hole, List<List<Area>> polygons) {
    Geometry whole = polygon(List.of(hole));
    Geometry rest = whole;
    for (List<Area> rings : polygons) {
      Geometry other = polygon(rings);
      // A ring that crosses itself is left as it is, to be refused by the job that needs it.
      if (other.getEnvelopeInternal().intersects(whole.getEnvelopeInternal())
          && whole.isValid()
          && other.isValid()) {
        rest = OverlayNGRobust.overlay(rest, other, OverlayNG.DIFFERENCE);
      }
    }
    return rest.getArea() < (1 - 1e-9) * whole.getArea() ? pieces(rest) : List.of(hole);
  }

  /** Cuts from north to south through a hole, until none is left. */
  private static List<Area> pieces(Geometry ground) {
    List<Area> pieces = new ArrayList<>();
    for (int i = 0; i < ground.getNumGeometries(); i++) {
      if (!(ground.getGeometryN(i) instanceof Polygon part) || part.getArea() == 0) {
        continue;
      }
      if (part.getNumInteriorRing() == 0) {
        pieces.add(areaOf(part));
        continue;
      }
      Envelope box = part.getEnvelopeInternal();
      double cut =
          Objects.requireNonNull(part.getInteriorRingN(0).getEnvelopeInternal().centre()).x;
      for (double edge : new double[] {box.getMinX() - 1, box.getMaxX() + 1}) {
        Geometry side =
            FACTORY.toGeometry(new Envelope(edge, cut, box.getMinY() - 1, box.getMaxY() + 1));
        pieces.addAll(pieces(OverlayNGRobust.overlay(part, side, OverlayNG.INTERSECTION)));
      }
    }
    return pieces;
  }

  /** Returns a geometry that has one ring. */
  static Area areaOf(Geometry plain) {
    return new Area.Polygon(
        Arrays.stream(plain.getCoordinates())
            .skip(1)
            .map(corner -> new Area.Point(corner.x, corner.y))
            .toList());
  }

  private static Geometry polygon(List<Area> rings) {
    return FACTORY.createPolygon(
        ring(rings.get(0)), rings.stream().skip(1).map(Holes::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(Area area) {
    return FACTORY.createLinearRing(
        Stream.concat(area.outline().stream(), area.outline().stream().limit(1))
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new));
  }
}
