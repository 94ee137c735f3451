package org.wakeline.host.windio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wakeline.host.input.DataField;
import org.wakeline.host.input.SiteData;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.resource.GridNodes;
import org.wakeline.host.resource.SiteField;
import org.wakeline.host.resource.TurbineNodes;
import org.wakeline.host.text.YamlWriter;

/**
 * Writes the fields of a resource that varies over the site, in place of those of its reference.
 *
 * @param site the fields
 * @param farm for which they were read
 * @param turbines their places in the farm, in the order in which they are written
 * @param entryName the dimension of the steps or directions
 */
record WindIoSiteWriter(SiteData site, Farm farm, List<Integer> turbines, String entryName) {

  // The places of a node's indices.
  private static final int FIRST = 0;
  private static final int SECOND = 1;
  private static final int LEVEL = 2;
  private static final int ENTRY = 3;
  private static final int SPEED = 4;

  @SuppressWarnings("ArrayRecordComponent") // A series has millions of steps.
  private record Dimension(String name, int place, int stride, int[] indices) {}

  void addTo(Map<Object, Object> resource) {
    double[] heights = site.nodes().heights();
    if (heights.length > 1) {
      resource.put(DataField.HEIGHT, heights);
    }
    if (site.nodes().shear() != 0) {
      resource.put("shear", YamlWriter.map("alpha", site.nodes().shear(), "h_ref", heights[0]));
    }
    if (site.nodes().map() instanceof GridNodes grid) {
      if (grid.varies()) {
        resource.put("x", grid.eastings().coordinates());
        resource.put("y", grid.northings().coordinates());
      }
    } else {
      List<String> byTurbine = List.of(DataField.TURBINE);
      resource.put(DataField.TURBINE, IntStream.range(0, turbines.size()).boxed().toList());
      resource.put(
          "x",
          WindIoResourceWriter.field(
              turbines.stream().map(place -> farm.turbine(place).x()).toList(), byTurbine));
      resource.put(
          "y",
          WindIoResourceWriter.field(
              turbines.stream().map(place -> farm.turbine(place).y()).toList(), byTurbine));
    }
    site.fields()
        .forEach(
            (key, field) -> {
              List<Dimension> dimensions = dimensions(field.strides());
              if (field.strides().speed() != 0) {
                resource.put(DataField.SPEED, site.speeds().coordinates());
              }
              resource.put(
                  key,
                  WindIoResourceWriter.field(
                      nested(field, dimensions, new int[SPEED + 1]),
                      dimensions.stream().map(Dimension::name).toList()));
            });
  }

  /** The map comes last, since a few long lists take less memory to read than many short ones. */
  private List<Dimension> dimensions(SiteField.Strides strides) {
    List<Dimension> all =
        new ArrayList<>(
            List.of(
                new Dimension(entryName, ENTRY, strides.entry(), site.entries()),
                new Dimension(DataField.SPEED, SPEED, strides.speed(), upTo(site.speeds().size())),
                new Dimension(
                    DataField.HEIGHT,
                    LEVEL,
                    strides.level(),
                    upTo(site.nodes().heights().length))));
    if (site.nodes().map() instanceof GridNodes grid) {
      all.add(new Dimension("x", FIRST, strides.first(), upTo(grid.eastings().size())));
      all.add(new Dimension("y", SECOND, strides.second(), upTo(grid.northings().size())));
    } else if (site.nodes().map() instanceof TurbineNodes nodes) {
      all.add(
          new Dimension(
              DataField.TURBINE,
              FIRST,
              strides.first(),
              turbines.stream().mapToInt(nodes::entry).toArray()));
    }
    all.removeIf(
        dimension ->
            dimension.stride() == 0
                || (dimension.indices().length < 2
                    && dimension.place() != ENTRY
                    && !dimension.name().equals(DataField.TURBINE)));
    return all;
  }

  /** The lists are made as they are written. */
  private static Object nested(SiteField field, List<Dimension> dimensions, int[] node) {
    if (dimensions.isEmpty()) {
      return field.atNode(node[FIRST], node[SECOND], node[LEVEL], node[ENTRY], node[SPEED]);
    }
    Dimension outer = dimensions.get(0);
    List<Dimension> inner = dimensions.subList(1, dimensions.size());
    return (Iterable<Object>)
        () ->
            Arrays.stream(outer.indices())
                .mapToObj(
                    index -> {
                      int[] deeper = node.clone();
                      deeper[outer.place()] = index;
                      return nested(field, inner, deeper);
                    })
                .iterator();
  }

  private static int[] upTo(int count) {
    return IntStream.range(0, count).toArray();
  }
}
