package org.wakeline.host.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.SectorTable;
import org.wakeline.host.plant.SiteTurbulence;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbulenceBins;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;

/**
 * The ambient part of effective turbulence at the turbines of one layout: the terrain factor times
 * the mean intensity and 1.28 deviations. Directions are in degrees, and speeds in m/s at the hub.
 */
final class AmbientIntensity {
  /** The 90 % quantile of a normal distribution, in standard deviations. */
  private static final double QUANTILE = 1.28;

  final List<Notice> notices = new ArrayList<>();

  /** Whether the part inside the sum is just each flow case's own intensity. */
  final boolean isAsSolved;

  private final Fatigue fatigue;
  private final boolean inside;
  private final @Nullable LargeFarm largeFarm;

  // By turbine. Means are there only for a series, whose steps would count the scatter twice.
  private final @Nullable SectorTable[] means;
  private final @Nullable SectorTable[] deviations;
  private final double[] terrainFactors;
  private final double[] shearFactors;

  AmbientIntensity(Farm farm, WindClimate climate, Fatigue fatigue) {
    this.fatigue = fatigue;
    inside = fatigue.deviation() == Fatigue.Deviation.INSIDE;
    largeFarm = fatigue.hasLargeFarmCorrection() ? new LargeFarm(farm) : null;
    means = new SectorTable[farm.size()];
    deviations = new SectorTable[farm.size()];
    terrainFactors = new double[farm.size()];
    Arrays.fill(terrainFactors, fatigue.terrainFactor().orElse(1));
    shearFactors =
        farm.turbines().stream()
            .mapToDouble(turbine -> climate.speedFactor(turbine.type().hubHeight()))
            .toArray();
    boolean representative = inside || fatigue.method() == Fatigue.Method.IEC;
    if (climate.turbulence().isPresent()) {
      takeStations(farm, climate.turbulence().get());
    } else if (representative && climate.isSeries()) {
      binSeries(farm, climate);
    }
    isAsSolved = !representative && Arrays.stream(terrainFactors).allMatch(factor -> factor == 1);
    if (representative && deviations[0] == null && !fatigue.hasAmbientDeviation()) {
      notices.add(
          new Notice(
                  "no deviation",
                  "The ambient intensity has no standard deviation, so its mean stands in for the"
                      + " representative value, which is higher.")
              .advising(
                  "Give it with %s or %s.", Setter.AMBIENT_DEVIATION, Setter.AMBIENT_TURBULENCE));
    }
    if (largeFarm != null) {
      notices.add(largeFarm.notice());
    }
  }

  /** Returns the intensity that wakes add to, from that of a flow case. */
  double inside(int turbine, double direction, double speed, double ofCase) {
    SectorTable binned = means[turbine];
    double mean = binned == null ? ofCase : binned.at(direction, tabled(turbine, speed));
    double raised = largeFarm == null ? mean : largeFarm.raise(turbine, direction, speed, mean);
    return terrainFactors[turbine]
        * (inside ? raised + QUANTILE * deviation(turbine, direction, speed) : raised);
  }

  /** Returns what is added to the result, whose mean over the directions counts. */
  double after(int turbine, double direction, double speed) {
    return inside ? 0 : terrainFactors[turbine] * QUANTILE * deviation(turbine, direction, speed);
  }

  private double deviation(int turbine, double direction, double speed) {
    SectorTable table = deviations[turbine];
    return table == null || fatigue.hasAmbientDeviation()
        ? fatigue.ambientDeviation()
        : table.at(direction, tabled(turbine, speed));
  }

  /** A series is binned as its results are: by whole speeds, before the shear. */
  private double tabled(int turbine, double speed) {
    return means[turbine] == null ? speed : Math.floor(speed / shearFactors[turbine] + 0.5 + 1e-9);
  }

  private void takeStations(Farm farm, SiteTurbulence site) {
    for (int turbine = 0; turbine < farm.size(); turbine++) {
      SiteTurbulence.Station station =
          site.nearest(farm.turbine(turbine).x(), farm.turbine(turbine).y());
      deviations[turbine] = station.deviation();
      terrainFactors[turbine] = fatigue.terrainFactor().orElse(station.terrainFactor());
    }
    List<String> factors =
        Arrays.stream(terrainFactors).sorted().mapToObj(Numbers::show).distinct().toList();
    if (fatigue.terrainFactor().isEmpty() && !factors.equals(List.of("1"))) {
      notices.add(
          new Notice(
                  "terrain factor",
                  "The ambient intensity and its deviation are multiplied by the site's terrain"
                      + " factor: "
                      + Numbers.firstFew(factors)
                      + ".")
              .advising("Replace it with %s.", Setter.TERRAIN_FACTOR));
    }
  }

  private void binSeries(Farm farm, WindClimate series) {
    Optional<WindVariation> variation = series.variation();
    if (variation.isEmpty() && series.uniformIntensity().isPresent()) {
      return;
    }
    boolean layered = series.boundaryLayerVaries() || series.boundaryLayer().veer() != 0;
    boolean alike = variation.isEmpty() && (!layered || farm.types().size() == 1);
    int different = alike ? 1 : farm.size();
    for (int turbine = 0; turbine < different; turbine++) {
      Turbine hub = farm.turbine(turbine);
      double height = hub.type().hubHeight();
      IntFunction<LocalWind> place =
          variation
              .map(wind -> wind.at(hub.x(), hub.y(), height))
              .orElse(step -> LocalWind.uniform(series.probability(step)));
      TurbulenceBins bins =
          new TurbulenceBins(
              series,
              layered
                  ? step -> SpeedBins.withLayer(series, step, height, place.apply(step))
                  : place);
      means[turbine] = bins.mean();
      deviations[turbine] = bins.deviation();
      if (turbine == 0) {
        notices.add(bins.notice());
      }
    }
    Arrays.fill(means, different, means.length, means[0]);
    Arrays.fill(deviations, different, deviations.length, deviations[0]);
  }
}
