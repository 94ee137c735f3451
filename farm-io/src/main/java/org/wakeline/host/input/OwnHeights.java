package org.wakeline.host.input;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.resource.TurbineNodes;
import org.wakeline.host.series.HeightLevels;

/** A resource that gives each turbine's wind at a height of its own. */
public final class OwnHeights {

  private OwnHeights() {}

  /**
   * Refuses a shear, which has one height for the whole site, and gives a notice of a hub that is
   * not at its height.
   */
  public static void check(
      Path file,
      TurbineNodes nodes,
      double[] heights,
      WindInput.Request request,
      Consumer<Notice> notices) {
    if (request.shear().exponent() != 0) {
      throw new BadInputException(
              "Each turbine's wind has a height of its own, so no one shear can scale it.")
          .advising("Give %s 0.", Setter.SHEAR);
    }
    for (int place = 0; place < request.farm().size(); place++) {
      Turbine turbine = request.farm().turbine(place);
      double height = heights[nodes.entry(place)];
      if (Math.abs(height - turbine.type().hubHeight()) > HeightLevels.SAME_HEIGHT) {
        notices.accept(
            new Notice(
                "height " + Numbers.show(height - turbine.type().hubHeight()),
                "%s: the wind of turbine %s is given at %s m, and is used unchanged at its hub height of %s m."
                    .formatted(
                        file,
                        Numbers.quote(turbine.id()),
                        Numbers.show(height),
                        Numbers.show(turbine.type().hubHeight()))));
      }
    }
  }
}
