package org.wakeline.host.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.Remedy;

/**
 * The parts of a boundary layer, with all that readers, reports and the command need to know of
 * each.
 */
public enum LayerPart implements Remedy.Setting {
  VEER("veer", "degrees for 100 m", "veer_deg_per_100m", "", "veer"),
  OBUKHOV_LENGTH("Obukhov length", "m", "obukhov_length_m", "LMO", "obukhovLength"),
  ROUGHNESS("roughness", "m", "roughness_m", "z0", "roughness");

  /** The setting that asks for a file's own values of a part. */
  public record OfSite(LayerPart part) implements Remedy.Setting {
    @Override
    public String javaName() {
      return part.javaName() + "OfSite";
    }
  }

  /** Its name in a sentence. */
  public final String label;

  public final String unit;

  /** Its key in a result. */
  public final String resultKey;

  /**
   * Its key in a windIO resource and its heading in a table. It is empty if files give the part by
   * other values.
   */
  public final String fileKey;

  private final String setter;

  LayerPart(String label, String unit, String resultKey, String fileKey, String setter) {
    this.label = label;
    this.unit = unit;
    this.resultKey = resultKey;
    this.fileKey = fileKey;
    this.setter = setter;
  }

  @Override
  public String javaName() {
    return "PlantReader." + setter;
  }

  /** Returns the key by which the user names its column. */
  public String columnKey() {
    return label.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  /** Returns a layer in which each part has its median among some layers. */
  public static BoundaryLayer medians(List<BoundaryLayer> layers) {
    BoundaryLayer typical = layers.get(0);
    for (LayerPart part : values()) {
      double[] known =
          layers.stream().map(part::in).flatMapToDouble(OptionalDouble::stream).toArray();
      typical = known.length == 0 ? typical : part.set(typical, part.median(known));
    }
    return typical;
  }

  /** Returns the parts that are in use in a layer, with their values. */
  public static Map<LayerPart, Double> of(BoundaryLayer layer) {
    Map<LayerPart, Double> used = new EnumMap<>(LayerPart.class);
    for (LayerPart part : values()) {
      if (!part.in(layer).equals(part.in(BoundaryLayer.UNKNOWN))) {
        used.put(part, part.in(layer).orElseThrow());
      }
    }
    return used;
  }

  /** Returns the parts that are in use in any of some cases, with their typical values. */
  public static Map<LayerPart, Double> of(
      BoundaryLayer typical, int cases, IntFunction<BoundaryLayer> byCase) {
    Map<LayerPart, Double> used = of(typical);
    // A veer that varies may have a median of 0.
    if (IntStream.range(0, cases).anyMatch(i -> byCase.apply(i).veer() != 0)) {
      used.putIfAbsent(VEER, 0.0);
    }
    return used;
  }

  /** Words some parts with their values. */
  public static String describe(Map<LayerPart, Double> parts) {
    return parts.entrySet().stream()
        .map(part -> part.getKey().describe(part.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Words a value of this part. */
  public String describe(double value) {
    return label + " " + Numbers.show(value, 4) + " " + unit;
  }

  /** Returns a layer's value, if it has one. */
  public OptionalDouble in(BoundaryLayer layer) {
    return switch (this) {
      case VEER -> OptionalDouble.of(layer.veer());
      case OBUKHOV_LENGTH -> layer.obukhovLength();
      case ROUGHNESS -> layer.roughness();
    };
  }

  /** Returns a layer with this value, and refuses one that is out of range. */
  public BoundaryLayer set(BoundaryLayer layer, double value) {
    return switch (this) {
      case VEER -> layer.withVeer(value);
      case OBUKHOV_LENGTH -> layer.withObukhovLength(value);
      case ROUGHNESS -> layer.withRoughness(value);
    };
  }

  /**
   * Returns a value on the scale on which it may be ordered and interpolated, or takes one back
   * from there.
   */
  public double onEvenScale(double value) {
    // Neutral air lies between stable and unstable, where the length is infinite.
    return this == OBUKHOV_LENGTH ? 1 / value : value;
  }

  /** Returns the middle one of some values. */
  public double median(double[] values) {
    double middle =
        Arrays.stream(values)
            .map(this::onEvenScale)
            .sorted()
            .skip(values.length / 2)
            .findFirst()
            .orElseThrow();
    return Arrays.stream(values)
        .filter(value -> onEvenScale(value) == middle)
        .findFirst()
        .orElseThrow();
  }
}
