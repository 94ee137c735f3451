package org.wakeline.host.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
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
public record PlacedTurbines(List<Turbine> turbines, List<Double> elevations, boolean named) {

  /** What may say whether a turbine is fixed. */
  public static final Pattern MARK =
      Pattern.compile("(?i)|0(\\.0)?|1(\\.0)?|true|false|yes|no|y|n|x");

  /** Reads a mark such as 1, true or yes. No mark is no. */
  public static boolean isYes(String mark) {
    if (!MARK.matcher(mark).matches()) {
      throw new BadInputException(
          "fixed is " + Numbers.quote(mark) + ", but must be 1 or 0, true or false, or yes or no.");
    }
    return mark.matches("(?i)1(\\.0)?|true|yes|y|x");
  }

  /** Returns the terrain at a farm of these turbines, if each has an elevation. */
  public Optional<Terrain> terrain(Farm farm) {
    return elevations.contains(Double.NaN)
        ? Optional.empty()
        : Optional.of(
            NodeTerrain.atTurbines(
                farm, elevations.stream().mapToDouble(Double::doubleValue).toArray()));
  }

  /** Returns the notice for another file that is matched to ids which were made up. */
  public static Notice madeUpIds(Path other) {
    String words =
        other
            + " names turbines, but the layout has no id for some, which are numbered from 1 in its"
            + " order.";
    return new Notice(words, words)
        .advising(
            "Check that both number them alike, or give the layout its ids; for a column of another"
                + " name, %s.",
            ColumnChoices.advice("id", "NAME"));
  }
}
