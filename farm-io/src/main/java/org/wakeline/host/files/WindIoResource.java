package org.wakeline.host.files;

import static org.wakeline.host.files.DataField.DIRECTION;
import static org.wakeline.host.files.DataField.SPEED;
import static org.wakeline.host.files.DataField.TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.series.MeasuredSeries;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.Timestamps;

/** Reads windIO's {@code wind_resource}: a probability table, Weibull sectors or a time series. */
final class WindIoResource {

  private static final String SECTORS = "sector_probability";

  private final Node node;
  private final Consumer<Notice> notices;
  private final UnusedKeys unused;
  private final Optional<Node> intensityField;

  /** The dimensions that a field may have, with their lengths. */
  private final Map<String, Integer> sizes = new LinkedHashMap<>();

  private WindIoResource(Node node, Replaced replaced, Consumer<Notice> notices) {
    this.node = node;
    this.notices = notices;
    this.unused = new UnusedKeys(replaced.keys(), notices);
    this.intensityField =
        replaced.intensity() ? Optional.empty() : node.find("turbulence_intensity");
  }

  static WindInput read(Node energyResource, Replaced replaced, Consumer<Notice> notices) {
    Node node = energyResource.get("wind_resource");
    WindIoResource reader = new WindIoResource(node, replaced, notices);
    reader.unused.check(energyResource, WindIoSection.ENERGY_RESOURCE);
    return new WindInput(
        WindIoAtmosphere.read(node, replaced.atmosphere(), notices),
        List.of(),
        (farm, shear, height) -> reader.resource(farm, shear));
  }

  private WindResource resource(Farm farm, Shear shear) {
    List<String> forms =
        Stream.of("probability", "weibull_a", TIME)
            .filter(key -> node.find(key).isPresent())
            .toList();
    if (forms.size() != 1) {
      throw node.error(
          "must have exactly one of probability, weibull_a and time, but has "
              + (forms.isEmpty() ? "none" : String.join(" and ", forms))
              + ".");
    }
    return switch (forms.get(0)) {
      case "probability" -> table(farm);
      case "weibull_a" -> weibull(farm);
      default -> series(farm, shear);
    };
  }

  private WindResource table(Farm farm) {
    unused.check(node, WindIoSection.WIND_RESOURCE, "probability", SECTORS);
    double[] directions = directions();
    double[] speeds = speeds();
    node.build(
        () -> {
          WindClimate.requireSize((long) directions.length * speeds.length);
          return speeds;
        });
    double[][] joint = jointProbabilities(directions.length, speeds.length);
    WindClimate climate =
        node.get("probability").build(() -> WindClimate.rose(directions, speeds, joint));
    if (intensityField.isPresent()) {
      double[][] intensities =
          intensityGrid(intensityField.get(), directions.length, speeds.length);
      WindClimate rose = climate;
      climate =
          intensityField
              .get()
              .build(
                  () -> rose.withIntensity(i -> intensities[i / speeds.length][i % speeds.length]));
    }
    Optional<WindIoOperating> operating = operating(farm);
    return WindResource.of(
        operating.isEmpty()
            ? climate
            : climate.withStopped(
                i -> operating.get().stopped(0, i / speeds.length, i % speeds.length)),
        List.of());
  }

  /** Beside sector_probability, probability is conditional on the direction. */
  private double[][] jointProbabilities(int directions, int speeds) {
    Node given = node.get("probability");
    DataField probability = new DataField(given, sizes, false);
    Optional<DataField> sectors =
        node.find(SECTORS).map(field -> new DataField(field, Map.of(DIRECTION, directions), false));
    if (speeds > 1 && !probability.variesWith(SPEED)) {
      throw given.error(
          "does not vary with wind_speed, of which there are "
              + speeds
              + ". Add wind_speed to its dims.");
    }
    if (directions > 1 && !probability.variesWith(DIRECTION) && sectors.isEmpty()) {
      throw given.error(
          "does not vary with wind_direction, of which there are "
              + directions
              + ". Add wind_direction to its dims.");
    }
    double[][] joint = new double[directions][speeds];
    for (int direction = 0; direction < directions; direction++) {
      double ofSector = sectors.isPresent() ? sectors.get().at(direction, 0) : 1;
      for (int speed = 0; speed < speeds; speed++) {
        joint[direction][speed] = probability.at(direction, speed) * ofSector;
      }
    }
    return joint;
  }

  private WindResource weibull(Farm farm) {
    unused.check(node, WindIoSection.WIND_RESOURCE, SECTORS, "weibull_a", "weibull_k");
    double[] centres = directions();
    DataField shares = new DataField(node.get(SECTORS), sizes, false);
    DataField scales = new DataField(node.get("weibull_a"), sizes, false);
    DataField shapes = new DataField(node.get("weibull_k"), sizes, false);
    double toSpeed = FieldUnits.speed(node.get("weibull_a"));
    List<WeibullSector> sectors = new ArrayList<>();
    for (int i = 0; i < centres.length; i++) {
      int sector = i;
      sectors.add(
          node.build(
              () ->
                  new WeibullSector(
                      centres[sector],
                      shares.at(sector, 0),
                      toSpeed * scales.at(sector, 0),
                      shapes.at(sector, 0))));
    }
    WindClimate swept = node.build(() -> WindClimate.weibull(sectors));
    // Here wind_speed is only the axis of the other fields.
    double[] speeds = node.find(SPEED).isPresent() ? speeds() : new double[1];
    WindClimate climate =
        intensityField.isEmpty()
            ? swept
            : withSectorIntensity(swept, centres, speeds, intensityField.get());
    Optional<WindIoOperating> operating = operating(farm);
    if (operating.isPresent()) {
      int[] nearest = RoseTables.nearestSectors(swept, centres);
      climate =
          climate.withStopped(
              i ->
                  operating
                      .get()
                      .stopped(
                          0,
                          nearest[swept.directionBin(i)],
                          SiteWinds.nearestSpeed(speeds, swept.speed(i))));
    }
    return WindResource.of(climate, sectors);
  }

  private WindClimate withSectorIntensity(
      WindClimate swept, double[] centres, double[] speeds, Node field) {
    double[][] intensities = intensityGrid(field, centres.length, speeds.length);
    List<DoubleUnaryOperator> bySector = new ArrayList<>();
    for (int sector = 0; sector < centres.length; sector++) {
      SortedMap<Double, Double> bySpeed = new TreeMap<>();
      for (int speed = 0; speed < speeds.length; speed++) {
        bySpeed.put(speeds[speed], intensities[sector][speed]);
      }
      bySector.add(field.build(() -> SiteWinds.interpolate(bySpeed)));
    }
    return field.build(() -> RoseTables.withSectorIntensity(swept, centres, bySector));
  }

  private double[][] intensityGrid(Node field, int directions, int speeds) {
    DataField intensity = new DataField(field, sizes, false);
    double factor = FieldUnits.intensity(field);
    double[][] grid = new double[directions][speeds];
    for (int direction = 0; direction < directions; direction++) {
      for (int speed = 0; speed < speeds; speed++) {
        grid[direction][speed] = factor * intensity.at(direction, speed);
      }
    }
    return grid;
  }

  private WindResource series(Farm farm, Shear shear) {
    unused.check(node, WindIoSection.WIND_RESOURCE, TIME, "frequency", "weight");
    Node time = node.get(TIME);
    if (time.data().items().isEmpty()) {
      throw time.error("is empty.");
    }
    sizes.put(TIME, time.data().items().size());
    double toSpeed = FieldUnits.speed(node.get(SPEED));
    double[] speeds = steps(node.get(SPEED), speed -> toSpeed * speed);
    double[] directions = steps(node.get(DIRECTION), FieldUnits.direction(node.get(DIRECTION)));
    Optional<double[]> dates = FieldUnits.dates(time).or(() -> writtenDates(time.data()));
    Optional<Node> frequency = node.find("frequency");
    if (frequency.isPresent() && node.find("weight").isPresent()) {
      throw node.error("has both frequency and weight. Keep one.");
    }
    MeasuredSeries.Rows rows =
        new MeasuredSeries.Rows(
            directions,
            speeds,
            intensityField.map(this::intensities),
            Optional.of(dates.orElseGet(() -> time.data().numbers())),
            dates.isPresent(),
            frequency.or(() -> node.find("weight")).map(field -> steps(field, weight -> weight)));
    TimeSeries series =
        new TimeSeries(
            rows,
            farm,
            shear,
            (step, reason) ->
                node.get(SPEED)
                    .error("and the values beside it, at step " + (step + 1) + ": " + reason));
    WindResource resource = series.resource(frequency.isPresent(), time.file(), notices);
    Optional<WindIoOperating> operating = operating(farm);
    return operating.isEmpty()
        ? resource
        : resource.with(
            resource.climate().withStopped(i -> operating.get().stopped(series.row(i), 0, 0)));
  }

  private static Optional<double[]> writtenDates(Node time) {
    List<Node> items = time.items();
    if (!Double.isNaN(Numbers.parse(items.get(0).text()))) {
      return Optional.empty();
    }
    double[] seconds = new double[items.size()];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = Timestamps.parse(items.get(i).text(), false);
      if (Double.isNaN(seconds[i])) {
        throw items
            .get(i)
            .error(
                "is "
                    + Numbers.quote(items.get(i).text())
                    + ", but must be a time such as 2024-01-31T13:00:00Z, or a number.");
      }
    }
    return Optional.of(seconds);
  }

  /** windIO's own NetCDF example is in per cent with no unit, and a binary file is hard to mend. */
  private double[] intensities(Node field) {
    double factor = FieldUnits.intensity(field);
    double[] values = steps(field, value -> factor * value);
    if (!TurbineFiles.endsIn(field.file(), "nc")
        || 2 * Arrays.stream(values).filter(value -> value > 1).count() <= values.length) {
      return values;
    }
    notices.accept(
        field.notice(
            "is mostly above 1, so it is read as per cent. To use another value, give"
                + " PlantReader.streamwiseIntensity."));
    return Arrays.stream(values).map(value -> value / 100).toArray();
  }

  private double[] steps(Node field, DoubleUnaryOperator convert) {
    return Arrays.stream(new DataField(field, sizes, true).series(sizes.getOrDefault(TIME, 0)))
        .map(convert)
        .toArray();
  }

  private Optional<WindIoOperating> operating(Farm farm) {
    return node.find("operating").map(given -> new WindIoOperating(node, sizes, farm));
  }

  private double[] directions() {
    return Arrays.stream(axis(DIRECTION)).map(FieldUnits.direction(node.get(DIRECTION))).toArray();
  }

  private double[] speeds() {
    double factor = FieldUnits.speed(node.get(SPEED));
    return Arrays.stream(axis(SPEED)).map(speed -> factor * speed).toArray();
  }

  private double[] axis(String key) {
    Node axis = node.get(key);
    for (Node dimension :
        axis.isMap() ? axis.find("dims").map(Node::items).orElse(List.of()) : List.<Node>of()) {
      if (!dimension.text().equals(key)) {
        throw axis.error(
            "varies with "
                + Numbers.quote(dimension.text())
                + ", which Wakeline does not model. Give a plain list.");
      }
    }
    double[] values = axis.data().numbers();
    if (values.length == 0) {
      throw axis.error("is empty.");
    }
    sizes.put(key, values.length);
    return values;
  }
}
