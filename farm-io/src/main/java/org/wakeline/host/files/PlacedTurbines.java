package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.resource.NodeTerrain;
import org.wakeline.host.text.ColumnChoices;

/**
 * Turbines as a layout gives them.
 *
 * @param turbines in the farm's frame
 * @param elevations of the ground at each, in m, or NaN
 * @param named whether the layout gives every id, so that none is made up
 */
record PlacedTurbines(List<Turbine> turbines, List<Double> elevations, boolean named) {

  /** Returns the terrain at a farm of these turbines, if each has an elevation. */
  Optional<Terrain> terrain(Farm farm) {
    return elevations.contains(Double.NaN)
        ? Optional.empty()
        : Optional.of(
            NodeTerrain.atTurbines(
                farm, elevations.stream().mapToDouble(Double::doubleValue).toArray()));
  }

  /** Returns the notice for another file that is matched to ids which were made up. */
  static Notice madeUpIds(Path other) {
    String words =
        other
            + " names turbines, but the layout has no id for some, which are numbered from 1 in its"
            + " order. Check that both number them alike, or give the layout its ids; for a column"
            + " of another name, "
            + ColumnChoices.advice("id", "NAME")
            + ".";
    return new Notice(words, words);
  }
}
