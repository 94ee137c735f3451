package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Internal;
import org.wakeline.host.internal.Require;

/**
 * The ambient streamwise intensity of a site and its standard deviation, by direction and by the
 * speed at the hub. Each place has those of the nearest station.
 *
 * @param stations at least one
 */
public record SiteTurbulence(List<Station> stations) implements Serializable {
  /**
   * The turbulence at one place.
   *
   * @param position east and north, in m
   * @param mean of the intensity
   * @param deviation of the intensity
   * @param terrainFactor on both, for effective turbulence in complex terrain; 1 for flat land
   */
  public record Station(
      Area.Point position, SectorTable mean, SectorTable deviation, double terrainFactor)
      implements Serializable {
    /** Checks the factor. */
    public Station {
      checkTerrainFactor(terrainFactor);
    }
  }

  /** Checks that there is a station. */
  public SiteTurbulence {
    stations = List.copyOf(stations);
    if (stations.isEmpty()) {
      throw new BadInputException("The turbulence of a site needs a station.");
    }
  }

  /** Returns the same turbulence all over a flat site. */
  public static SiteTurbulence uniform(SectorTable mean, SectorTable deviation) {
    return new SiteTurbulence(List.of(new Station(new Area.Point(0, 0), mean, deviation, 1)));
  }

  /** Returns a terrain factor if it is in range. Its formula cannot give less than 1 / 1.375. */
  @Internal
  public static double checkTerrainFactor(double factor) {
    return Require.within("terrain factor", factor, 0.7, 2, "");
  }

  /** Returns the station that lies nearest to a place east and north, in m. */
  public Station nearest(double east, double north) {
    return Collections.min(
        stations,
        Comparator.comparingDouble(
            station -> Math.hypot(station.position().x() - east, station.position().y() - north)));
  }

  /** Returns the first station's mean intensity in a wind, at a height in m. */
  double meanAt(Wind wind, double height) {
    return stations.get(0).mean().at(wind.directionAt(height), wind.speedAt(height));
  }
}
