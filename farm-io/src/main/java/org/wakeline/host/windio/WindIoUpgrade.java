package org.wakeline.host.windio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Node;

/** Restates a system of windIO 1.x in the terms of 2.x. */
public final class WindIoUpgrade {

  /** Version 1 names a wake model in free text. The first word here that it holds decides. */
  private static final List<Map.Entry<String, String>> DEFICITS =
      List.of(
          Map.entry("turbopark", "TurbOPark"),
          Map.entry("supergauss", "SuperGaussian"),
          Map.entry("2016", "Bastankhah2016"),
          Map.entry("jensen", "Jensen"),
          Map.entry("bastankhah", "Bastankhah2014"));

  private final List<String> changes = new ArrayList<>();

  private WindIoUpgrade() {}

  /** A system of 2.x is returned as it is. */
  public static Node of(Node root, Consumer<Notice> notices) {
    WindIoUpgrade upgrade = new WindIoUpgrade();
    Map<String, Node> entries = new LinkedHashMap<>(root.entries());
    entries.computeIfPresent(
        "wind_farm",
        (key, farms) ->
            farms.isList()
                ? farms.with(key, farms.items().stream().map(upgrade::farm).toList())
                : upgrade.farm(farms));
    entries.computeIfPresent("attributes", (key, attributes) -> upgrade.attributes(attributes));
    if (upgrade.changes.isEmpty()) {
      return root;
    }
    notices.accept(
        root.notice(
            "is windIO 1.x, and is read as 2.x: "
                + String.join("; ", new LinkedHashSet<>(upgrade.changes))
                + "."));
    return root.withEntries(entries);
  }

  /** Version 1 names its layouts, which are alternatives. */
  private Node farm(Node farm) {
    Optional<Node> named =
        Optional.of(farm)
            .filter(Node::isMap)
            .flatMap(given -> given.find("layouts"))
            .filter(
                layouts ->
                    layouts.isMap()
                        && layouts.find("coordinates").isEmpty()
                        && !layouts.entries().isEmpty()
                        && layouts.entries().values().stream()
                            .allMatch(
                                layout ->
                                    layout.isMap() && layout.find("coordinates").isPresent()));
    if (named.isEmpty()) {
      return farm;
    }
    Set<String> names = named.get().entries().keySet();
    String used = names.contains("initial_layout") ? "initial_layout" : names.iterator().next();
    changes.add(
        used + " is the layout" + (names.size() > 1 ? ", and the others are not used" : ""));
    return replaced(farm, "layouts", "layouts", named.get().get(used));
  }

  private Node attributes(Node attributes) {
    if (!attributes.isMap() || attributes.find("analyses").isEmpty()) {
      return attributes;
    }
    if (attributes.find("analysis").isPresent()) {
      throw attributes.error("has both analysis and its old name, analyses. Keep one.");
    }
    changes.add("analyses is the analysis");
    Node analysis = attributes.get("analyses");
    Optional<Node> model =
        analysis.find("wake_model").filter(given -> analysis.find("wind_deficit_model").isEmpty());
    return replaced(
        attributes,
        "analyses",
        "analysis",
        model
            .map(given -> replaced(analysis, "wake_model", "wind_deficit_model", deficit(given)))
            .orElse(analysis));
  }

  private Node deficit(Node given) {
    Node model = given.isMap() ? given : given.withEntries(Map.of("name", given));
    Optional<Node> name = model.find("name");
    Optional<String> known =
        name.flatMap(
            text ->
                DEFICITS.stream()
                    .filter(deficit -> Column.key(text.text()).contains(deficit.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst());
    known.ifPresent(
        deficit ->
            changes.add(
                "the wake_model " + Numbers.quote(name.orElseThrow().text()) + " is " + deficit));
    return known
        .map(deficit -> replaced(model, "name", "name", name.orElseThrow().with("name", deficit)))
        .orElse(model);
  }

  private static Node replaced(Node parent, String oldKey, String newKey, Node value) {
    Map<String, Node> entries = new LinkedHashMap<>(parent.entries());
    entries.remove(oldKey);
    entries.put(newKey, value);
    return parent.withEntries(entries);
  }
}
