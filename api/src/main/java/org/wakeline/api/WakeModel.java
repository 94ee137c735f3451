package org.wakeline.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What deficit and turbulence models share: each turns a turbine into a field. */
public interface WakeModel {

  /**
   * Does the per-turbine work once, and returns the wake. It accepts every source. The field is
   * zero everywhere unless the source {@linkplain WakeSource#shedsWake sheds a wake}.
   */
  WakeField wakeOf(WakeSource source);

  /** Returns what the model changes in this source before it uses it, such as a clamped CT. */
  default List<Notice> notices(WakeSource source) {
    return List.of();
  }

  /**
   * Returns the inputs on which the field depends, besides the rotor's size and height and whether
   * it sheds a wake at all. By default these are the five of the SPI's first version. A model reads
   * a newer input only if it names it, so a host that supplies one can tell the user that the model
   * lacks it.
   *
   * <p>A host may reuse a field among sources that differ only in other inputs. If the model reads
   * none of thrust, speed and turbulence at the rotor, wakes do not act on each other: a host
   * builds each from the undisturbed state, and may evaluate a farm pair by pair.
   */
  default Set<SourceInput> inputs() {
    return EnumSet.range(SourceInput.THRUST_COEFFICIENT, SourceInput.AMBIENT_TURBULENCE);
  }

  /**
   * Returns the model as a sum of products, if it has that form. A host may then solve a wind rose
   * several times faster.
   *
   * @since SPI 2
   */
  default Optional<SeparatedWake> separated() {
    return Optional.empty();
  }
}
