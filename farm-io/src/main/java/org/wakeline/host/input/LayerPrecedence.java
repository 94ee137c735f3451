package org.wakeline.host.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wakeline.api.BadInputException;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.Notice;
import org.wakeline.api.Remedy;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.plant.WindClimate;

/**
 * Settles the boundary layer. A file's own values are used only where the user asks for them.
 *
 * @param origin starts a message with the wind's file
 * @param choice what the user asks for
 * @param notices takes what the user should know
 */
public record LayerPrecedence(String origin, LayerChoice choice, Consumer<Notice> notices) {
  /** Returns a resource whose cases have their boundary layer. */
  public WindResource applyTo(WindResource resource) {
    LayerFields file = resource.layer().orElse(new LayerFields(Map.of(), resource.height()));
    noticeUnused(file);
    if (choice.parts().isEmpty()) {
      return resource;
    }
    WindClimate climate = resource.climate();
    BoundaryLayer own =
        choice.has(LayerPart.VEER) && file.directionHeight().isPresent()
            ? climate.boundaryLayer().withDirectionHeight(file.directionHeight().getAsDouble())
            : climate.boundaryLayer();
    Map<LayerPart, double[]> byCase = new EnumMap<>(LayerPart.class);
    for (LayerPart part : choice.parts().keySet()) {
      if (choice.readsFromFile(part)) {
        byCase.put(part, read(part, file));
      } else {
        own = part.set(own, choice.value(part).orElseThrow());
      }
    }
    BoundaryLayer shared = own;
    return resource.with(
        climate.withBoundaryLayer(
            flowCase -> {
              BoundaryLayer layer = shared;
              for (Map.Entry<LayerPart, double[]> part : byCase.entrySet()) {
                layer = part.getKey().set(layer, part.getValue()[flowCase]);
              }
              return layer;
            }));
  }

  private void noticeUnused(LayerFields file) {
    List<LayerPart> unused =
        file.parts().keySet().stream().filter(part -> !choice.has(part)).sorted().toList();
    if (!unused.isEmpty()) {
      String names =
          unused.stream()
              .map(
                  part ->
                      "the "
                          + part.label
                          + (part.fileKey.isEmpty()
                              ? ", by its directions at several heights"
                              : " (" + part.fileKey + ")"))
              .collect(Collectors.joining(" and "));
      Remedy settings =
          unused.stream()
              .map(part -> Remedy.of("%s", part.ofSite))
              .reduce((first, next) -> Remedy.of("%s and %s", first, next))
              .orElseThrow();
      notices.accept(
          new Notice("unused layer", origin + "the wind also gives " + names + ".")
              .advising("That is not used, unless you give %s.", settings));
    }
  }

  /** A case without a usable value takes the median of the others. */
  private double[] read(LayerPart part, LayerFields file) {
    Supplier<double[]> source = file.parts().get(part);
    if (source == null) {
      throw new BadInputException(
              origin
                  + "the wind gives no "
                  + part.label
                  + ". That needs "
                  + (part.fileKey.isEmpty()
                      ? "a series with directions at two heights or more."
                      : "windIO's " + part.fileKey + ", or a series with a column of that name."))
          .advising("Give a value with %s.", part.setter);
    }
    double[] values = source.get();
    double[] usable = Arrays.stream(values).filter(value -> isUsable(part, value)).toArray();
    if (usable.length == 0) {
      throw new BadInputException(
              origin + "every value of the " + part.label + " is missing or out of range.")
          .advising("Give one with %s.", part.setter);
    }
    double median = part.median(usable);
    if (usable.length < values.length) {
      notices.accept(
          new Notice(
              "gaps of " + part.label,
              "%sthe %s is missing or out of range in %s of %s flow cases. They take the median of the others: %s."
                  .formatted(
                      origin,
                      part.label,
                      values.length - usable.length,
                      values.length,
                      part.describe(median))));
    }
    return Arrays.stream(values).map(value -> isUsable(part, value) ? value : median).toArray();
  }

  private static boolean isUsable(LayerPart part, double value) {
    try {
      return !Double.isNaN(value) && part.in(part.set(BoundaryLayer.UNKNOWN, value)).isPresent();
    } catch (BadInputException outOfRange) {
      return false;
    }
  }
}
