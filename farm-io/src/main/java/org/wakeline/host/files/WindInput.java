package org.wakeline.host.files;

import java.util.List;
import java.util.OptionalDouble;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;

/**
 * A wind file that has been opened. Its flow cases wait for the farm, whose hub height picks the
 * rows and whose curves say which steps are calms.
 *
 * @param atmosphere what the file says of the air
 * @param heights in m, if it holds the wind at several
 * @param cases makes the flow cases
 */
record WindInput(Atmosphere atmosphere, List<Double> heights, Cases cases) {

  /** Makes the flow cases. The height is one of the file's, if it has several. */
  interface Cases {
    WindResource of(Farm farm, Shear shear, OptionalDouble height);
  }

  static WindInput of(Atmosphere atmosphere, WindResource resource) {
    return new WindInput(atmosphere, List.of(), (farm, shear, height) -> resource);
  }
}
