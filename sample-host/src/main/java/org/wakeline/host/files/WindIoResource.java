package org.wakeline.host.files;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.Numbers;
import org.wakeline.host.text.Timestamps;

/** Reads windIO's {@code wind_resource}: a probability table, Weibull sectors or a time series. */
final class WindIoResource {

  private static final String DIRECTION = "wind_direction";
  private static final String SPEED = "wind_speed";
  private static final String INTENSITY = "turbulence_intensity";
  private static final String SECTORS = "sector_probability";

  private final Node node;
  private final Consumer<Notice> notices;

  /** The dimensions that a field may have, with their lengths. */
  private final Map<String, Integer> sizes = new LinkedHashMap<>();

  private final Optional<Node> intensityField;

  private WindIoResource(Node node, boolean withIntensity, Consumer<Notice> notices) {
    this.intensityField = withIntensity ? node.find(INTENSITY) : Optional.empty();
    this.node = node;
    this.notices = notices;
  }

  static Resource read(Node energyResource, boolean withIntensity, Consumer<Notice> notices) {
    WindIo.noticeUnused(energyResource, notices, "name", "wind_resource");
    return new WindIoResource(energyResource.get("wind_resource"), withIntensity, notices).read();
  }

  private Resource read() {
    List<String> forms =
        Stream.of("probability", "weibull_a", "time")
            .filter(key -> node.find(key).isPresent())
            .toList();
    if (forms.size() != 1) {
      throw node.error(
          "must have exactly one of probability, weibull_a and time, but has "
              + (forms.isEmpty() ? "none" : String.join(" and ", forms))
              + ".");
    }
    Resource resource =
        switch (forms.get(0)) {
          case "probability" -> table();
          case "weibull_a" -> weibull();
          default -> series();
        };
    Stream<String> ofForm =
        switch (forms.get(0)) {
          case "probability" -> Stream.of(SECTORS);
          case "weibull_a" -> Stream.of(SECTORS, "weibull_k");
          default -> Stream.of();
        };
    WindIo.noticeUnused(
        node,
        notices,
        Stream.concat(
                ofForm,
                Stream.of(
                    forms.get(0),
                    DIRECTION,
                    SPEED,
                    INTENSITY,
                    "shear",
                    "reference_height",
                    "density",
                    "attrs"))
            .toArray(String[]::new));
    Optional<Shear> shear =
        node.find("shear")
            .map(
                given -> {
                  double exponent = given.get("alpha").number();
                  double height = given.get("h_ref").number();
                  return given.build(() -> new Shear(exponent, height));
                });
    OptionalDouble height =
        node.find("reference_height").stream().mapToDouble(Node::number).findFirst();
    if (shear.isPresent()
        && height.isPresent()
        && height.getAsDouble() != shear.get().referenceHeight()) {
      notices.accept(
          node.get("reference_height")
              .notice("is not used: the speeds are taken to hold at the shear's h_ref."));
    }
    return resource
        .with(resource.climate().withShear(shear.orElse(Shear.NONE)))
        .with(
            shear.isPresent() ? OptionalDouble.of(shear.get().referenceHeight()) : height,
            node.find("density").stream().mapToDouble(this::density).findFirst());
  }

  private Resource table() {
    double[] directions = axis(DIRECTION);
    double[] speeds = axis(SPEED);
    node.build(
        () -> {
          WindClimate.requireSize((long) directions.length * speeds.length);
          return speeds;
        });
    Node given = node.get("probability");
    DataField probability = new DataField(given, sizes, false);
    // Beside sector_probability, probability is conditional on the direction.
    Optional<DataField> sectors =
        node.find(SECTORS)
            .map(field -> new DataField(field, Map.of(DIRECTION, directions.length), false));
    if (speeds.length > 1 && !probability.variesWith(SPEED)) {
      throw given.error(
          "does not vary with wind_speed, of which there are "
              + speeds.length
              + ". Add wind_speed to its dims.");
    }
    if (directions.length > 1 && !probability.variesWith(DIRECTION) && sectors.isEmpty()) {
      throw given.error(
          "does not vary with wind_direction, of which there are "
              + directions.length
              + ". Add wind_direction to its dims.");
    }
    double[][] joint =
        IntStream.range(0, directions.length)
            .mapToObj(
                d ->
                    IntStream.range(0, speeds.length)
                        .mapToDouble(
                            s ->
                                probability.at(d, s)
                                    * sectors.map(field -> field.at(d, 0)).orElse(1.0))
                        .toArray())
            .toArray(double[][]::new);
    WindClimate climate = given.build(() -> WindClimate.rose(directions, speeds, joint));
    return Resource.of(
        intensityField
            .map(
                field -> {
                  DataField intensity = new DataField(field, sizes, false);
                  return field.build(
                      () ->
                          climate.withIntensity(
                              i -> intensity.at(i / speeds.length, i % speeds.length)));
                })
            .orElse(climate),
        List.of());
  }

  private Resource weibull() {
    double[] directions = axis(DIRECTION);
    List<DataField> fields =
        Stream.of(SECTORS, "weibull_a", "weibull_k")
            .map(key -> new DataField(node.get(key), sizes, false))
            .toList();
    List<WeibullSector> sectors =
        node.build(
            () ->
                IntStream.range(0, directions.length)
                    .mapToObj(
                        d ->
                            new WeibullSector(
                                directions[d],
                                fields.get(0).at(d, 0),
                                fields.get(1).at(d, 0),
                                fields.get(2).at(d, 0)))
                    .toList());
    WindClimate climate = node.build(() -> WindClimate.weibull(sectors));
    // Here wind_speed is only the axis of the intensity.
    double[] speeds = node.find(SPEED).isPresent() ? axis(SPEED) : new double[1];
    return Resource.of(
        intensityField
            .map(
                field -> {
                  DataField intensity = new DataField(field, sizes, false);
                  return field.build(
                      () ->
                          bySector(
                              climate,
                              directions,
                              IntStream.range(0, directions.length)
                                  .mapToObj(
                                      d -> {
                                        SortedMap<Double, Double> bySpeed = new TreeMap<>();
                                        IntStream.range(0, speeds.length)
                                            .forEach(
                                                s -> bySpeed.put(speeds[s], intensity.at(d, s)));
                                        return SiteWinds.interpolate(bySpeed);
                                      })
                                  .toList()));
                })
            .orElse(climate),
        sectors);
  }

  /** Gives each swept direction the intensity, by speed, of the nearest sector. */
  static WindClimate bySector(
      WindClimate swept, double[] centres, List<DoubleUnaryOperator> intensities) {
    int[] nearest =
        Arrays.stream(swept.directionBins())
            .mapToInt(direction -> SiteWinds.nearest(centres, direction))
            .toArray();
    return swept.withIntensity(
        i -> intensities.get(nearest[swept.directionBin(i)]).applyAsDouble(swept.speed(i)));
  }

  private Resource series() {
    Node time = node.get("time").isMap() ? node.get("time").get("data") : node.get("time");
    int steps = time.items().size();
    sizes.put("time", steps);
    Function<Node, double[]> values = field -> new DataField(field, sizes, true).series(steps);
    double[] speeds = values.apply(node.get(SPEED));
    boolean dated = Double.isNaN(Numbers.parse(time.items().get(0).text()));
    double[] times =
        !dated
            ? time.numbers()
            : time.items().stream()
                .mapToDouble(
                    item -> {
                      double seconds = Timestamps.parse(item.text(), false);
                      if (Double.isNaN(seconds)) {
                        throw item.error(
                            "is "
                                + Numbers.quote(item.text())
                                + ", but must be a time such as 2024-01-31T13:00:00Z, or a"
                                + " number.");
                      }
                      return seconds;
                    })
                .toArray();
    return new TimeSeries(
            time.file().toString(),
            (step, reason) ->
                node.get(SPEED)
                    .error("and the values beside it, at step " + (step + 1) + ": " + reason),
            notices)
        .read(
            Optional.of(times),
            dated,
            values.apply(node.get(DIRECTION)),
            speeds,
            intensityField.map(field -> asFractions(field, values.apply(field))));
  }

  /**
   * windIO's own NetCDF example is in per cent with no unit, and a binary file is hard for its user
   * to mend.
   */
  private double[] asFractions(Node field, double[] intensities) {
    if (!TurbineFiles.endsIn(field.file(), "nc")
        || 2 * Arrays.stream(intensities).filter(value -> value > 1).count()
            <= intensities.length) {
      return intensities;
    }
    notices.accept(
        field.notice(
            "is mostly above 1, so it is read as per cent. To use another value, give"
                + " --ti-streamwise."));
    return Arrays.stream(intensities).map(value -> value / 100).toArray();
  }

  private double[] axis(String key) {
    Node axis = node.get(key);
    if (axis.isMap()) {
      for (Node dimension : axis.find("dims").map(Node::items).orElse(List.of())) {
        if (!dimension.text().equals(key)) {
          throw axis.error(
              "varies with "
                  + Numbers.quote(dimension.text())
                  + ", which Wakeline does not model. Give a plain list.");
        }
      }
    }
    double[] values = (axis.isMap() ? axis.get("data") : axis).numbers();
    if (values.length == 0) {
      throw axis.error("is empty.");
    }
    sizes.put(key, values.length);
    return values;
  }

  private double density(Node field) {
    double[] values =
        leaves(field.isMap() ? field.get("data") : field)
            .filter(value -> !Double.isNaN(value))
            .toArray();
    double mean = Arrays.stream(values).average().orElseThrow(() -> field.error("has no value."));
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      return values[0];
    }
    notices.accept(
        field.notice(
            "varies, which is not modelled. Its plain mean, "
                + Numbers.show(mean, 4)
                + ", is used."));
    return mean;
  }

  private static DoubleStream leaves(Node data) {
    return data.isList() && !data.items().isEmpty() && data.items().get(0).isList()
        ? data.items().stream().flatMapToDouble(WindIoResource::leaves)
        : Arrays.stream(data.numbersWithGaps());
  }
}
