package org.wakeline.host.windio;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.input.FarmFrame;
import org.wakeline.host.input.PlacedTurbines;
import org.wakeline.host.input.Places;
import org.wakeline.host.input.TypeNames;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.Node;

/** Reads windIO's {@code wind_farm}: one farm or several, with one turbine type or several. */
public final class WindIoFarm {

  private final Function<Node, TurbineType> typeReader;
  private final FarmFrame frame;
  private final Consumer<Notice> notices;
  private final List<Turbine> turbines = new ArrayList<>();
  private final List<Double> elevations = new ArrayList<>();

  /** An included file that is used twice is one node, and so one type. */
  private final IdentityHashMap<Node, TurbineType> read = new IdentityHashMap<>();

  /** Takes the reader of a turbine's node, and the frame of the positions. */
  public WindIoFarm(
      Function<Node, TurbineType> typeReader, FarmFrame frame, Consumer<Notice> notices) {
    this.frame = frame;
    this.typeReader = typeReader;
    this.notices = notices;
  }

  /** Returns the turbines of all farms and layouts, as one list. */
  public PlacedTurbines turbines(Node windFarm) {
    Map<Node, Places> places = places(windFarm);
    windFarm.build(
        () -> {
          frame.settle(List.copyOf(places.values()));
          return frame;
        });
    Set<String> names = new HashSet<>();
    for (Node farm : windFarm.items()) {
      String name = windFarm.items().size() > 1 ? uniqueName(farm, names) : "";
      Node layouts = farm.get("layouts");

      if (layouts.items().size() > 1) {
        notices.accept(
            layouts.notice(
                "holds "
                    + layouts.items().size()
                    + " layouts. They are taken as parts of one farm, not as alternatives."));
      }
      layouts
          .items()
          .forEach(layout -> add(farm, name, layout, Objects.requireNonNull(places.get(layout))));
    }
    return new PlacedTurbines(
        turbines,
        elevations,
        places.keySet().stream()
            .allMatch(layout -> layout.find("turbine_identifiers").isPresent()));
  }

  /** Returns every type that the farms define, by key and by name. */
  public Map<String, TurbineType> types(Node windFarm) {
    TypeNames names = new TypeNames();
    for (Node farm : windFarm.items()) {
      farm.find("turbines")
          .ifPresent(
              node -> names.add(farm.find("name").map(Node::text).orElse("turbines"), type(node)));
      farm.find("turbine_types")
          .ifPresent(
              defined -> defined.entries().forEach((key, node) -> names.add(key, type(node))));
    }
    return names.byName();
  }

  private static String uniqueName(Node farm, Set<String> taken) {
    String given = farm.find("name").map(Node::text).orElse("Farm " + (taken.size() + 1));
    String name = given;
    for (int count = 2; !taken.add(name); count++) {
      name = given + " (" + count + ")";
    }
    return name;
  }

  /** Returns the places of each layout, which all have a say in the frame. */
  private Map<Node, Places> places(Node windFarm) {
    Optional<String> crs = WindIo.crs(windFarm);
    Map<Node, Places> places = new LinkedHashMap<>();
    int count = 0;
    for (Node farm : windFarm.items()) {
      new UnusedKeys(notices).check(farm, WindIoSection.FARM);
      for (Node layout : farm.get("layouts").items()) {
        new UnusedKeys(notices).check(layout, WindIoSection.LAYOUT);
        Node coordinates = layout.get("coordinates");
        count += coordinates.get("x").items().size();
        int soFar = count;
        coordinates.build(
            () -> {
              Farm.requireSize(soFar);
              return soFar;
            });
        places.put(layout, WindIo.places(coordinates, crs, notices));
        new UnusedKeys(notices).check(coordinates, WindIoSection.COORDINATES);
      }
    }
    return places;
  }

  private void add(Node farm, String name, Node layout, Places places) {
    Node coordinates = layout.get("coordinates");
    List<Area.Point> points = coordinates.build(() -> frame.bring(places));
    double[] ground = coordinates.find("z").map(Node::numbersWithGaps).orElse(new double[0]);
    IntStream.range(0, points.size())
        .forEach(i -> elevations.add(ground.length == points.size() ? ground[i] : Double.NaN));
    Optional<List<Node>> ids = eachTurbine(layout, "turbine_identifiers", points.size());
    Optional<List<Node>> keys = eachTurbine(layout, "turbine_types", points.size());
    Optional<List<Node>> pins = eachTurbine(layout, "fixed", points.size());
    for (int i = 0; i < points.size(); i++) {
      String id = ids.isPresent() ? ids.get().get(i).text() : String.valueOf(turbines.size() + 1);
      Node definition =
          keys.isPresent() && farm.find("turbine_types").isPresent()
              ? keyed(farm, keys.get().get(i))
              : only(farm, layout);
      String pin = pins.isPresent() ? pins.get().get(i).text() : "";
      turbines.add(
          new Turbine(
              id,
              points.get(i).x(),
              points.get(i).y(),
              type(definition),
              name,
              layout.build(() -> PlacedTurbines.isYes(pin))));
    }
    if (farm.find("turbine_types").isEmpty()
        && keys.filter(all -> all.stream().map(Node::text).distinct().count() > 1).isPresent()) {
      throw layout
          .get("turbine_types")
          .error("names several types, but the farm has no turbine_types. Define them.");
    }
  }

  private static Node keyed(Node farm, Node key) {
    Node types = farm.get("turbine_types");
    return types
        .find(key.text())
        .orElseThrow(
            () ->
                key.error(
                    "is %s, but the farm's turbine_types are %s."
                        .formatted(
                            Numbers.quote(key.text()),
                            String.join(", ", types.entries().keySet()))));
  }

  private static Node only(Node farm, Node layout) {
    if (farm.find("turbines").isPresent() || farm.find("turbine_types").isEmpty()) {
      return farm.get("turbines");
    }
    Collection<Node> types = farm.get("turbine_types").entries().values();
    if (types.size() != 1) {
      throw layout.error(
          "has no turbine_types, but the farm defines "
              + types.size()
              + ". Say which turbine is which.");
    }
    return types.iterator().next();
  }

  private TurbineType type(Node definition) {
    return read.computeIfAbsent(definition, typeReader);
  }

  private static Optional<List<Node>> eachTurbine(Node layout, String key, int count) {
    return layout
        .find(key)
        .map(
            list -> {
              if (list.items().size() != count) {
                throw list.error(
                    "has %s entries, but there are %s turbines."
                        .formatted(list.items().size(), count));
              }
              return list.items();
            });
  }
}
