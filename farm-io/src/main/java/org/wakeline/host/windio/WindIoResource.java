package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.Conversion;
import org.wakeline.host.input.DataField;
import org.wakeline.host.input.FieldUnits;
import org.wakeline.host.input.Replaced;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.resource.SiteNodes;
import org.wakeline.host.text.Node;

/** Opens windIO's {@code wind_resource}, and holds what its three forms share. */
public final class WindIoResource {

  private static final List<String> FORMS = List.of("probability", "weibull_a", DataField.TIME);

  final Node node;
  final Consumer<Notice> notices;
  final WindIoPlaces places;

  /** The dimensions of the flow cases, with their lengths. */
  final Map<String, Integer> sizes = new LinkedHashMap<>();

  private final Replaced replaced;

  private WindIoResource(Node node, Replaced replaced, Consumer<Notice> notices) {
    this.node = node;
    this.replaced = replaced;
    this.notices = notices;
    places = new WindIoPlaces(node, notices);
  }

  /** Reads a resource in any of its forms. */
  public static WindInput read(Node node, Replaced replaced, Consumer<Notice> notices) {
    List<String> forms = FORMS.stream().filter(key -> node.find(key).isPresent()).toList();
    if (forms.isEmpty()) {
      UnusedKeys.refuseNearMiss(
          node, FORMS.stream().filter(key -> !node.entries().containsKey(key)).toList());
    }
    if (forms.size() != 1) {
      throw node.error(
          "must have exactly one of probability, weibull_a and time, but has "
              + (forms.isEmpty() ? "none" : String.join(" and ", forms))
              + ".");
    }
    WindIoResource resource = new WindIoResource(node, replaced, notices);
    return switch (forms.get(0)) {
      case "probability" -> WindIoRoses.table(resource);
      case "weibull_a" -> WindIoRoses.weibull(resource);
      default -> WindIoSeries.read(resource);
    };
  }

  /** Reads a field that may vary with the place and the flow case. */
  DataField field(String key) {
    return places.read(key, sizes);
  }

  /** Reads the field of intensity, unless it is absent or replaced. */
  Optional<DataField> intensity() {
    return node.find(DataField.INTENSITY)
        .filter(given -> !replaced.intensity())
        .map(given -> field(DataField.INTENSITY));
  }

  /** Reads the field of density, unless it is absent or replaced. */
  Optional<DataField> density() {
    return node.find("density")
        .filter(given -> replaced.atmosphere().density().isEmpty())
        .map(given -> field("density"));
  }

  /** Judges the other keys once the fields are read, and returns what they say of the air. */
  Atmosphere finish(String... ownKeys) {
    new UnusedKeys(replaced.keys(), notices)
        .check(
            node,
            WindIoSection.WIND_RESOURCE,
            Stream.of(Stream.of(ownKeys), places.keys().stream(), WindIoLayer.keysIn(node))
                .flatMap(keys -> keys)
                .toArray(String[]::new));
    // A resource of several heights needs no height for its shear.
    Atmosphere known =
        places.heights().isEmpty() ? replaced.atmosphere() : replaced.atmosphere().withHeight(1);
    return WindIoAtmosphere.read(node, known, sizes.containsKey(DataField.TIME), notices);
  }

  Optional<WindIoOperating> operating(Farm farm, SiteNodes nodes) {
    return node.find("operating").map(given -> new WindIoOperating(node, sizes, farm, nodes));
  }

  /** Reads the directions or the speeds of a rose. */
  double[] axis(String key) {
    Node axis = node.get(key);
    for (String dimension : DataField.namedDims(axis).orElse(List.of())) {
      if (!dimension.equals(key)) {
        throw axis.error(
            "varies with "
                + Numbers.quote(dimension)
                + ", but in a rose must be a plain list. Let the probabilities vary, or give a"
                + " series.");
      }
    }
    double[] values = axis.data().numbers();
    if (values.length == 0) {
      throw axis.error("is empty.");
    }
    sizes.put(key, values.length);
    Conversion convert =
        key.equals(DataField.SPEED)
            ? Conversion.times(FieldUnits.speed(axis))
            : FieldUnits.direction(axis);
    return Arrays.stream(values).map(convert::apply).toArray();
  }
}
