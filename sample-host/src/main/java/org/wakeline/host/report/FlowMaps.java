package org.wakeline.host.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.solver.FarmFlow;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.study.FlowStudy;

/**
 * Maps of one flow case: north-up at one height, and in a vertical cut along the wind.
 *
 * @param run what made it
 * @param flow the case
 * @param height of the maps, in m
 * @param through the turbine that the cut passes through
 * @param workers the threads
 */
public record FlowMaps(
    RunRecord run, FarmFlow flow, double height, Turbine through, Workers workers) {

  private static final int NODES = 420;

  private enum Mapped {
    SPEED("speed", "Wind speed", "m/s"),
    INTENSITY("intensity", "Streamwise intensity, over the local speed", "Intensity"),
    ADDED_TKE("added-tke", "Added TKE", "m²/s²");

    private final String file;
    private final String title;
    private final String unit;

    Mapped(String file, String title, String unit) {
      this.file = file;
      this.title = title;
      this.unit = unit;
    }

    double of(Reading reading) {
      return switch (this) {
        case SPEED -> reading.sample().speed();
        case INTENSITY -> reading.sample().streamwiseIntensity();
        case ADDED_TKE -> reading.sample().addedTke();
      };
    }

    Raster raster(double[] across, double[] up, List<Reading> samples) {
      return new Raster(across, up, samples.stream().mapToDouble(this::of).toArray());
    }

    /**
     * Intensity soars where the wind all but stops behind a rotor, so its top half per cent is off
     * the scale.
     */
    Palette palette(List<Reading> samples) {
      double[] sorted = samples.stream().mapToDouble(this::of).sorted().toArray();
      double most = sorted[sorted.length - 1];
      return switch (this) {
        case SPEED -> Palette.falling(sorted[0], most);
        case INTENSITY -> Palette.rising(sorted[0], sorted[(int) (0.995 * sorted.length)]);
        case ADDED_TKE -> Palette.signed(sorted[0], most);
      };
    }
  }

  /** Returns the files that {@link #write} makes for a wind. */
  public static List<String> files(Wind wind) {
    return Stream.concat(
            Stream.of("map.csv", "cut.png"),
            Arrays.stream(Mapped.values()).map(quantity -> quantity.file + ".png"))
        .map(name -> file(wind, name))
        .toList();
  }

  /** Writes the values of the maps, the three maps and the cut. */
  public void write(OutputFolder out, Consumer<Notice> notices) {
    FarmMap map = new FarmMap(FarmMap.positions(flow.farm()), 7 * flow.farm().largestDiameter());
    double[] eastings = map.eastings(NODES);
    double[] northings = map.northings(NODES);
    List<Reading> samples =
        sample(
            eastings,
            northings,
            (east, north) -> new FlowStudy.Point(east, north, height),
            notices);
    out.text(file(flow.wind(), "map.csv"), FlowReport.table(samples)::writeCsv);
    for (Mapped quantity : Mapped.values()) {
      out.picture(
          file(flow.wind(), quantity.file + ".png"),
          () -> {
            Palette palette = quantity.palette(samples);
            Panel panel =
                withRotors(
                    map.panel(true)
                        .raster(
                            quantity.raster(
                                FarmMap.kilometres(eastings),
                                FarmMap.kilometres(northings),
                                samples),
                            palette));
            return run.figure(
                    quantity.title + ", at " + Numbers.show(height, 4) + " m",
                    FlowReport.describe(flow.wind()))
                .maps(List.of(panel), List.of(""), FarmMap.MAX_HEIGHT)
                .colourBar(palette, quantity.unit);
          });
    }
    out.picture(file(flow.wind(), "cut.png"), () -> cut(notices));
  }

  private Panel withRotors(Panel panel) {
    for (int place = 0; place < flow.farm().size(); place++) {
      Turbine turbine = flow.farm().turbine(place);
      double heading = Math.toRadians(flow.wind().direction() - flow.yaw(place));
      double east = turbine.type().diameter() / 2 * Math.cos(heading);
      double north = -turbine.type().diameter() / 2 * Math.sin(heading);
      panel.line(
          (turbine.x() + east) / 1000,
          (turbine.y() + north) / 1000,
          (turbine.x() - east) / 1000,
          (turbine.y() - north) / 1000,
          Pen.solid(Panel.INK, 1.8));
    }
    return panel;
  }

  private Figure cut(Consumer<Notice> notices) {
    double diameter = flow.farm().largestDiameter();
    double[] places = flow.farm().turbines().stream().mapToDouble(this::along).sorted().toArray();
    double top =
        flow.farm().types().stream()
            .mapToDouble(type -> type.hubHeight() + 1.5 * type.diameter())
            .max()
            .orElseThrow();
    double[] distances =
        Raster.nodes(
            places[0] - 2 * diameter, places[places.length - 1] + 10 * diameter, 2 * NODES);
    double[] heights = Raster.nodes(top / 160, top, 80);
    List<Reading> samples =
        sample(
            distances,
            heights,
            (distance, up) ->
                new FlowStudy.Point(
                    through.x() + distance * downEast(), through.y() + distance * downNorth(), up),
            notices);
    Figure figure =
        run.figure(
            "Vertical cut along the wind, through turbine " + Printable.of(through.id()),
            FlowReport.describe(flow.wind()) + ". Heights are stretched");
    for (Mapped quantity : Mapped.values()) {
      Palette palette = quantity.palette(samples);
      Panel panel =
          new Panel(
                  "Downstream of that turbine (km)",
                  distances[0] / 1000,
                  distances[distances.length - 1] / 1000,
                  "Height (m)",
                  -top / 30,
                  top)
              .raster(quantity.raster(FarmMap.kilometres(distances), heights, samples), palette)
              .ground(0);
      flow.farm().turbines().stream()
          .filter(turbine -> Math.abs(beside(turbine)) <= turbine.type().diameter() / 2)
          .forEach(
              turbine -> {
                double at = along(turbine) / 1000;
                TurbineType type = turbine.type();
                panel
                    .line(at, 0, at, type.hubHeight(), Pen.solid(Color.GRAY, 1))
                    .line(
                        at,
                        type.hubHeight() - type.diameter() / 2,
                        at,
                        type.hubHeight() + type.diameter() / 2,
                        Pen.ROTOR);
              });
      figure.row(List.of(panel), List.of(quantity.title), 1, 150).colourBar(palette, quantity.unit);
    }
    return figure;
  }

  private List<Reading> sample(
      double[] across,
      double[] up,
      BiFunction<Double, Double, FlowStudy.Point> toPoint,
      Consumer<Notice> notices) {
    List<Reading> samples = new ArrayList<>();
    IntFunction<List<FlowStudy.Point>> column =
        i -> Arrays.stream(up).mapToObj(other -> toPoint.apply(across[i], other)).toList();
    workers.inOrder(
        across.length,
        i ->
            column.apply(i).stream()
                .map(point -> flow.at(point.east(), point.north(), point.height()))
                .toList(),
        (i, values) -> {
          List<FlowStudy.Point> points = column.apply(i);
          IntStream.range(0, up.length)
              .forEach(j -> samples.add(new Reading(points.get(j), values.get(j))));
          flow.noticesAt(values).forEach(notices);
        });
    return samples;
  }

  private double along(Turbine turbine) {
    return (turbine.x() - through.x()) * downEast() + (turbine.y() - through.y()) * downNorth();
  }

  private double beside(Turbine turbine) {
    return (turbine.y() - through.y()) * downEast() - (turbine.x() - through.x()) * downNorth();
  }

  private double downEast() {
    return -Math.sin(Math.toRadians(flow.wind().direction()));
  }

  private double downNorth() {
    return -Math.cos(Math.toRadians(flow.wind().direction()));
  }

  private static String file(Wind wind, String name) {
    return Numbers.show(wind.direction()) + "deg-" + Numbers.show(wind.speed()) + "ms-" + name;
  }
}
