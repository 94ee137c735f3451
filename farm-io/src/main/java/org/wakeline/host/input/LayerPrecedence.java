package org.wakeline.host.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wakeline.api.BadInputException;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.Notice;
import org.wakeline.api.Remedy;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.WindClimate;

/**
 * Settles the boundary layer. A file's own values are used only where the user asks for them.
 *
 * @param origin starts a message with the wind's file
 * @param choice what the user asks for
 * @param notices takes what the user should know
 */
public record LayerPrecedence(String origin, LayerChoice choice, Consumer<Notice> notices) {
  /**
   * Returns a resource whose cases have their boundary layer.
   *
   * @param severalHeights whether the file gives the speed at more than one height
   */
  public WindResource applyTo(WindResource resource, Farm farm, boolean severalHeights) {
    LayerFields file = resource.layer().orElse(new LayerFields(Map.of(), resource.height()));
    noticeUnused(file);
    WindClimate climate = resource.climate();
    boolean logarithmic =
        choice.has(LayerPart.ROUGHNESS) || climate.boundaryLayer().roughness().isPresent();
    if (choice.parts().isEmpty() && !logarithmic) {
      return resource;
    }
    Map<LayerPart, IntToDoubleFunction> values = new EnumMap<>(LayerPart.class);
    choice
        .parts()
        .forEach(
            (part, value) ->
                values.put(
                    part, value.isPresent() ? flowCase -> value.getAsDouble() : read(part, file)));
    if (logarithmic && severalHeights && resource.height().isEmpty()) {
      values.remove(LayerPart.ROUGHNESS);
      notices.accept(
          new Notice(
                  "own profile",
                  origin
                      + "each hub has the speed that the file gives at its height, so the"
                      + " logarithmic profile is not used.")
              .advising("To use it, pick one height with %s.", Setter.WIND_HEIGHT));
    } else if (logarithmic) {
      climate =
          climate.withShear(
              new Shear(
                  climate.shear().exponent(),
                  resource.height().orElseGet(() -> onlyHubHeight(farm))));
    }
    OptionalDouble directionHeight =
        choice.has(LayerPart.VEER) ? file.directionHeight() : OptionalDouble.empty();
    WindClimate given = climate;
    return resource.with(
        given.withBoundaryLayer(
            flowCase -> {
              BoundaryLayer layer =
                  given.boundaryLayerVaries()
                      ? given.wind(flowCase).boundaryLayer()
                      : given.boundaryLayer();
              for (Map.Entry<LayerPart, IntToDoubleFunction> part : values.entrySet()) {
                layer = part.getKey().set(layer, part.getValue().applyAsDouble(flowCase));
              }
              return directionHeight.isPresent()
                  ? layer.withDirectionHeight(directionHeight.getAsDouble())
                  : layer;
            }));
  }

  /** A wind that names no height holds at the hubs. */
  private static double onlyHubHeight(Farm farm) {
    if (farm.types().stream().anyMatch(type -> type.hubHeight() != farm.tallestHub())) {
      throw new BadInputException(
              "The hubs differ in height, so a logarithmic profile needs the height at which the"
                  + " speeds hold.")
          .advising("Give it with %s.", Setter.WIND_HEIGHT);
    }
    return farm.tallestHub();
  }

  private void noticeUnused(LayerFields file) {
    List<LayerPart> unused =
        file.parts().keySet().stream().filter(part -> !choice.has(part)).sorted().toList();
    if (!unused.isEmpty()) {
      String names =
          unused.stream()
              .map(
                  part ->
                      part.label
                          + " ("
                          + (part.fileKey.isEmpty()
                              ? "directions at several heights"
                              : part.fileKey)
                          + ")")
              .collect(Collectors.joining(", "));
      Remedy settings =
          unused.stream()
              .map(part -> Remedy.of("%s", new LayerPart.OfSite(part)))
              .reduce((first, next) -> Remedy.of("%s, %s", first, next))
              .orElseThrow();
      notices.accept(
          new Notice(
                  "unused layer",
                  origin + "the wind has more that is used only on request: " + names + ".")
              .advising("To use it, give %s.", settings));
    }
  }

  /** A case without a usable value takes the median of the others. */
  private IntToDoubleFunction read(LayerPart part, LayerFields file) {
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
          .advising("Give a value with %s.", part);
    }
    double[] values = source.get();
    double[] usable = Arrays.stream(values).filter(value -> isUsable(part, value)).toArray();
    if (usable.length == 0) {
      throw new BadInputException(
              origin + "every value of the " + part.label + " is missing or out of range.")
          .advising("Give one with %s.", part);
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
    return flowCase -> isUsable(part, values[flowCase]) ? values[flowCase] : median;
  }

  private static boolean isUsable(LayerPart part, double value) {
    try {
      return !Double.isNaN(value) && part.in(part.set(BoundaryLayer.UNKNOWN, value)).isPresent();
    } catch (BadInputException outOfRange) {
      return false;
    }
  }
}
