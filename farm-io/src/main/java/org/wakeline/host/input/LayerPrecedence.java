package org.wakeline.host.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.Notice;
import org.wakeline.api.Remedy;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.ColumnChoices;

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
    LayerFields file = resource.layer().orElse(LayerFields.at(resource.height(), Map.of()));
    noticeUnused(file);
    WindClimate climate = resource.climate();
    boolean logarithmic =
        choice.has(LayerPart.ROUGHNESS) || climate.boundaryLayer().roughness().isPresent();
    if (choice.parts().isEmpty() && !logarithmic) {
      return resource;
    }
    Optional<HeightRange> ownSpeeds =
        resource
            .site()
            .filter(site -> logarithmic && severalHeights && resource.height().isEmpty())
            .map(site -> HeightRange.of(site.nodes().heights()));
    if (logarithmic) {
      double height =
          ownSpeeds
              .map(levels -> levels.nearest(farm.tallestHub()))
              .orElseGet(() -> resource.height().orElseGet(() -> onlyHubHeight(farm)));
      climate = climate.withShear(new Shear(climate.shear().exponent(), height));
    }
    if (ownSpeeds.isPresent()) {
      notices.accept(
          new Notice(
                  "own profile",
                  origin
                      + "the logarithmic profile is used only above and below the heights at which"
                      + " the file gives the speed.")
              .advising("To use it for every hub, pick one height with %s.", Setter.WIND_HEIGHT));
    }
    // A length is judged with the other parts, so it comes last.
    for (LayerPart part :
        choice.parts().keySet().stream()
            .sorted(Comparator.comparing(LayerPart.OBUKHOV_LENGTH::equals))
            .toList()) {
      climate = with(part, climate, file);
    }
    Optional<HeightRange> vanes =
        file.directionHeights().filter(heights -> choice.has(LayerPart.VEER));
    if (vanes.filter(HeightRange::isOneHeight).isPresent()) {
      WindClimate unturned = climate;
      climate =
          climate.withBoundaryLayer(
              i -> unturned.boundaryLayer(i).withDirectionHeight(vanes.get().lowest()));
    }
    return resource.with(
        LayeredLevels.of(climate, ownSpeeds, vanes.filter(heights -> !heights.isOneHeight())));
  }

  private WindClimate with(LayerPart part, WindClimate climate, LayerFields file) {
    OptionalDouble given = choice.value(part);
    IntToDoubleFunction values =
        given.isPresent() ? flowCase -> given.getAsDouble() : read(part, climate, file);
    return climate.withBoundaryLayer(
        i -> part.set(climate.boundaryLayer(i), values.applyAsDouble(i)));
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
  private IntToDoubleFunction read(LayerPart part, WindClimate climate, LayerFields file) {
    Supplier<double[]> source = file.parts().get(part);
    if (source == null) {
      throw new BadInputException(
              origin
                  + "the wind gives no "
                  + part.label
                  + ". That needs "
                  + (part.fileKey.isEmpty()
                      ? "a series with directions at two heights or more."
                      : "windIO's "
                          + part.fileKey
                          + ", or a series with a column or variable of that name."))
          .advising(
              "%s",
              part.fileKey.isEmpty()
                  ? Remedy.of("Give a value with %s.", part)
                  : Remedy.of(
                      "Name another column with %s, or give a value with %s.",
                      ColumnChoices.advice(part.columnKey(), "NAME"), part));
    }
    double[] inFile = source.get();
    double height = climate.shear().referenceHeight();
    double[] values =
        IntStream.range(0, inFile.length)
            .mapToDouble(
                i -> orGap(part, LayerFields.unmarked(inFile[i]), climate.boundaryLayer(i), height))
            .toArray();
    double[] usable = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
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
    return flowCase -> Double.isNaN(values[flowCase]) ? median : values[flowCase];
  }

  /**
   * Returns NaN for a value that is out of range, or with which the profile fails at a height in m.
   */
  private static double orGap(LayerPart part, double value, BoundaryLayer others, double height) {
    // A fault of the other parts is not this one's.
    others.speedRatio(height, height);
    try {
      if (!Double.isNaN(value)) {
        part.set(others, value).speedRatio(height, height);
      }
      return value;
    } catch (BadInputException outOfRange) {
      return Double.NaN;
    }
  }
}
