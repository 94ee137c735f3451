package org.wakeline.host.observations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wakeline.host.cases.CaseNode;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.TurbineIds;
import org.wakeline.host.text.YamlWriter;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.SectorInflow;

/** The keys of a farm case that say how its wind differs by direction and turbine. */
final class CaseInflow {
  static final String SPEED_UPS = "speed_ups";
  static final String SECTORS = "sectors";
  private static final String DIRECTION = "direction_deg";
  private static final String FACTOR = "ti_factor";

  private CaseInflow() {}

  /** A sector without speed-ups has the case's, and a turbine that those do not name has 1. */
  static List<SectorInflow> read(Node root, Farm farm) {
    List<Double> usual = speedUps(root, farm, Collections.nCopies(farm.size(), 1.0));
    if (root.find(SECTORS).isEmpty()) {
      return root.find(SPEED_UPS).stream()
          .map(node -> node.build(() -> new SectorInflow(0, 1, usual)))
          .toList();
    }
    List<SectorInflow> sectors = new ArrayList<>();
    for (Node sector : root.get(SECTORS).items()) {
      new CaseNode(sector).refuseKeysBesides("a sector", DIRECTION, FACTOR, SPEED_UPS);
      double direction = sector.get(DIRECTION).number();
      double factor = sector.find(FACTOR).map(Node::number).orElse(1.0);
      List<Double> own = speedUps(sector, farm, usual);
      sectors.add(sector.build(() -> new SectorInflow(direction, factor, own)));
    }
    return sectors;
  }

  /** Speed-ups that are the same in every sector are written once. */
  static Map<Object, Object> toYaml(FarmCase farmCase) {
    List<SectorInflow> sectors = farmCase.sectors();
    Map<Object, Object> keys = YamlWriter.map();
    boolean alike = sectors.stream().map(SectorInflow::speedUps).distinct().count() == 1;
    if (alike) {
      keys.put(SPEED_UPS, byId(farmCase.farm(), sectors.get(0)));
    }
    if (sectors.stream().anyMatch(sector -> !alike || sector.intensityFactor() != 1)) {
      List<Object> items = new ArrayList<>();
      for (SectorInflow sector : sectors) {
        Map<Object, Object> item =
            YamlWriter.map(DIRECTION, sector.direction(), FACTOR, sector.intensityFactor());
        if (!alike) {
          item.put(SPEED_UPS, byId(farmCase.farm(), sector));
        }
        items.add(item);
      }
      keys.put(SECTORS, items);
    }
    return keys;
  }

  private static List<Double> speedUps(Node owner, Farm farm, List<Double> otherwise) {
    List<Double> all = new ArrayList<>(otherwise);
    TurbineIds ids = new TurbineIds(farm);
    owner
        .find(SPEED_UPS)
        .ifPresent(
            given ->
                given
                    .entries()
                    .forEach(
                        (id, factor) ->
                            all.set(factor.build(() -> ids.placeOf(id)), factor.number())));
    return all;
  }

  private static Map<Object, Object> byId(Farm farm, SectorInflow sector) {
    Map<Object, Object> byId = YamlWriter.map();
    IntStream.range(0, farm.size())
        .forEach(place -> byId.put(farm.turbine(place).id(), sector.speedUps().get(place)));
    return byId;
  }
}
