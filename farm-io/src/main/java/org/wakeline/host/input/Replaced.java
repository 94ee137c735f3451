package org.wakeline.host.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the user gives in place of a wind file's own values.
 *
 * @param intensity whether that is given
 * @param atmosphere the shear, the height and the density
 * @param layer the boundary layer
 */
public record Replaced(boolean intensity, Atmosphere atmosphere, LayerChoice layer) {

  /** Returns the windIO keys that are not read. */
  public Set<String> keys() {
    Set<String> keys = new HashSet<>();
    if (intensity) {
      keys.add("turbulence_intensity");
    }
    atmosphere.shear().ifPresent(given -> keys.addAll(List.of("shear", "alpha")));
    atmosphere.height().ifPresent(given -> keys.add("reference_height"));
    atmosphere.density().ifPresent(given -> keys.add("density"));
    return keys;
  }
}
