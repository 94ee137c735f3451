package org.wakeline.host.windio;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.input.Conversion;
import org.wakeline.host.input.DataField;
import org.wakeline.host.input.HeightRange;
import org.wakeline.host.input.LayerFields;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.resource.SeriesFields;
import org.wakeline.host.resource.SiteField;
import org.wakeline.host.resource.SiteNodes;
import org.wakeline.host.series.Measure;
import org.wakeline.host.text.Node;

/**
 * Reads what a windIO {@code wind_resource} says of the boundary layer.
 *
 * @param resource that holds it
 * @param request the farm and the height
 * @param cases how many flow cases the climate has
 * @param entry gives the step or the direction of the file that a case came from
 * @param speed gives its place among the file's speeds
 */
record WindIoLayer(
    WindIoResource resource,
    WindInput.Request request,
    int cases,
    IntUnaryOperator entry,
    IntUnaryOperator speed) {
  /** Returns the keys of the parts that a resource has. */
  static Stream<String> keysIn(Node resource) {
    return Stream.of(LayerPart.values())
        .map(part -> part.fileKey)
        .filter(key -> resource.find(key).isPresent());
  }

  /** Returns the parts of a wind whose direction is the same at every height. */
  LayerFields fields() {
    return LayerFields.at(request.height(), byKeys());
  }

  /** Returns the parts of a series whose direction has a profile, at some nodes. */
  LayerFields withVeer(SiteField direction, SiteNodes nodes) {
    Map<LayerPart, Supplier<double[]>> parts = byKeys();
    parts.put(
        LayerPart.VEER,
        () -> {
          double[] pair =
              LayerFields.levelsOfVeer(
                  Arrays.stream(nodes.heights()).boxed().toList(), request.farm());
          resource.notices.accept(LayerFields.noticeOfVeer(resource.node.file(), pair));
          int steps = resource.sizes.getOrDefault(DataField.TIME, 0);
          List<double[]> directions =
              Arrays.stream(pair)
                  .mapToObj(
                      level ->
                          SeriesFields.meanOfHubs(
                              direction,
                              Measure.DIRECTION,
                              new SiteNodes(
                                  nodes.map(), nodes.heights(), OptionalDouble.of(level), 0),
                              request.farm(),
                              steps))
                  .toList();
          return IntStream.range(0, cases)
              .map(entry)
              .mapToDouble(
                  step -> LayerFields.veer(directions.get(0)[step], directions.get(1)[step], pair))
              .toArray();
        });
    return resource.places.heights().isEmpty() || request.height().isEmpty()
        ? new LayerFields(parts, Optional.of(HeightRange.of(nodes.heights())))
        : LayerFields.at(request.height(), parts);
  }

  private Map<LayerPart, Supplier<double[]>> byKeys() {
    Map<LayerPart, Supplier<double[]>> parts = new EnumMap<>(LayerPart.class);
    for (LayerPart part : LayerPart.values()) {
      resource.node.find(part.fileKey).ifPresent(given -> parts.put(part, () -> read(part)));
    }
    return parts;
  }

  /**
   * One value serves the whole farm, so a field that varies over the site gives its median at the
   * hubs.
   */
  private double[] read(LayerPart part) {
    DataField given = resource.field(part.fileKey);
    if (Stream.of("x", "y", DataField.TURBINE, DataField.HEIGHT).noneMatch(given::variesWith)) {
      SiteField field = given.over(Conversion.NONE);
      return IntStream.range(0, cases)
          .mapToDouble(i -> field.atNode(0, 0, 0, entry.applyAsInt(i), speed.applyAsInt(i)))
          .toArray();
    }
    resource.notices.accept(
        given.node.notice(
            "varies over the site. Its median at the hubs holds for the whole farm."));
    SiteField field = given.over(value -> part.onEvenScale(LayerFields.unmarked(value)));
    SiteNodes nodes = resource.places.nodes(request, (x, y) -> true);
    List<SiteNodes.Stencil> hubs = request.farm().turbines().stream().map(nodes::at).toList();
    return IntStream.range(0, cases)
        .mapToDouble(
            i -> {
              double[] known =
                  hubs.stream()
                      .mapToDouble(
                          hub ->
                              part.onEvenScale(
                                  field.at(hub, entry.applyAsInt(i), speed.applyAsInt(i))))
                      .filter(value -> !Double.isNaN(value))
                      .toArray();
              return known.length == 0 ? Double.NaN : part.median(known);
            })
        .toArray();
  }
}
