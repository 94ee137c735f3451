package org.wakeline.host.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WeibullMap;
import org.wakeline.host.plant.WeibullSector;

/**
 * Weibull sectors at the nodes of a site. Frequency, A and k are each interpolated on their own.
 *
 * @param nodes where they are known
 * @param centres of the sectors, in degrees
 * @param frequency a fraction
 * @param scale A, in m/s
 * @param shape k
 */
public record WeibullFields(
    SiteNodes nodes, List<Double> centres, SiteField frequency, SiteField scale, SiteField shape)
    implements WeibullMap {

  @Override
  public List<WeibullSector> at(double east, double north, double height) {
    return at(nodes.at(east, north, height));
  }

  @Override
  public Coverage coverage() {
    return nodes.map();
  }

  @Override
  public boolean isUniform() {
    double[] levels = nodes.heights().length > 1 ? nodes.heights() : new double[] {1};
    return (levels.length == 1 || nodes.shear() == 0)
        && nodes
                .map()
                .known()
                .flatMap(
                    node ->
                        Arrays.stream(levels)
                            .mapToObj(height -> at(nodes.at(List.of(node), height))))
                .distinct()
                .limit(2)
                .count()
            == 1;
  }

  /**
   * Returns the sectors that the flow cases are made of: the distribution of the windiest node,
   * with the mean frequency at the hubs. On a grid it does not depend on the layout, so neither
   * does any place's speed-up.
   */
  public List<WeibullSector> reference(Farm farm) {
    List<List<WeibullSector>> atHubs =
        farm.turbines().stream().map(turbine -> at(nodes.at(turbine))).toList();
    if (!nodes.varies()) {
      return atHubs.get(0);
    }
    WeibullSector[] windiest = atHubs.get(0).toArray(WeibullSector[]::new);
    double[] means = new double[windiest.length];
    Consumer<List<WeibullSector>> compare =
        sectors -> {
          for (int sector = 0; sector < means.length; sector++) {
            double mean = sectors.get(sector).meanSpeed();
            windiest[sector] = mean > means[sector] ? sectors.get(sector) : windiest[sector];
            means[sector] = Math.max(mean, means[sector]);
          }
        };
    if (nodes.map() instanceof GridNodes grid) {
      double height = farm.types().stream().mapToDouble(TurbineType::hubHeight).max().orElseThrow();
      grid.known().forEach(node -> compare.accept(at(nodes.at(List.of(node), height))));
    } else {
      atHubs.forEach(compare);
    }
    return IntStream.range(0, means.length)
        .mapToObj(
            sector ->
                new WeibullSector(
                    centres.get(sector),
                    atHubs.stream()
                        .mapToDouble(here -> here.get(sector).probability())
                        .average()
                        .orElseThrow(),
                    windiest[sector].scale(),
                    windiest[sector].shape()))
        .toList();
  }

  private List<WeibullSector> at(SiteNodes.Stencil place) {
    List<WeibullSector> sectors = new ArrayList<>(centres.size());
    for (int sector = 0; sector < centres.size(); sector++) {
      double share = frequency.at(place, sector, 0);
      double speed = place.shearFactor() * scale.at(place, sector, 0);
      double exponent = shape.at(place, sector, 0);
      // An empty sector needs no distribution, and a hole in a grid has none.
      boolean empty = Double.isNaN(speed + exponent) && !(share > 0);
      sectors.add(
          empty
              ? new WeibullSector(centres.get(sector), 0, 0, 0)
              : new WeibullSector(centres.get(sector), share, speed, exponent));
    }
    return sectors;
  }
}
