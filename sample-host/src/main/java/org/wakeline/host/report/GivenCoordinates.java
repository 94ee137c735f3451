package org.wakeline.host.report;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Georeference;
import org.wakeline.host.plant.Turbine;

/**
 * The way from the farm's frame back to the coordinates of the user's files.
 *
 * @param georeference the way to degrees, if the layout was given in them
 * @param toMap the way to the files' metres
 */
public record GivenCoordinates(
    Optional<Georeference> georeference, UnaryOperator<Area.Point> toMap) {

  Area.Point metres(Turbine turbine) {
    return toMap.apply(new Area.Point(turbine.x(), turbine.y()));
  }

  Optional<Georeference.Degrees> degrees(Turbine turbine) {
    return georeference.map(globe -> globe.toDegrees(new Area.Point(turbine.x(), turbine.y())));
  }
}
