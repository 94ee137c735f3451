package org.wakeline.host.plant;

import org.wakeline.host.internal.Require;

/** Ties a farm's metres to degrees on WGS 84. An implementation is safe across threads. */
public interface Georeference {

  /**
   * A place on the globe.
   *
   * @param longitude degrees east
   * @param latitude degrees north
   */
  record Degrees(double longitude, double latitude) {

    /** Checks the ranges. */
    public Degrees {
      Require.within("longitude", longitude, -180, 360, " degrees");
      Require.within("latitude", latitude, -90, 90, " degrees");
    }
  }

  /** Returns a place in the farm's frame. */
  Area.Point toFarm(Degrees place);

  /** Returns a place of the farm's frame on the globe. */
  Degrees toDegrees(Area.Point place);
}
