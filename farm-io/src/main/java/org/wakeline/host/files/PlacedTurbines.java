package org.wakeline.host.files;

import java.util.List;
import java.util.Optional;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.resource.NodeTerrain;

/**
 * Turbines as a layout gives them.
 *
 * @param turbines in the farm's frame
 * @param elevations of the ground at each, in m, or NaN
 */
record PlacedTurbines(List<Turbine> turbines, List<Double> elevations) {

  /** Returns the terrain at a farm of these turbines, if each has an elevation. */
  Optional<Terrain> terrain(Farm farm) {
    return elevations.contains(Double.NaN)
        ? Optional.empty()
        : Optional.of(
            NodeTerrain.atTurbines(
                farm, elevations.stream().mapToDouble(Double::doubleValue).toArray()));
  }
}
