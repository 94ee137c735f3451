package org.wakeline.host.plant;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * The wind over a site, with the intensity that the nearest station has in each place's own wind.
 *
 * @param tables the stations
 * @param climate the wind, which may be uniform
 */
record TurbulenceVariation(SiteTurbulence tables, WindClimate climate) implements WindVariation {
  private record AtStations(Set<Area.Point> positions) implements Coverage {
    @Override
    public boolean covers(double east, double north) {
      return positions.contains(new Area.Point(east, north));
    }

    @Override
    public boolean isOnlyAtTurbines() {
      return true;
    }
  }

  @Override
  public IntFunction<LocalWind> at(double east, double north, double height) {
    SectorTable mean = tables.nearest(east, north).mean();
    double toHeight = climate.shear().factor(height);
    IntFunction<LocalWind> winds =
        climate
            .variation()
            .map(variation -> variation.at(east, north, height))
            .orElse(flowCase -> LocalWind.uniform(climate.probability(flowCase)));
    return flowCase -> {
      LocalWind wind = winds.apply(flowCase);
      return wind.withIntensity(
          OptionalDouble.of(
              mean.at(
                  climate.direction(flowCase) + wind.turning(),
                  toHeight * wind.speedUp() * climate.speed(flowCase))));
    };
  }

  @Override
  public double meanSpeed(double east, double north, double height) {
    return climate
        .variation()
        .map(variation -> variation.meanSpeed(east, north, height))
        .orElseGet(climate::meanSpeed);
  }

  @Override
  public Coverage coverage() {
    return tables.stations().size() == 1
        ? climate.variation().orElseThrow().coverage()
        : new AtStations(
            tables.stations().stream()
                .map(SiteTurbulence.Station::position)
                .collect(Collectors.toSet()));
  }
}
