package org.wakeline.host.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.layout.LayoutOptimizer;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.study.LayoutEvaluator;

/** The pictures of an optimised layout. */
final class LayoutFigures {

  private final LayoutReport report;
  private final RunRecord run;
  private final LayoutProblem problem;
  private final LayoutEvaluator.Evaluation before;
  private final LayoutOptimizer.Outcome result;
  private final List<LayoutOptimizer.Outcome> sweep;

  LayoutFigures(LayoutReport report) {
    this.report = report;
    run = report.run();
    problem = report.problem();
    before = report.before();
    result = report.result();
    sweep = report.sweep();
  }

  Figure beforeAndAfter() {
    Site site = problem.plant().site();
    Farm start = problem.plant().farm();
    FarmMap map =
        new FarmMap(
            Stream.concat(
                site.boundaries().stream().flatMap(area -> area.outline().stream()),
                FarmMap.positions(start)),
            1.5 * start.largestDiameter());
    boolean limited = result.limit().isPresent();
    List<LayoutEvaluator.Evaluation> both = List.of(before, result.evaluation());
    List<double[]> values =
        both.stream()
            .map(
                each ->
                    IntStream.range(0, start.size())
                        .mapToDouble(
                            i ->
                                limited
                                    ? each.turbulence().highest(i)
                                    : each.energy().netMwh(i) / 1000)
                        .toArray())
            .toList();
    double[] sorted = values.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    Palette palette = Palette.rising(sorted[0], sorted[sorted.length - 1]);
    List<Panel> panels =
        IntStream.range(0, 2)
            .mapToObj(
                side -> {
                  Panel panel = map.panel(side == 0);
                  site.boundaries()
                      .forEach(
                          area ->
                              panel
                                  .fill(FarmMap.shape(area), new Color(0xEAF1E4))
                                  .outline(FarmMap.shape(area), Pen.solid(Color.GRAY, 1)));
                  site.exclusions()
                      .forEach(
                          area ->
                              panel
                                  .fill(FarmMap.shape(area), new Color(0xD0D0D0))
                                  .outline(FarmMap.shape(area), Pen.GUIDE));
                  Farm farm = side == 0 ? start : result.farm();
                  FarmMap.mark(panel, farm, i -> palette.colours().apply(values.get(side)[i]));
                  markFixed(panel);

                  return panel;
                })
            .toList();
    return run.figure(
            "The layout before and after",
            report.gain()
                + "; "
                + report.constraints()
                + (fixed().isEmpty() ? "" : "; a ring marks a fixed turbine"))
        .maps(
            panels,
            List.of(
                "Before: " + Numbers.fixed(before.energy().netMwh(), 0) + " MWh",
                "After: " + Numbers.fixed(LayoutReport.energy(result), 0) + " MWh"),
            FarmMap.MAX_HEIGHT)
        .colourBar(palette, limited ? "Highest effective intensity" : "Net GWh a year");
  }

  Figure convergence() {
    List<double[]> stairs = new ArrayList<>();
    for (LayoutOptimizer.Step step : report.feasibleSteps()) {
      stairs.add(
          new double[] {
            step.evaluations() / 1e3,
            stairs.isEmpty()
                ? step.bestMwh().orElseThrow() / 1000
                : stairs.get(stairs.size() - 1)[1]
          });
      stairs.add(new double[] {step.evaluations() / 1e3, step.bestMwh().orElseThrow() / 1000});
    }
    double end = result.steps().get(result.steps().size() - 1).evaluations() / 1e3;
    stairs.add(new double[] {end, LayoutReport.energy(result) / 1000});
    double start = before.energy().netMwh() / 1000;
    Panel panel =
        around(
            "Thousands of evaluations",
            DoubleStream.of(0, end),
            "Net GWh a year",
            DoubleStream.concat(
                DoubleStream.of(start), stairs.stream().mapToDouble(point -> point[1])));
    panel
        .line(0, start, end, start, Pen.GUIDE)
        .label(end / 2, start, "start")
        .line(
            stairs.stream().mapToDouble(point -> point[0]).toArray(),
            stairs.stream().mapToDouble(point -> point[1]).toArray(),
            Pen.series(0));
    return run.figure("Best feasible layout so far, on the full climate", report.gain())
        .row(List.of(panel), List.of(""), 1, 320);
  }

  Figure trade() {
    List<LayoutOptimizer.Outcome> met =
        sweep.stream().filter(LayoutOptimizer.Outcome::feasible).toList();
    double[] intensities =
        met.stream().mapToDouble(each -> LayoutReport.highest(each.evaluation())).toArray();
    double[] energies =
        met.stream().mapToDouble(each -> LayoutReport.energy(each) / 1000).toArray();
    double start = before.energy().netMwh() / 1000;
    Panel panel =
        around(
            "Highest effective intensity in the farm",
            DoubleStream.concat(
                Arrays.stream(intensities), DoubleStream.of(LayoutReport.highest(before))),
            "Net GWh a year",
            DoubleStream.concat(Arrays.stream(energies), DoubleStream.of(start)));
    panel
        .line(intensities, energies, Pen.series(0))
        .dot(LayoutReport.highest(before), start, 4.5, Color.WHITE);
    if (Arrays.stream(energies).noneMatch(energy -> energy == start)) {
      panel.label(LayoutReport.highest(before), start, "start");
    }
    // Several limits may share one layout, and the tightest names it.
    IntStream.range(0, met.size())
        .filter(i -> i + 1 == met.size() || energies[i + 1] != energies[i])
        .forEach(
            i ->
                panel
                    .dot(intensities[i], energies[i], 4.5, Palette.line(0))
                    .label(
                        intensities[i],
                        energies[i],
                        (i == 0 ? "no limit" : LayoutReport.limit(met.get(i)))
                            + (energies[i] == start ? ", start" : "")));
    return run.figure(
            "What a turbulence limit costs in energy", TurbulenceReport.describe(problem.fatigue()))
        .row(List.of(panel), List.of(""), 1, 360);
  }

  private List<Turbine> fixed() {
    return result.farm().turbines().stream().filter(Turbine::fixed).toList();
  }

  private void markFixed(Panel panel) {
    double hole = 0.35 * FarmMap.dotRadius(result.farm());
    fixed()
        .forEach(turbine -> panel.dot(turbine.x() / 1000, turbine.y() / 1000, hole, Color.WHITE));
  }

  private static Panel around(
      String acrossLabel, DoubleStream across, String upLabel, DoubleStream up) {
    double[] xs = across.sorted().toArray();
    double[] ys = up.sorted().toArray();
    double width = 0.07 * (xs[xs.length - 1] - xs[0]) + 1e-4;
    double height = 0.1 * (ys[ys.length - 1] - ys[0]) + 1e-4;
    return new Panel(
        acrossLabel,
        Math.max(0, xs[0] - width),
        xs[xs.length - 1] + width,
        upLabel,
        ys[0] - height,
        ys[ys.length - 1] + height);
  }
}
