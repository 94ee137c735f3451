package org.wakeline.host.report;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.WindVariation;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.plot.Raster;

/**
 * A map of the mean wind speed, where it varies over the site.
 *
 * @param plant the turbines and the boundary
 * @param variation its wind
 */
public record ResourceMap(Plant plant, WindVariation variation) {

  /** The file of {@link #write}. */
  public static final String PICTURE = "resource.png";

  private static final int NODES = 240;

  /** Returns the map of a plant, if its wind varies. */
  public static Optional<ResourceMap> of(Plant plant) {
    return plant.climate().variation().map(variation -> new ResourceMap(plant, variation));
  }

  /** Writes the picture. */
  public void write(OutputFolder out, RunRecord run) {
    out.picture(PICTURE, () -> figure(run));
  }

  private Figure figure(RunRecord run) {
    Farm farm = plant.farm();
    double[] atHubs =
        farm.turbines().stream()
            .mapToDouble(turbine -> meanSpeed(turbine.x(), turbine.y(), turbine.type().hubHeight()))
            .toArray();
    DoubleSummaryStatistics hubs = Arrays.stream(atHubs).summaryStatistics();
    String range =
        "At the hubs from %s to %s m/s"
            .formatted(Numbers.fixed(hubs.getMin(), 2), Numbers.fixed(hubs.getMax(), 2));
    double height =
        farm.turbines().stream()
            .mapToDouble(turbine -> turbine.type().hubHeight())
            .average()
            .orElseThrow();
    FarmMap map =
        new FarmMap(
            Stream.concat(
                FarmMap.positions(farm),
                plant.site().boundaries().stream().flatMap(area -> area.outline().stream())),
            4 * farm.largestDiameter());
    double[] eastings = map.eastings(NODES);
    double[] northings = map.northings(NODES);
    double[] speeds = new double[eastings.length * northings.length];
    Arrays.setAll(
        speeds,
        node -> {
          double east = eastings[node / northings.length];
          double north = northings[node % northings.length];
          return !variation.coverage().isOnlyAtTurbines()
                  && variation.coverage().covers(east, north)
              ? meanSpeed(east, north, height)
              : Double.NaN;
        });
    DoubleSummaryStatistics mapped =
        Arrays.stream(speeds).filter(speed -> !Double.isNaN(speed)).summaryStatistics();
    if (!(mapped.getMax() > mapped.getMin())) {
      return FarmMap.dots(
          run.figure("Mean wind speed at each hub", range), farm, atHubs, "", "m/s");
    }
    Palette palette = Palette.rising(mapped.getMin(), mapped.getMax());
    Panel panel =
        map.panel(true)
            .raster(
                new Raster(FarmMap.kilometres(eastings), FarmMap.kilometres(northings), speeds),
                palette);
    plant
        .site()
        .boundaries()
        .forEach(area -> panel.outline(FarmMap.shape(area), Pen.solid(Panel.INK, 1)));
    plant.site().exclusions().forEach(area -> panel.outline(FarmMap.shape(area), Pen.GUIDE));
    FarmMap.mark(panel, farm, turbine -> Color.WHITE);
    return run.figure(
            "Mean wind speed at " + Numbers.show(height, 4) + " m",
            range + (mapped.getCount() < speeds.length ? ". Grey has no data" : ""))
        .maps(List.of(panel), List.of(""), FarmMap.MAX_HEIGHT)
        .colourBar(palette, "m/s");
  }

  private double meanSpeed(double east, double north, double height) {
    return variation.meanSpeed(east, north, height) * plant.climate().speedFactor(height);
  }
}
