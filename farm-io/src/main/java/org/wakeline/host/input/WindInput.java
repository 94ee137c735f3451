package org.wakeline.host.input;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.resource.MapNodes;
import org.wakeline.host.resource.SiteNodes;

/**
 * A wind file that has been opened. Its flow cases wait for the farm, whose hubs pick the places
 * and heights, and whose curves say which steps are calms.
 *
 * @param atmosphere what the file says of the air
 * @param heights in m and rising, if it holds the wind at several
 * @param onMap whether it is given at places of a map, from whose north its directions then count
 * @param cases makes the flow cases
 */
public record WindInput(
    Atmosphere atmosphere,
    List<Double> heights,
    boolean onMap,
    Function<WindInput.Request, WindResource> cases) {

  /**
   * What the flow cases are made for.
   *
   * @param farm the turbines
   * @param frame of their positions
   * @param shear from the height to the hubs
   * @param height at which the wind is read; with none, a file of several heights is read at each
   *     hub's
   * @param beyondLevels the exponent by which speeds then go on above and below those heights
   */
  public record Request(
      Farm farm, FarmFrame frame, Shear shear, OptionalDouble height, double beyondLevels) {

    /** Returns the nodes of a map at some heights in m. */
    public SiteNodes nodes(MapNodes map, double[] heights) {
      return new SiteNodes(map, heights, height, beyondLevels);
    }

    /** Returns the hubs' heights in m, rising. */
    public double[] hubHeights() {
      return farm.types().stream()
          .mapToDouble(TurbineType::hubHeight)
          .sorted()
          .distinct()
          .toArray();
    }
  }

  /** A lone height is that of the atmosphere. */
  public WindInput {
    atmosphere = heights.size() == 1 ? atmosphere.withHeight(heights.get(0)) : atmosphere;
  }

  /** Holds a wind that is the same for any farm. */
  public static WindInput of(Atmosphere atmosphere, WindResource resource) {
    return new WindInput(atmosphere, List.of(), false, request -> resource);
  }
}
