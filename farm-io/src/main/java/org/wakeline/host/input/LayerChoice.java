package org.wakeline.host.input;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.wakeline.api.BadInputException;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Setter;

/**
 * What the user asks of the boundary layer.
 *
 * @param parts each with its value, or with none to take the wind file's
 */
public record LayerChoice(Map<LayerPart, OptionalDouble> parts) {
  public static final LayerChoice NONE = new LayerChoice(Map.of());

  /**
   * Returns a copy that asks for a part, and refuses a value that is out of range. An Obukhov
   * length needs a roughness too.
   */
  public LayerChoice with(LayerPart part, OptionalDouble value) {
    value.ifPresent(given -> part.set(BoundaryLayer.UNKNOWN, given));
    Map<LayerPart, OptionalDouble> more = new EnumMap<>(LayerPart.class);
    more.putAll(parts);
    more.put(part, value);
    if (part == LayerPart.OBUKHOV_LENGTH) {
      more.putIfAbsent(LayerPart.ROUGHNESS, OptionalDouble.empty());
    }
    return new LayerChoice(more);
  }

  /**
   * Returns what the user says of the air, in which a roughness takes the place of any file's
   * shear.
   */
  public Atmosphere replacingShear(Atmosphere given) {
    if (has(LayerPart.ROUGHNESS) && given.shear().isPresent()) {
      throw new BadInputException("")
          .advising(
              "%s and %s give the profile of speed in place of %s. Leave one or the other out.",
              LayerPart.OBUKHOV_LENGTH, LayerPart.ROUGHNESS, Setter.SHEAR);
    }
    return has(LayerPart.ROUGHNESS) ? given.withShear(0) : given;
  }

  /** Tells whether a part is in use. */
  public boolean has(LayerPart part) {
    return parts.containsKey(part);
  }

  /** Tells whether the wind file's values of a part are to be read. */
  public boolean readsFromFile(LayerPart part) {
    return has(part) && value(part).isEmpty();
  }

  /** Returns the user's own value of a part, if there is one. */
  public OptionalDouble value(LayerPart part) {
    return parts.getOrDefault(part, OptionalDouble.empty());
  }
}
