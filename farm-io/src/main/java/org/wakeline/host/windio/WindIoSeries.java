package org.wakeline.host.windio;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.Conversion;
import org.wakeline.host.input.DataField;
import org.wakeline.host.input.FieldUnits;
import org.wakeline.host.input.TimeKind;
import org.wakeline.host.input.TimeSeries;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.resource.SeriesFields;
import org.wakeline.host.resource.SiteField;
import org.wakeline.host.resource.SiteNodes;
import org.wakeline.host.series.Measure;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.TimeZones;
import org.wakeline.host.text.Timestamps;

/** Reads windIO's time series. */
final class WindIoSeries {

  private final WindIoResource resource;
  private final Node node;
  private final TimeSeries.Steps steps;
  private final SiteField speed;
  private final SiteField direction;
  private final boolean veers;
  private final Optional<SiteField> intensity;
  private final Optional<DataField> density;

  private WindIoSeries(WindIoResource resource) {
    this.resource = resource;
    node = resource.node;
    Node time = node.get(DataField.TIME);
    int count = time.data().items().size();
    if (count == 0) {
      throw time.error("is empty.");
    }
    resource.sizes.put(DataField.TIME, count);
    speed =
        resource
            .field(DataField.SPEED)
            .over(Conversion.times(FieldUnits.speed(node.get(DataField.SPEED))));
    DataField vanes = resource.field(DataField.DIRECTION);
    veers = vanes.variesWith(DataField.HEIGHT);
    direction = vanes.over(FieldUnits.direction(node.get(DataField.DIRECTION)));
    intensity =
        resource
            .intensity()
            .map(
                field ->
                    field.over(
                        Conversion.times(
                            FieldUnits.intensity(field.node, field.values(), resource.notices))));
    density = resource.density();
    if (node.find("frequency").isPresent() && node.find("weight").isPresent()) {
      throw node.error("has both frequency and weight. Keep one.");
    }
    Optional<double[]> weights =
        node.find("frequency")
            .or(() -> node.find("weight"))
            .map(field -> new DataField(field, resource.sizes))
            .map(
                field ->
                    IntStream.range(0, count)
                        .mapToDouble(step -> field.at(step, 0, 0, 0))
                        .toArray());
    steps = steps(time, weights, node.get(DataField.SPEED));
  }

  static WindInput read(WindIoResource resource) {
    WindIoSeries series = new WindIoSeries(resource);
    Atmosphere atmosphere = resource.finish(DataField.TIME, "frequency", "weight");
    return new WindInput(
        atmosphere,
        resource.places.heights(),
        resource.places.areOnMap(),
        request -> series.cases(request, atmosphere));
  }

  /** Returns the steps of a coordinate of time. Their errors name a field of speed. */
  static TimeSeries.Steps steps(Node time, Optional<double[]> weights, Node speed) {
    Optional<double[]> counted = FieldUnits.dates(time);
    Optional<double[]> dates = counted.or(() -> writtenDates(time.data()));
    // NetCDF counts from a time in UTC.
    boolean zoned = counted.isPresent() || TimeZones.endsTime(time.data().items().get(0).text());
    double[] times = dates.orElseGet(() -> time.data().numbers());
    return new TimeSeries.Steps(
        times.length,
        Optional.of(times),
        zoned ? TimeKind.ZONED_DATES : dates.isPresent() ? TimeKind.DATES : TimeKind.NUMBERS,
        weights,
        (step, reason) ->
            speed.error("and the values beside it, at step " + (step + 1) + ": " + reason));
  }

  private WindResource cases(WindInput.Request request, Atmosphere atmosphere) {

    SiteNodes nodes = resource.places.nodes(request, (x, y) -> true);
    TimeSeries series =
        TimeSeries.of(
            new SeriesFields(nodes, speed, direction, intensity.orElse(null)), request, steps);
    Path file = node.get(DataField.TIME).file();
    WindResource bare = series.resource(node.find("frequency").isPresent(), file, resource.notices);
    WindIoLayer layer =
        new WindIoLayer(resource, request, bare.climate().size(), series::row, step -> 0);
    WindResource plain = bare.with(veers ? layer.withVeer(direction, nodes) : layer.fields());
    WindResource dense =
        density
            .filter(field -> atmosphere.density().isPresent())
            .map(
                field ->
                    series.withDensities(
                        plain,
                        SeriesFields.meanOfHubs(
                            field.over(Conversion.NONE),
                            Measure.DENSITY,
                            nodes,
                            request.farm(),
                            steps.count()),
                        atmosphere.density().orElseThrow(),
                        file,
                        resource.notices))
            .orElse(plain);
    return resource
        .operating(request.farm(), nodes)
        .map(
            operating ->
                dense.with(
                    dense.climate().withStopped(i -> operating.stopped(series.row(i), 0, 0))))
        .orElse(dense);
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
}
