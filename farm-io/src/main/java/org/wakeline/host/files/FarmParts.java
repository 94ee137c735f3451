package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.FarmFrame;
import org.wakeline.host.input.PlacedTurbines;
import org.wakeline.host.input.PlausibilityChecks;
import org.wakeline.host.input.TypeNames;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.tables.LayoutFiles;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.Node;
import org.wakeline.host.windio.WindIoFarm;
import org.wakeline.host.windio.WindIoTurbine;

/**
 * Puts a farm together from a system, and from the separate files that replace its parts.
 *
 * @param root the system, if there is one
 * @param layout a table of turbines, if there is one
 * @param turbines a file for each type
 * @param atHand a type in place of any file's
 * @param moves whether the job may move the turbines
 * @param frame of the positions
 * @param notices takes what the user should know
 */
record FarmParts(
    Optional<Node> root,
    @Nullable Path layout,
    List<Path> turbines,
    @Nullable TurbineType atHand,
    boolean moves,
    FarmFrame frame,
    Consumer<Notice> notices) {

  /**
   * A farm.
   *
   * @param farm the turbines
   * @param terrain at them, if the layout gives it
   * @param named whether the layout gives every id
   */
  record Result(Farm farm, Optional<Terrain> terrain, boolean named) {}

  Result read(TurbineFiles files, boolean diameterGiven) {
    if (diameterGiven && atHand == null && turbines.stream().noneMatch(TurbineFiles::isTable)) {
      throw new BadInputException("")
          .advising(
              "%s would have no effect: it is for a %s that is a table. Leave it out.",
              Setter.DIAMETER, Setter.TURBINE);
    }
    if (root.isEmpty() && (layout == null || (turbines.isEmpty() && atHand == null))) {
      throw new BadInputException("There is no " + (layout == null ? "layout" : "turbine") + ".")
          .advising(
              "Give a windIO system, or %s, %s and %s.",
              Setter.LAYOUT, Setter.TURBINE, Setter.WIND);
    }
    if (turbines.stream().map(Endings::stem).distinct().count() < turbines.size()) {
      throw new BadInputException("")
          .advising("Two %s files have the same name. Rename one.", Setter.TURBINE);
    }
    TypeNames names = new TypeNames();
    if (atHand == null) {
      turbines.forEach(file -> names.add(Endings.stem(file), files.read(file)));
    } else {
      names.add(atHand.name(), atHand);
    }
    Map<String, TurbineType> ofFiles = names.byName();
    WindIoFarm farms =
        new WindIoFarm(
            node ->
                ofFiles.isEmpty()
                    ? files.atHubHeight(WindIoTurbine.read(node, files.air(), notices))
                    : ofFiles.values().iterator().next(),
            frame,
            notices);
    if (layout == null) {
      if (turbines.size() > 1) {
        throw new BadInputException("")
            .advising(
                "Several %s files need a %s with a column type.", Setter.TURBINE, Setter.LAYOUT);
      }
      ofFiles.values().stream()
          .findFirst()
          .ifPresent(
              type ->
                  notices.accept(
                      new Notice(
                          "replaced",
                          "%s, at a hub height of %s m, replaces every turbine of the system."
                              .formatted(
                                  Numbers.quote(type.name()), Numbers.show(type.hubHeight())))));
      Node windFarm = root.orElseThrow().get("wind_farm");
      PlacedTurbines all = farms.turbines(windFarm);
      return windFarm.build(() -> checked(all));
    }
    Map<String, TurbineType> types =
        ofFiles.isEmpty() ? farms.types(root.orElseThrow().get("wind_farm")) : ofFiles;
    if (types.isEmpty()) {
      throw root.orElseThrow()
          .get("wind_farm")
          .error("defines no turbine.")
          .advising("Give %s.", Setter.TURBINE);
    }
    PlacedTurbines all = LayoutFiles.read(layout, types, frame, files.choices(), moves, notices);
    root.map(node -> node.get("wind_farm"))
        .filter(node -> node.isList() && node.items().size() > 1)
        .ifPresent(
            several ->
                notices.accept(
                    several.notice(
                        "has several farms, and the layout table replaces them all. A neighbour"
                            + " sheds wakes only if the table lists it.")));
    return Located.at(layout, () -> checked(all));
  }

  private Result checked(PlacedTurbines placed) {
    Farm farm = PlausibilityChecks.checkLayout(placed.turbines(), notices);
    return new Result(farm, placed.terrain(farm), placed.named());
  }
}
