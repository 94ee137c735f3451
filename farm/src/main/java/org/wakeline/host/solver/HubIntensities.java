package org.wakeline.host.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.SectorTable;
import org.wakeline.host.plant.SiteTurbulence;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;

/** Reads a site's tables of mean intensity in the undisturbed wind of each hub. */
final class HubIntensities {
  /** Whether a turbine stands at none of several stations. */
  final boolean lacksStation;

  private final SiteTurbulence tables;
  private final SectorTable[] means;
  private final double[] heights;
  private final boolean alike;

  HubIntensities(WindClimate climate, Farm farm) {
    tables = climate.turbulence().orElseThrow();
    means = new SectorTable[farm.size()];
    heights = new double[farm.size()];
    boolean layered =
        climate.boundaryLayerVaries() || !climate.boundaryLayer().equals(BoundaryLayer.UNKNOWN);
    boolean same = true;
    boolean elsewhere = false;
    for (int i = 0; i < means.length; i++) {
      Turbine turbine = farm.turbine(i);
      SiteTurbulence.Station station = tables.nearest(turbine.x(), turbine.y());
      means[i] = station.mean();
      heights[i] = turbine.type().hubHeight();
      same &=
          heights[i] == heights[0]
              || (!layered && climate.speedFactor(heights[i]) == climate.speedFactor(heights[0]));
      elsewhere |= !station.position().equals(new Area.Point(turbine.x(), turbine.y()));
    }
    alike = same && tables.stations().size() == 1;
    lacksStation = elsewhere && tables.stations().size() > 1;
  }

  /** Tells whether all hubs read one value in a wind that is the same all over the site. */
  boolean areAlike() {
    return alike;
  }

  /** Returns a wind with the intensity of hubs that are alike. */
  Wind applyTo(Wind wind) {
    return wind.withIntensity(means[0].at(wind.directionAt(heights[0]), wind.speedAt(heights[0])));
  }

  /** Returns the local winds of a case, each with its own intensity. */
  Ambient.Local applyTo(Wind wind, Ambient.Local local) {
    List<LocalWind> atHubs = new ArrayList<>(means.length);
    double factor = 1;
    for (int i = 0; i < means.length; i++) {
      factor = i > 0 && heights[i] == heights[i - 1] ? factor : wind.speedFactor(heights[i]);
      atHubs.add(read(means[i], wind, local.atHubs().get(i), heights[i], factor));
    }
    return new Ambient.Local(
        atHubs,
        (east, north, height) ->
            read(
                tables.nearest(east, north).mean(),
                wind,
                local.anywhere().at(east, north, height),
                height,
                wind.speedFactor(height)));
  }

  private static LocalWind read(
      SectorTable mean, Wind wind, LocalWind here, double height, double shearFactor) {
    return here.withIntensity(
        OptionalDouble.of(
            mean.at(
                wind.directionAt(height) + here.turning(),
                shearFactor * here.speedUp() * wind.speed())));
  }
}
