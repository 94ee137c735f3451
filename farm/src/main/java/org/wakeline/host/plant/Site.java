package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.List;
import org.wakeline.api.BadInputException;

/**
 * Where turbines may stand: in any boundary, and in no exclusion. Edges are allowed.
 *
 * @param boundaries at least one
 * @param exclusions perhaps none
 */
public record Site(List<Area> boundaries, List<Area> exclusions) implements Serializable {

  /** Checks that there is a boundary. */
  public Site {
    boundaries = List.copyOf(boundaries);
    exclusions = List.copyOf(exclusions);
    if (boundaries.isEmpty()) {
      throw new BadInputException("A site needs a boundary.");
    }
  }
}
