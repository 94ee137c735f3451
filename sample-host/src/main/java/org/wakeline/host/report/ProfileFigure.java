package org.wakeline.host.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.text.Numbers;
import org.wakeline.host.wake.Observations;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.ScaledWake;
import org.wakeline.host.wake.WakeCase;

/**
 * Vertical and lateral profiles of added TKE through the axis, with any observations laid over
 * them.
 */
public final class ProfileFigure {

  /** In diameters: observations this near a profile's line are drawn on it. */
  private static final double ON_LINE = 0.05;

  private static final int PANELS_A_ROW = 5;

  private final WakeCase wakeCase;
  private final Map<String, ScaledWake> wakes;
  private final SortedMap<Double, List<Integer>> stations;
  private final double ground;

  private ProfileFigure(WakeCase wakeCase, Map<String, ScaledWake> wakes) {
    this.wakeCase = wakeCase;
    this.wakes = wakes;
    this.stations = wakeCase.observations().map(Observations::byDistance).orElseGet(TreeMap::new);
    if (stations.isEmpty()) {
      DoubleStream.of(2, 4, 6, 8, 12).forEach(x -> stations.put(x, List.of()));
    }
    this.ground = -wakeCase.source().hubHeight() / wakeCase.source().diameter();
  }

  /** Draws the wakes of some models, by label. */
  public static Figure of(WakeCase wakeCase, Map<String, ScaledWake> wakes) {
    return new ProfileFigure(wakeCase, wakes).figure();
  }

  private Figure figure() {
    Map<String, Pen> legend = new LinkedHashMap<>();
    wakes.keySet().forEach(label -> legend.put(label, Pen.series(legend.size())));
    wakeCase.observations().ifPresent(observed -> legend.put("observed", Pen.OBSERVED));
    legend.put("blade tips", Pen.GUIDE);
    Figure figure =
        new Figure(
                "Profiles of added TKE through the axis",
                WakeFigures.describe(wakeCase),
                wakeCase.credit())
            .legend(legend);
    boolean vertical =
        stations.values().stream().anyMatch(points -> onLine(points, true).size() > 2);
    boolean lateral =
        stations.values().stream().anyMatch(points -> onLine(points, false).size() > 2);
    if (vertical || !lateral) {
      addRows(figure, true);
    }
    if (lateral || !vertical) {
      addRows(figure, false);
    }
    return figure;
  }

  private void addRows(Figure figure, boolean vertical) {
    double[] line =
        Raster.nodes(
            vertical ? Math.max(ground, -WakeFigures.HALF_WIDTH) : -WakeFigures.HALF_WIDTH,
            WakeFigures.HALF_WIDTH,
            151);
    List<Double> distances = List.copyOf(stations.keySet());
    List<List<double[]>> curves =
        distances.stream()
            .map(
                x -> wakes.values().stream().map(wake -> profile(wake, x, line, vertical)).toList())
            .toList();
    double[] all =
        DoubleStream.concat(
                curves.stream().flatMap(List::stream).flatMapToDouble(Arrays::stream),
                wakeCase.observations().stream()
                    .flatMapToDouble(
                        observed ->
                            IntStream.range(0, observed.points().size())
                                .mapToDouble(observed::addedTke)))
            .sorted()
            .toArray();
    double observedTop =
        wakeCase.observations().stream()
            .flatMapToDouble(
                observed ->
                    IntStream.range(0, observed.points().size()).mapToDouble(observed::addedTke))
            .max()
            .orElse(0);
    double top =
        Math.max(
            observedTop,
            Palette.sharedTop(
                IntStream.range(0, wakes.size())
                    .mapToDouble(
                        model ->
                            curves.stream()
                                .flatMapToDouble(station -> Arrays.stream(station.get(model)))
                                .max()
                                .orElseThrow())));
    double margin = Math.max(1e-5, 0.06 * (top - all[0]));
    double left = Math.min(0, all[0]) - margin;
    double right = Math.max(0, top) + margin;
    int rows = (distances.size() + PANELS_A_ROW - 1) / PANELS_A_ROW;
    int perRow = (distances.size() + rows - 1) / rows;
    for (int first = 0; first < distances.size(); first += perRow) {
      List<Panel> panels = new ArrayList<>();
      List<String> captions = new ArrayList<>();
      for (int i = first; i < Math.min(distances.size(), first + perRow); i++) {
        Panel panel =
            new Panel(
                WakeFigures.TKE_LABEL,
                left,
                right,
                i > first ? "" : vertical ? "z / D" : "y / D",
                vertical ? WakeFigures.bottom(ground) : line[0],
                WakeFigures.HALF_WIDTH);
        panel.line(left, 0.5, right, 0.5, Pen.GUIDE).line(left, -0.5, right, -0.5, Pen.GUIDE);
        addObservations(vertical ? panel.ground(ground) : panel, distances.get(i), vertical);
        for (int model = wakes.size() - 1; model >= 0; model--) {
          panel.line(curves.get(i).get(model), line, Pen.series(model));
        }
        panels.add(panel);
        captions.add("x = " + Numbers.show(distances.get(i)) + " D");
      }
      figure.row(panels, captions, perRow, 210);
    }
  }

  private static double[] profile(ScaledWake wake, double x, double[] line, boolean vertical) {
    return wake.at(
        Points.grid(
            new double[] {x}, vertical ? new double[1] : line, vertical ? line : new double[1]));
  }

  private void addObservations(Panel panel, double x, boolean vertical) {
    wakeCase
        .observations()
        .ifPresent(
            observed ->
                onLine(stations.getOrDefault(x, List.of()), vertical)
                    .forEach(
                        i ->
                            panel.dot(
                                observed.addedTke(i),
                                vertical ? observed.points().z(i) : observed.points().y(i),
                                2,
                                Pen.OBSERVED.colour())));
  }

  /** Points of the other profile pass close to this one at the axis, and are left to their own. */
  private List<Integer> onLine(List<Integer> indices, boolean vertical) {
    return wakeCase
        .observations()
        .map(Observations::points)
        .map(
            points ->
                indices.stream()
                    .filter(
                        i -> {
                          double off = Math.abs(vertical ? points.y(i) : points.z(i));
                          return off <= ON_LINE
                              && off <= Math.abs(vertical ? points.z(i) : points.y(i));
                        })
                    .toList())
        .orElse(List.of());
  }
}
