package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.Conversion;
import org.wakeline.host.input.DataField;
import org.wakeline.host.input.FieldUnits;
import org.wakeline.host.input.RoseTables;
import org.wakeline.host.input.SiteData;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Require;
import org.wakeline.host.plant.SiteWinds;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.resource.Axis;
import org.wakeline.host.resource.SectorIntensity;
import org.wakeline.host.resource.SiteField;
import org.wakeline.host.resource.SiteNodes;
import org.wakeline.host.resource.TableFields;
import org.wakeline.host.resource.WeibullFields;

/** Reads windIO's two forms of rose: a table of probabilities, and Weibull sectors. */
final class WindIoRoses {

  private WindIoRoses() {}

  static WindInput table(WindIoResource resource) {
    double[] directions = resource.axis(DataField.DIRECTION);
    Optional<DataField> sectors =
        resource
            .node
            .find(DataField.SECTORS)
            .map(given -> resource.field(DataField.SECTORS).whole());
    double[] speeds = resource.axis(DataField.SPEED);
    DataField probability = resource.field("probability").whole();
    requireDimension(probability, DataField.SPEED, speeds.length);
    // Beside sector_probability, probability is conditional on the direction.
    requireDimension(probability, DataField.DIRECTION, sectors.isEmpty() ? directions.length : 1);
    Stream.concat(Stream.of(probability), sectors.stream())
        .forEach(
            field ->
                field.node.build(
                    () ->
                        field
                            .values()
                            .map(
                                value ->
                                    Require.within(
                                        "probability",
                                        value,
                                        0,
                                        1 + 1e-9,
                                        value > 1 ? ". It is a fraction, not per cent" : ""))
                            .sum()));
    Optional<SiteField> intensity = resource.intensity().map(field -> intensities(field.whole()));
    Atmosphere atmosphere = resource.finish("probability", DataField.SECTORS);
    return new WindInput(
        atmosphere,
        resource.places.heights(),
        resource.places.areOnMap(),
        request ->
            tableAt(
                resource,
                request,
                directions,
                speeds,
                new TableFields(
                    resource.places.nodes(request, (x, y) -> true),
                    directions.length,
                    Arrays.stream(speeds).boxed().toList(),
                    probability.over(Conversion.NONE),
                    sectors.map(field -> field.over(Conversion.NONE)).orElse(null),
                    intensity.orElse(null))));
  }

  static WindInput weibull(WindIoResource resource) {
    double[] centres = resource.axis(DataField.DIRECTION);
    List<DataField> fields =
        Stream.of(DataField.SECTORS, "weibull_a", "weibull_k").map(resource::field).toList();
    // Here wind_speed is only the axis of the other fields.
    double[] speeds =
        resource.node.find(DataField.SPEED).isPresent()
            ? resource.axis(DataField.SPEED)
            : new double[1];
    Optional<DataField> intensity = resource.intensity();
    if (!resource.places.isGrid()) {
      Stream.concat(fields.stream(), intensity.stream()).forEach(DataField::whole);
    }
    Atmosphere atmosphere = resource.finish(DataField.SECTORS, "weibull_a", "weibull_k");
    return new WindInput(
        atmosphere,
        resource.places.heights(),
        resource.places.areOnMap(),
        request -> {
          WeibullFields sectors = sectorFields(resource, request, centres, fields);
          Optional<SectorIntensity> bySector =
              intensity.map(
                  field ->
                      new SectorIntensity(
                          sectors.nodes(),
                          field.variesWith(DataField.SPEED)
                              ? resource.node.get(DataField.SPEED).build(() -> new Axis(speeds))
                              : Axis.NONE,
                          intensities(field)));
          WindResource swept =
              resource.node.build(
                  () -> WindResource.of(sectors, bySector, Optional.empty(), request.farm()));
          WindClimate climate = swept.climate();
          int[] nearest =
              RoseTables.nearestSectors(
                  climate, sectors.centres().stream().mapToDouble(Double::doubleValue).toArray());
          IntUnaryOperator sector = i -> nearest[climate.directionBin(i)];
          IntUnaryOperator speed = i -> SiteWinds.nearestSpeed(speeds, climate.speed(i));
          return resource
              .operating(request.farm(), sectors.nodes())
              .map(
                  operating ->
                      swept.with(
                          climate.withStopped(
                              i ->
                                  operating.stopped(0, sector.applyAsInt(i), speed.applyAsInt(i)))))
              .orElse(swept)
              .with(new WindIoLayer(resource, request, climate.size(), sector, speed).fields());
        });
  }

  private static WindResource tableAt(
      WindIoResource resource,
      WindInput.Request request,
      double[] allDirections,
      double[] speeds,
      TableFields all) {
    resource.node.build(
        () -> {
          WindClimate.requireSize((long) allDirections.length * speeds.length);
          return speeds;
        });
    List<SiteNodes.Stencil> hubs =
        request.farm().turbines().stream().map(all.nodes()::at).distinct().toList();
    double[][] joint = new double[allDirections.length][speeds.length];
    IntStream.range(0, joint.length)
        .forEach(
            direction ->
                Arrays.setAll(
                    joint[direction],
                    speed ->
                        hubs.stream()
                            .mapToDouble(hub -> all.joint(hub, direction, speed))
                            .average()
                            .orElseThrow()));
    int count =
        openCount(
            resource,
            allDirections,
            Arrays.stream(joint).mapToDouble(row -> Arrays.stream(row).sum()).toArray(),
            IntStream.range(0, speeds.length)
                .mapToObj(speed -> Arrays.stream(joint).mapToDouble(row -> row[speed]).toArray())
                .toList());
    TableFields fields =
        new TableFields(
            all.nodes(), count, all.speeds(), all.probability(), all.sectors(), all.intensity());
    WindClimate rose =
        resource
            .node
            .get("probability")
            .build(
                () ->
                    WindClimate.rose(
                        Arrays.copyOf(allDirections, count), speeds, Arrays.copyOf(joint, count)));
    SiteField intensity = fields.intensity();
    WindClimate turbulent =
        intensity == null
            ? rose
            : rose.withIntensity(
                i -> intensity.at(hubs.get(0), i / speeds.length, i % speeds.length));
    WindClimate climate =
        resource
            .operating(request.farm(), fields.nodes())
            .map(
                operating ->
                    turbulent.withStopped(
                        i -> operating.stopped(0, i / speeds.length, i % speeds.length)))
            .orElse(turbulent);
    WindResource uniform =
        WindResource.of(
                fields.nodes().varies() ? climate.withVariation(fields) : climate, List.of())
            .with(
                new WindIoLayer(
                        resource,
                        request,
                        climate.size(),
                        i -> i / speeds.length,
                        i -> i % speeds.length)
                    .fields());
    return fields.nodes().isOneNode()
        ? uniform
        : uniform.with(resource.node.build(() -> SiteData.of(fields)));
  }

  private static WeibullFields sectorFields(
      WindIoResource resource, WindInput.Request request, double[] centres, List<DataField> given) {
    // A sector without a distribution must not drag down those of the nodes beside it.
    Conversion positive = value -> value == 0 ? Double.NaN : value;
    double toSpeed = FieldUnits.speed(given.get(1).node);
    SiteField shares = given.get(0).over(Conversion.NONE);
    SiteField scales = given.get(1).over(value -> toSpeed * positive.apply(value));
    SiteField shapes = given.get(2).over(positive);
    SiteNodes nodes =
        resource.places.nodes(
            request,
            (x, y) ->
                !resource.places.isGrid()
                    || IntStream.range(0, centres.length)
                        .anyMatch(sector -> !Double.isNaN(scales.atNode(x, y, 0, sector, 0))));
    SiteNodes.Stencil hub = nodes.at(request.farm().turbine(0));
    Function<SiteField, double[]> atHub =
        field ->
            IntStream.range(0, centres.length)
                .mapToDouble(sector -> field.at(hub, sector, 0))
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    int count =
        openCount(
            resource,
            centres,
            atHub.apply(shares),
            List.of(atHub.apply(scales), atHub.apply(shapes)));
    return new WeibullFields(
        nodes, Arrays.stream(centres, 0, count).boxed().toList(), shares, scales, shapes);
  }

  /** Returns how many directions are left without a last one that repeats the first. */
  private static int openCount(
      WindIoResource resource, double[] directions, double[] shares, List<double[]> others) {
    return directions[directions.length - 1] == directions[0] + 360
            && Arrays.stream(directions).distinct().count() == directions.length
            && directions[0] == Arrays.stream(directions).min().orElseThrow()
        ? RoseTables.withoutClosingSector(
                directions, shares, others, true, resource.node.file(), resource.notices)
            .length
        : directions.length;
  }

  private static SiteField intensities(DataField field) {
    double factor = FieldUnits.intensity(field.node);
    field.node.build(
        () ->
            field
                .values()
                .filter(value -> !Double.isNaN(value))
                .map(value -> TurbulenceIntensity.streamwise(factor * value).streamwise())
                .sum());
    return field.over(Conversion.times(factor));
  }

  private static void requireDimension(DataField field, String dimension, int length) {
    if (length > 1 && !field.has(dimension)) {
      throw field.node.error(
          "does not vary with %s, of which there are %s. Add %s to its dims."
              .formatted(dimension, length, dimension));
    }
  }
}
