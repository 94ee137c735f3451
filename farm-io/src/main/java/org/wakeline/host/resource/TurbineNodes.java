package org.wakeline.host.resource;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;

/** One node at each turbine. Any other place has the values of the nearest. */
public final class TurbineNodes implements MapNodes {

  private static final long serialVersionUID = 1L;

  private final List<Area.Point> places;
  private final int[] entries;
  private final Map<Area.Point, Integer> byPlace = new HashMap<>();

  /** Takes the index in the resource of each turbine of a farm. */
  public TurbineNodes(Farm farm, int[] entries) {
    this(
        farm.turbines().stream().map(turbine -> new Area.Point(turbine.x(), turbine.y())).toList(),
        entries);
  }

  TurbineNodes(List<Area.Point> places, int[] entries) {
    this.places = places;
    this.entries = entries.clone();
    IntStream.range(0, entries.length)
        .forEach(turbine -> byPlace.put(places.get(turbine), entries[turbine]));
  }

  /**
   * Finds for each turbine the point that lies within its rotor's radius, unless some turbine has
   * none.
   */
  public static Optional<TurbineNodes> byPosition(Farm farm, List<Area.Point> points) {
    int[] entries = new int[farm.size()];
    for (int i = 0; i < entries.length; i++) {
      Turbine turbine = farm.turbine(i);
      entries[i] = nearest(points, turbine.x(), turbine.y());
      Area.Point point = points.get(entries[i]);
      if (Math.hypot(point.x() - turbine.x(), point.y() - turbine.y())
          > turbine.type().diameter() / 2) {
        return Optional.empty();
      }
    }
    return Optional.of(new TurbineNodes(farm, entries));
  }

  /** Returns the index in the resource of a turbine, by its place in the farm. */
  public int entry(int turbine) {
    return entries[turbine];
  }

  @Override
  public List<Part> around(double east, double north) {
    Integer entry = byPlace.get(new Area.Point(east, north));
    return List.of(new Part(entry != null ? entry : entries[nearest(places, east, north)], 0, 1));
  }

  @Override
  public boolean varies() {
    return true;
  }

  @Override
  public boolean covers(double east, double north) {
    return byPlace.containsKey(new Area.Point(east, north));
  }

  @Override
  public boolean isOnlyAtTurbines() {
    return true;
  }

  private static int nearest(List<Area.Point> points, double east, double north) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      double across = points.get(i).x() - east;
      double up = points.get(i).y() - north;
      if (across * across + up * up < least) {
        least = across * across + up * up;
        nearest = i;
      }
    }
    return nearest;
  }

  @Override
  public Stream<Part> known() {
    return Arrays.stream(entries).mapToObj(entry -> new Part(entry, 0, 1));
  }
}
