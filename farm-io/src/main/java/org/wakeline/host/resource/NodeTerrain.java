package org.wakeline.host.resource;

import java.util.stream.IntStream;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.text.NumberArray;

/**
 * The terrain at the nodes of a site.
 *
 * @param map where it is known
 * @param elevations in m
 */
public record NodeTerrain(MapNodes map, SiteField elevations) implements Terrain {

  /** Takes the elevation at each turbine of a farm, in m. */
  public static NodeTerrain atTurbines(Farm farm, double[] elevations) {
    return new NodeTerrain(
        new TurbineNodes(farm, IntStream.range(0, farm.size()).toArray()),
        new SiteField(NumberArray.of(elevations), new SiteField.Strides(1, 0, 0, 0, 0)));
  }

  @Override
  public double elevation(double east, double north) {
    return elevations.at(new SiteNodes.Stencil(map.around(east, north), 0, 0, 0, 1), 0, 0);
  }

  @Override
  public Coverage coverage() {
    return map;
  }
}
