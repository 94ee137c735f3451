package org.wakeline.host.layout;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * What a layout must keep to.
 *
 * @param plant the turbines where they start, the wind and the site
 * @param minSpacing between any two turbines, in diameters of the larger rotor
 * @param fatigue how effective turbulence is formed
 * @param limit on it, or null for none
 */
public record LayoutProblem(
    Plant plant, double minSpacing, Fatigue fatigue, @Nullable TurbulenceLimit limit)
    implements Serializable {

  /** In m: a start that breaks the boundary or the spacing by less is feasible. */
  static final double TOLERANCE = 5e-4;

  /** Checks the spacing. */
  public LayoutProblem {
    if (!(minSpacing >= 1 && minSpacing <= 100)) {
      throw new BadInputException(
          "The minimum spacing is "
              + Numbers.show(minSpacing)
              + ", but must be from 1 to 100. It is in rotor diameters, not metres.");
    }
  }

  /**
   * Returns a plant's turbines, with each farm fixed that a search would take for a neighbour.
   *
   * @since 0.3.0
   */
  public static Farm withNeighboursFixed(Plant plant) {
    return Leases.fixed(plant.farm(), Leases.outside(plant));
  }
}
