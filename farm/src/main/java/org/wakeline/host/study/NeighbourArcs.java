package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;

/**
 * The directions around one turbine, cut into arcs in each of which the same neighbours' wakes
 * reach it, as the standard's method has them.
 */
final class NeighbourArcs {
  /** In diameters. A layout that is meant to lie on a limit must not fall inside it by rounding. */
  static final double ROUNDING = 1e-6;

  /** In degrees. A wake takes 6 % of the circle. */
  static final double HALF_WIDTH = 0.06 * 360 / 2;

  /** In diameters: no wake counts from here on. */
  static final double REACH = 10;

  /**
   * A turbine within reach.
   *
   * @param turbine its place in the farm
   * @param distance in its own diameters
   * @param bearing the direction of the wind that brings its wake, in degrees
   */
  record Neighbour(int turbine, double distance, double bearing) {
    /** Returns the streamwise intensity that its wake adds at some CT, by Frandsen (2007). */
    double added(double thrust) {
      return thrust > 0 ? 1 / (1.5 + 0.8 * distance / Math.sqrt(thrust)) : 0;
    }

    /** Returns the slope of that by the distance. */
    double addedSlope(double thrust) {
      return thrust > 0 ? -0.8 / Math.sqrt(thrust) * added(thrust) * added(thrust) : 0;
    }

    private double angleTo(double direction) {
      return Math.abs(Math.IEEEremainder(direction - bearing, 360));
    }
  }

  /** Hears of one arc. */
  interface Listener {
    /** Takes its neighbours, and its share of the directions that were asked for. */
    void arc(List<Neighbour> neighbours, double share);
  }

  final List<Neighbour> neighbours;

  /** Where each arc starts, rising from 0, and then 360. */
  private final double[] edges;

  private final List<List<Neighbour>> inArc;

  NeighbourArcs(Farm farm, int turbine) {
    neighbours = neighboursWithin(REACH - ROUNDING, farm, turbine);
    edges =
        DoubleStream.concat(
                DoubleStream.of(0, 360),
                neighbours.stream()
                    .flatMapToDouble(
                        each ->
                            DoubleStream.of(
                                each.bearing() - HALF_WIDTH, each.bearing() + HALF_WIDTH))
                    .map(NeighbourArcs::normalised))
            .sorted()
            .distinct()
            .toArray();
    inArc =
        IntStream.range(0, size())
            .mapToObj(
                arc ->
                    neighbours.stream()
                        .filter(each -> each.angleTo((from(arc) + to(arc)) / 2) < HALF_WIDTH)
                        .toList())
            .toList();
  }

  /** Returns the turbines that stand nearer to one than some of their own diameters. */
  static List<Neighbour> neighboursWithin(double reach, Farm farm, int turbine) {
    List<Neighbour> neighbours = new ArrayList<>();
    Turbine here = farm.turbine(turbine);
    for (int other = 0; other < farm.size(); other++) {
      double distance =
          here.distanceTo(farm.turbine(other)) / farm.turbine(other).type().diameter();
      if (other != turbine && distance < reach) {
        neighbours.add(new Neighbour(other, distance, bearing(here, farm.turbine(other))));
      }
    }
    return neighbours;
  }

  /** Returns the compass direction from one turbine to another, in degrees. */
  static double bearing(Turbine from, Turbine to) {
    return Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y()));
  }

  int size() {
    return edges.length - 1;
  }

  double from(int arc) {
    return edges[arc];
  }

  double to(int arc) {
    return edges[arc + 1];
  }

  List<Neighbour> in(int arc) {
    return inArc.get(arc);
  }

  /** Tells of the arcs within a sector, by its centre and width in degrees. The width may be 0. */
  void within(double centre, double width, Listener listener) {
    double at = normalised(centre - width / 2);
    int found = Arrays.binarySearch(edges, at);
    int arc = found >= 0 ? found : -found - 2;
    double left = width;
    while (at + left > to(arc)) {
      listener.arc(in(arc), (to(arc) - at) / width);
      left -= to(arc) - at;
      arc = (arc + 1) % size();
      at = from(arc);
    }
    listener.arc(in(arc), width == 0 ? 1 : left / width);
  }

  private static double normalised(double direction) {
    return (direction % 360 + 360) % 360;
  }
}
