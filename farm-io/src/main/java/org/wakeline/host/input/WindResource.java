package org.wakeline.host.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.WeibullSector;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.resource.SectorIntensity;
import org.wakeline.host.resource.WeibullFields;

/**
 * A wind climate as a file gave it.
 *
 * @param climate the flow cases
 * @param weibull the sectors that they were swept from, if they were
 * @param times of each step of a series, if the file has them: seconds since 1970 if dated, or else
 *     in its own unit
 * @param timeKind what they are
 * @param height in m, at which the speeds hold, if that is known
 * @param site the wind at all nodes, if it has several
 * @param layer what the file says of the boundary layer, if its format can
 */
public record WindResource(
    WindClimate climate,
    List<WeibullSector> weibull,
    Optional<double[]> times,
    TimeKind timeKind,
    OptionalDouble height,
    Optional<SiteData> site,
    Optional<LayerFields> layer) {

  /** Holds a climate, with the Weibull sectors that it was swept from, if any. */
  public static WindResource of(WindClimate climate, List<WeibullSector> weibull) {
    return new WindResource(
        climate,
        weibull,
        Optional.empty(),
        TimeKind.NUMBERS,
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /**
   * Sweeps sectors at the nodes of a site. Where the hubs see different winds, that is by the
   * speed-up method.
   */
  public static WindResource of(
      WeibullFields sectors,
      Optional<SectorIntensity> intensity,
      Optional<Terrain> terrain,
      Farm farm) {
    List<WeibullSector> reference = sectors.reference(farm);
    WindClimate swept =
        sectors.nodes().varies()
            ? WindClimate.weibull(reference, sectors)
            : WindClimate.weibull(reference);
    double[] centres = reference.stream().mapToDouble(WeibullSector::direction).toArray();
    return of(
            intensity
                .map(given -> given.addTo(swept, RoseTables.nearestSectors(swept, centres), farm))
                .orElse(swept),
            reference)
        .with(SiteData.of(sectors, intensity, terrain));
  }

  /** Returns the parts of the boundary layer that are in use. */
  public Set<LayerPart> layerInUse() {
    return LayerPart.of(climate.boundaryLayer(), climate.size(), climate::boundaryLayer).keySet();
  }

  /** Returns a copy with another climate. */
  public WindResource with(WindClimate other) {
    return new WindResource(other, weibull, times, timeKind, height, site, layer);
  }

  /** Returns a copy with what its file says of the boundary layer. */
  public WindResource with(LayerFields fields) {
    return new WindResource(climate, weibull, times, timeKind, height, site, Optional.of(fields));
  }

  WindResource at(OptionalDouble otherHeight) {
    return new WindResource(climate, weibull, times, timeKind, otherHeight, site, layer);
  }

  /** Returns a copy with the wind at all nodes, unless it has only one. */
  public WindResource with(SiteData data) {
    return data.nodes().isOneNode()
        ? this
        : new WindResource(climate, weibull, times, timeKind, height, Optional.of(data), layer);
  }

  /** Returns a copy without the heights at which it is not read. */
  public WindResource atOneHeight() {
    WindResource bare =
        new WindResource(climate, weibull, times, timeKind, height, Optional.empty(), layer);
    return site.isEmpty() || height.isEmpty()
        ? this
        : bare.with(site.get().at(height.getAsDouble()));
  }
}
