package org.wakeline.host.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.resource.Axis;
import org.wakeline.host.resource.SectorIntensity;
import org.wakeline.host.resource.SeriesFields;
import org.wakeline.host.resource.SiteField;
import org.wakeline.host.resource.SiteNodes;
import org.wakeline.host.resource.TableFields;
import org.wakeline.host.resource.WeibullFields;
import org.wakeline.host.series.Measure;

/**
 * A resource at all of its nodes, as it is written to windIO.
 *
 * @param nodes where it is known
 * @param fields by their keys in windIO
 * @param entries the fields' steps or directions that are in use
 * @param speeds the axis of the fields that vary with the speed
 * @param terrain the elevations, if its file has them
 */
@SuppressWarnings("ArrayRecordComponent") // A series has millions of steps.
public record SiteData(
    SiteNodes nodes,
    Map<String, SiteField> fields,
    int[] entries,
    Axis speeds,
    Optional<Terrain> terrain) {

  /** Holds some steps of a series. */
  public static SiteData of(SeriesFields series, int[] steps) {
    Map<String, SiteField> fields = new LinkedHashMap<>();
    fields.put(DataField.SPEED, series.speed());
    fields.put(DataField.DIRECTION, series.direction());
    Optional.ofNullable(series.intensity())
        .ifPresent(field -> fields.put(DataField.INTENSITY, field));
    return new SiteData(series.nodes(), fields, steps, Axis.NONE, Optional.empty());
  }

  /** Holds Weibull sectors. */
  public static SiteData of(
      WeibullFields sectors, Optional<SectorIntensity> intensity, Optional<Terrain> terrain) {
    Map<String, SiteField> fields = new LinkedHashMap<>();
    fields.put(DataField.SECTORS, sectors.frequency());
    fields.put("weibull_a", sectors.scale());
    fields.put("weibull_k", sectors.shape());
    intensity.ifPresent(given -> fields.put(DataField.INTENSITY, given.field()));
    return new SiteData(
        sectors.nodes(),
        fields,
        IntStream.range(0, sectors.centres().size()).toArray(),
        intensity.map(SectorIntensity::speeds).orElse(Axis.NONE),
        terrain);
  }

  /** Holds a binned rose. */
  public static SiteData of(TableFields table) {
    Map<String, SiteField> fields = new LinkedHashMap<>(Map.of("probability", table.probability()));
    Optional.ofNullable(table.sectors()).ifPresent(field -> fields.put(DataField.SECTORS, field));
    Optional.ofNullable(table.intensity())
        .ifPresent(field -> fields.put(DataField.INTENSITY, field));
    return new SiteData(
        table.nodes(),
        fields,
        IntStream.range(0, table.directions()).toArray(),
        new Axis(table.speeds().stream().mapToDouble(Double::doubleValue).toArray()),
        Optional.empty());
  }

  /** Returns a copy with one level, at a height in m. */
  SiteData at(double height) {
    SiteNodes.Stencil level = nodes.at(0, 0, height);
    Map<String, SiteField> flat = new LinkedHashMap<>();
    fields.forEach(
        (key, field) ->
            flat.put(
                key,
                field.atLevel(
                    level, key.equals(DataField.DIRECTION) ? Measure.DIRECTION : Measure.SPEED)));
    return new SiteData(
        new SiteNodes(nodes.map(), new double[0], OptionalDouble.empty(), 0),
        flat,
        entries,
        speeds,
        terrain);
  }
}
