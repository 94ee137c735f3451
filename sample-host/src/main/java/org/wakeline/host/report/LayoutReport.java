package org.wakeline.host.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.layout.LayoutOptimizer;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Site;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;
import org.wakeline.host.text.Numbers;

/**
 * An optimised layout as text, JSON, windIO and pictures.
 *
 * @param run what made it
 * @param problem the start and the constraints
 * @param before the start's energy and turbulence
 * @param result the layout that is returned
 * @param sweep every outcome of a sweep, the one with no limit first, or none
 */
public record LayoutReport(
    RunRecord run,
    LayoutProblem problem,
    LayoutEvaluator.Evaluation before,
    LayoutOptimizer.Outcome result,
    List<LayoutOptimizer.Outcome> sweep) {

  /** The optimised windIO system. */
  public static final String SYSTEM = "optimized.yaml";

  /** Returns the files that {@link #write} may make. */
  public static List<String> files(List<? extends TurbulenceLimit> swept) {
    return Stream.concat(
            Stream.of(SYSTEM, "layout.csv", "convergence.csv", "layout.png", "convergence.png"),
            swept.isEmpty()
                ? Stream.empty()
                : Stream.concat(
                    Stream.of("sweep.csv", "sweep.png", system("none")),
                    swept.stream().map(limit -> system(limit.toString()))))
        .toList();
  }

  /** Prints the positions, any sweep, and the gain. */
  public void print(PrintWriter out) {
    run.print(out);
    TextTable table = new TextTable("turbine", "x m", "y m", "net MWh", "highest effective TI");
    for (int i = 0; i < result.farm().size(); i++) {
      Turbine turbine = result.farm().turbine(i);
      table.row(
          turbine.id(),
          Numbers.fixed(turbine.x(), 3),
          Numbers.fixed(turbine.y(), 3),
          Numbers.fixed(result.evaluation().energy().netMwh(i), 1),
          Numbers.fixed(result.evaluation().turbulence().highest(i), 4));
    }
    table.print(out);
    if (!sweep.isEmpty()) {
      out.println();
      TextTable trade = new TextTable("limit", "met", "net MWh", "highest effective TI");
      sweep.forEach(
          each ->
              trade.row(
                  limit(each),
                  each.feasible() ? "yes" : "NO",
                  Numbers.fixed(energy(each), 1),
                  Numbers.fixed(highest(each.evaluation()), 4)));
      trade.print(out);
    }
    out.println("\nBefore: " + describe(before));
    out.println("After:  " + describe(result.evaluation()) + ", " + gain() + "; " + constraints());
  }

  /** Returns the energy, the positions and any sweep. */
  public Json json() {
    Json json =
        run.json()
            .putAll(json(result))
            .put("ids", result.farm().turbines().stream().map(Turbine::id).toList())
            .put("start_net_mwh", before.energy().netMwh())
            .put("gross_mwh", before.energy().grossMwh())
            .put("min_spacing_D", problem.minSpacing())
            .putAll(TurbulenceReport.json(problem.fatigue()));
    return sweep.isEmpty()
        ? json
        : json.put("sweep", sweep.stream().map(LayoutReport::json).toList());
  }

  /** Writes the system, by way of a function, then the tables and the pictures. */
  public void write(OutputFolder out, Function<Farm, OutputFolder.Content> windIo) {
    out.text(SYSTEM, windIo.apply(result.farm()));
    out.text(
        "layout.csv",
        writer -> {
          Csv csv = new Csv(writer, "id,x,y,type,hub_height");
          for (Turbine turbine : result.farm().turbines()) {
            csv.row(
                turbine.id(),
                turbine.x(),
                turbine.y(),
                turbine.type().name(),
                turbine.type().hubHeight());
          }
        });
    out.text(
        "convergence.csv",
        writer -> {
          Csv csv = new Csv(writer, "evaluations,best_net_mwh");
          for (LayoutOptimizer.Step step : feasibleSteps()) {
            csv.row(step.evaluations(), step.bestMwh().orElseThrow());
          }
        });
    out.picture("layout.png", this::beforeAndAfter);
    out.picture("convergence.png", this::convergence);
    if (!sweep.isEmpty()) {
      sweep.stream()
          .filter(LayoutOptimizer.Outcome::feasible)
          .forEach(each -> out.text(system(limit(each)), windIo.apply(each.farm())));
      out.text(
          "sweep.csv",
          writer -> {
            Csv csv = new Csv(writer, "limit,feasible,net_mwh,max_effective_ti");
            for (LayoutOptimizer.Outcome each : sweep) {
              csv.row(limit(each), each.feasible(), energy(each), highest(each.evaluation()));
            }
          });
      out.picture("sweep.png", this::trade);
    }
  }

  private Figure beforeAndAfter() {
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
                                  .fill(shape(area), new Color(0xEAF1E4))
                                  .outline(shape(area), Pen.solid(Color.GRAY, 1)));
                  site.exclusions()
                      .forEach(
                          area ->
                              panel
                                  .fill(shape(area), new Color(0xD0D0D0))
                                  .outline(shape(area), Pen.GUIDE));
                  Farm farm = side == 0 ? start : result.farm();
                  IntStream.range(0, farm.size())
                      .forEach(
                          i ->
                              panel.dot(
                                  farm.turbine(i).x() / 1000,
                                  farm.turbine(i).y() / 1000,
                                  0.8 * FarmMap.dotRadius(farm),
                                  palette.colours().apply(values.get(side)[i])));
                  return panel;
                })
            .toList();
    return run.figure("The layout before and after", gain() + "; " + constraints())
        .maps(
            panels,
            List.of(
                "Before: " + Numbers.fixed(before.energy().netMwh(), 0) + " MWh",
                "After: " + Numbers.fixed(energy(result), 0) + " MWh"),
            FarmMap.MAX_HEIGHT)
        .colourBar(palette, limited ? "Highest effective intensity" : "Net GWh a year");
  }

  private Figure convergence() {
    List<double[]> stairs = new ArrayList<>();
    for (LayoutOptimizer.Step step : feasibleSteps()) {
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
    stairs.add(new double[] {end, energy(result) / 1000});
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
    return run.figure("Best feasible layout so far, on the full climate", gain())
        .row(List.of(panel), List.of(""), 1, 320);
  }

  private Figure trade() {
    List<LayoutOptimizer.Outcome> met =
        sweep.stream().filter(LayoutOptimizer.Outcome::feasible).toList();
    double[] intensities = met.stream().mapToDouble(each -> highest(each.evaluation())).toArray();
    double[] energies = met.stream().mapToDouble(each -> energy(each) / 1000).toArray();
    double start = before.energy().netMwh() / 1000;
    Panel panel =
        around(
            "Highest effective intensity in the farm",
            DoubleStream.concat(Arrays.stream(intensities), DoubleStream.of(highest(before))),
            "Net GWh a year",
            DoubleStream.concat(Arrays.stream(energies), DoubleStream.of(start)));
    panel
        .line(intensities, energies, Pen.series(0))
        .dot(highest(before), start, 4.5, Color.WHITE)
        .label(highest(before), start, "start");
    // Several limits may share one layout, and the tightest names it.
    IntStream.range(0, met.size())
        .filter(i -> i + 1 == met.size() || energies[i + 1] != energies[i])
        .forEach(
            i ->
                panel
                    .dot(intensities[i], energies[i], 4.5, Palette.line(0))
                    .label(intensities[i], energies[i], i == 0 ? "no limit" : limit(met.get(i))));
    return run.figure(
            "What a turbulence limit costs in energy", TurbulenceReport.describe(problem.fatigue()))
        .row(List.of(panel), List.of(""), 1, 360);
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

  private static Shape shape(Area area) {
    Path2D path = new Path2D.Double();
    List<Area.Point> corners = area.outline();
    path.moveTo(corners.get(0).x() / 1000, corners.get(0).y() / 1000);
    corners.forEach(corner -> path.lineTo(corner.x() / 1000, corner.y() / 1000));
    path.closePath();
    return path;
  }

  private List<LayoutOptimizer.Step> feasibleSteps() {
    return result.steps().stream().filter(step -> step.bestMwh().isPresent()).toList();
  }

  private String gain() {
    double start = before.energy().netMwh();
    return "a change of "
        + Numbers.fixed(start > 0 ? 100 * (energy(result) / start - 1) : 0, 2)
        + " %";
  }

  private String constraints() {
    return "spacing "
        + Numbers.show(problem.minSpacing())
        + " D"
        + result.limit().map(limit -> ", turbulence limit " + limit).orElse("");
  }

  private static String describe(LayoutEvaluator.Evaluation evaluation) {
    return "net "
        + Numbers.fixed(evaluation.energy().netMwh(), 1)
        + " MWh, highest effective intensity "
        + Numbers.fixed(highest(evaluation), 4);
  }

  private static Json json(LayoutOptimizer.Outcome outcome) {
    return new Json()
        .put("net_mwh", energy(outcome))
        .put("x_m", outcome.farm().x())
        .put("y_m", outcome.farm().y())
        .put("max_effective_ti", highest(outcome.evaluation()))
        .put("limit", limit(outcome))
        .put("feasible", outcome.feasible());
  }

  private static double energy(LayoutOptimizer.Outcome outcome) {
    return outcome.evaluation().energy().netMwh();
  }

  private static double highest(LayoutEvaluator.Evaluation evaluation) {
    return IntStream.range(0, evaluation.turbulence().farm().size())
        .mapToDouble(evaluation.turbulence()::highest)
        .max()
        .orElseThrow();
  }

  private static String limit(LayoutOptimizer.Outcome outcome) {
    return outcome.limit().map(Object::toString).orElse("none");
  }

  private static String system(String limit) {
    return "optimized-limit-" + limit + ".yaml";
  }
}
