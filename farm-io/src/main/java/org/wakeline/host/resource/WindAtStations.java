package org.wakeline.host.resource;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;

/**
 * Roses of the same directions and speeds at some turbines. Any other place has the nearest one.
 */
public final class WindAtStations implements WindVariation {
  private static final long serialVersionUID = 1L;

  private final TurbineNodes nodes;
  private final List<WindClimate> roses;

  private WindAtStations(Map<Area.Point, WindClimate> byPlace) {
    nodes =
        new TurbineNodes(
            List.copyOf(byPlace.keySet()), IntStream.range(0, byPlace.size()).toArray());
    roses = List.copyOf(byPlace.values());
  }

  /** Returns the climate with its sectors spread. It is uniform if there is one rose. */
  public static WindClimate of(Map<Area.Point, WindClimate> byPlace) {
    WindAtStations stations = new WindAtStations(byPlace);
    WindClimate first = stations.roses.get(0);
    stations.roses.forEach(
        rose -> Require.sameLength("bins at one turbine", first.size(), "at another", rose.size()));
    return (byPlace.size() == 1 ? first : first.withVariation(stations)).spread();
  }

  @Override
  public IntFunction<LocalWind> at(double east, double north, double height) {
    WindClimate rose = roseAt(east, north);
    return flowCase -> LocalWind.uniform(rose.probability(flowCase));
  }

  @Override
  public double meanSpeed(double east, double north, double height) {
    return roseAt(east, north).meanSpeed();
  }

  @Override
  public Coverage coverage() {
    return nodes;
  }

  private WindClimate roseAt(double east, double north) {
    return roses.get(nodes.around(east, north).get(0).first());
  }
}
