package org.wakeline.host.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.wake.Observations;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.Quantity;
import org.wakeline.host.wake.ScaledWake;
import org.wakeline.host.wake.WakeCase;

/** Vertical and lateral profiles through the axis, with any observations laid over them. */
final class ProfileFigure {
  /** In diameters: observations this near a profile's line are drawn on it. */
  private static final double ON_LINE = 0.05;

  private static final int PANELS_A_ROW = 5;

  private final WakeCase wakeCase;
  private final QuantityWords words;
  private final Map<String, Pen> pens;
  private final List<ScaledWake> wakes;
  private final Optional<Observations> observations;
  private final boolean onArcs;
  private final List<Double> distances;
  private final double ground;

  private ProfileFigure(WakeCase wakeCase, Quantity quantity, Map<String, ScaledWake> wakes) {
    this.wakeCase = wakeCase;
    this.wakes = List.copyOf(wakes.values());
    pens = ModelPens.of(wakes.keySet());
    words = QuantityWords.of(quantity);
    observations = wakeCase.observed(quantity);
    onArcs = observations.filter(Observations::onArcs).isPresent();
    distances =
        observations
            .map(observed -> List.copyOf(observed.byDistance().keySet()))
            .orElse(List.of(2.0, 4.0, 6.0, 8.0, 12.0));
    ground = -wakeCase.source().hubHeight() / wakeCase.source().diameter();
  }

  /** Draws the wakes of some models, by label. */
  static Figure of(WakeCase wakeCase, Quantity quantity, Map<String, ScaledWake> wakes) {
    return new ProfileFigure(wakeCase, quantity, wakes).figure();
  }

  private Figure figure() {
    Map<String, Pen> legend = new LinkedHashMap<>(pens);
    observations.ifPresent(observed -> legend.put("observed", Pen.OBSERVED));
    legend.put("blade tips", Pen.GUIDE);
    Figure figure =
        new Figure(
                "Profiles of " + words.name() + " through the axis",
                WakeFigures.describe(wakeCase),
                wakeCase.credit())
            .legend(legend);
    boolean vertical = distances.stream().anyMatch(x -> onLine(x, true).size() > 2);
    boolean lateral = distances.stream().anyMatch(x -> onLine(x, false).size() > 2);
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
    double[][][] curves = new double[distances.size()][wakes.size()][];
    double[] highest = new double[wakes.size()];
    double least = observations.map(observed -> Math.min(0, observed.range().getMin())).orElse(0.0);
    for (int station = 0; station < curves.length; station++) {
      Points points = profile(distances.get(station), line, vertical);
      for (int model = 0; model < wakes.size(); model++) {
        curves[station][model] = wakes.get(model).at(points);
        DoubleSummaryStatistics range = Arrays.stream(curves[station][model]).summaryStatistics();
        highest[model] = Math.max(highest[model], range.getMax());
        least = Math.min(least, range.getMin());
      }
    }
    double top =
        Math.max(
            observations.map(observed -> observed.range().getMax()).orElse(0.0),
            Palette.sharedTop(Arrays.stream(highest)));
    double margin = Math.max(1e-5, 0.06 * (top - least));
    double left = least - margin;
    double right = top + margin;
    int rows = (distances.size() + PANELS_A_ROW - 1) / PANELS_A_ROW;
    int perRow = (distances.size() + rows - 1) / rows;
    for (int first = 0; first < distances.size(); first += perRow) {
      List<Panel> panels = new ArrayList<>();
      List<String> captions = new ArrayList<>();
      for (int i = first; i < Math.min(distances.size(), first + perRow); i++) {
        Panel panel =
            new Panel(
                words.axis(),
                left,
                right,
                i > first ? "" : vertical ? "z / D" : "y / D",
                vertical ? WakeFigures.bottom(ground) : line[0],
                WakeFigures.HALF_WIDTH);
        panel.line(left, 0.5, right, 0.5, Pen.GUIDE).line(left, -0.5, right, -0.5, Pen.GUIDE);
        addObservations(vertical ? panel.ground(ground) : panel, distances.get(i), vertical);
        for (int model = wakes.size() - 1; model >= 0; model--) {
          panel.line(curves[i][model], line, List.copyOf(pens.values()).get(model));
        }
        panels.add(panel);
        captions.add(
            (onArcs && !vertical ? "arc of " : "x = ") + Numbers.show(distances.get(i)) + " D");
      }
      figure.row(panels, captions, perRow, 210);
    }
  }

  /** A lateral profile follows the arc on which the observations lie. */
  private Points profile(double distance, double[] line, boolean vertical) {
    double[] zeros = new double[line.length];
    double[] x = new double[line.length];
    Arrays.setAll(
        x,
        i ->
            onArcs && !vertical
                ? Math.copySign(
                    Math.sqrt(Math.max(0, distance * distance - line[i] * line[i])), distance)
                : distance);
    return new Points(x, vertical ? zeros : line, vertical ? line : zeros);
  }

  private void addObservations(Panel panel, double distance, boolean vertical) {
    for (int i : onLine(distance, vertical)) {
      Observations observed = observations.orElseThrow();
      panel.dot(
          observed.value(i),
          vertical ? observed.points().z(i) : observed.points().y(i),
          2,
          Pen.OBSERVED.colour());
    }
  }

  /** Points of the other profile pass close to this one at the axis, and are left to their own. */
  private List<Integer> onLine(double distance, boolean vertical) {
    List<Integer> found = new ArrayList<>();
    if (observations.isPresent()) {
      Points points = observations.get().points();
      for (int i : observations.get().byDistance().getOrDefault(distance, List.of())) {
        double off = Math.abs(vertical ? points.y(i) : points.z(i));
        if (off <= ON_LINE && off <= Math.abs(vertical ? points.z(i) : points.y(i))) {
          found.add(i);
        }
      }
    }
    return found;
  }
}
