package org.wakeline.host.cli;

import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import picocli.CommandLine.Option;

/** The boundary layer, as numbers or as the wind file has it. */
final class LayerOptions {
  private static final String SITE = "site";

  @Option(
      names = "--veer",
      paramLabel = "DEG|site",
      description =
          "Turning of the wind in degrees for 100 m, positive clockwise going up. 'site' takes it"
              + " from the wind's directions at several heights.")
  private @Nullable String veer;

  @Option(
      names = "--obukhov-length",
      paramLabel = "M|site",
      description =
          "Stability: positive in stable air. With --roughness it takes the place of --shear."
              + " 'site' takes the wind's LMO.")
  private @Nullable String obukhovLength;

  @Option(
      names = "--roughness",
      paramLabel = "M|site",
      description =
          "Roughness length of a logarithmic profile. With --obukhov-length, the default is the"
              + " wind's z0.")
  private @Nullable String roughness;

  void applyTo(PlantReader reader) {
    set(
        LayerPart.OBUKHOV_LENGTH,
        obukhovLength,
        reader::obukhovLength,
        reader::obukhovLengthOfSite);
    set(LayerPart.ROUGHNESS, roughness, reader::roughness, reader::roughnessOfSite);
    set(LayerPart.VEER, veer, reader::veer, reader::veerOfSite);
  }

  /** Tells whether any part is to come from the wind's file. */
  boolean asksOfSite() {
    return Stream.of(veer, obukhovLength, roughness).anyMatch(SITE::equalsIgnoreCase);
  }

  /** Returns the layer of a lone turbine, which has no wind file. */
  BoundaryLayer alone() {
    if (roughness != null && obukhovLength == null) {
      throw new BadInputException(
          "--roughness alone would have no effect, since one wake is given over the speed at its"
              + " hub. Leave it out.");
    }
    BoundaryLayer layer = with(BoundaryLayer.UNKNOWN, LayerPart.VEER, veer);
    return with(
        with(layer, LayerPart.OBUKHOV_LENGTH, obukhovLength), LayerPart.ROUGHNESS, roughness);
  }

  private static void set(
      LayerPart part, @Nullable String text, DoubleFunction<?> number, Runnable ofSite) {
    if (SITE.equalsIgnoreCase(text)) {
      ofSite.run();
    } else if (text != null) {
      Located.at(
          FlagNames.of(part),
          () -> number.apply(parse(text, "a number with a decimal point, or " + SITE)));
    }
  }

  private static BoundaryLayer with(BoundaryLayer layer, LayerPart part, @Nullable String text) {
    return text == null
        ? layer
        : Located.at(
            FlagNames.of(part),
            () ->
                part.set(
                    layer,
                    parse(text, "a number with a decimal point, since one wake has no site")));
  }

  private static double parse(String text, String expected) {
    double value = Numbers.parse(text.strip());
    if (Double.isNaN(value)) {
      throw new BadInputException(Numbers.quote(text) + " must be " + expected + ".");
    }
    return value;
  }
}
