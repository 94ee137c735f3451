package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.layout.LayoutOptimizer;
import org.wakeline.host.layout.LayoutProblem;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.study.AnnualEnergy;
import org.wakeline.host.study.LayoutEvaluator;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * An optimised layout as text, JSON, windIO and pictures.
 *
 * @param run what made it
 * @param problem the start and the constraints
 * @param before the start's energy and turbulence
 * @param result the layout that is returned
 * @param sweep every outcome of a sweep, the one with no limit first, or none
 * @param given the coordinates of the user's files
 */
public record LayoutReport(
    RunRecord run,
    LayoutProblem problem,
    LayoutEvaluator.Evaluation before,
    LayoutOptimizer.Outcome result,
    List<LayoutOptimizer.Outcome> sweep,
    GivenCoordinates given) {

  /** The optimised windIO system. */
  public static final String SYSTEM = "optimized.yaml";

  /**
   * Stands in its place when the turbulence limit was missed, so that it is not taken for a result.
   */
  public static final String CLOSEST = "closest.yaml";

  /** The models, for {@code --models}. */
  public static final String MODELS = "models.yaml";

  private static final String PAGE = "layout.html";

  /** Returns the files that {@link #write} may make. */
  public static List<String> files(List<? extends TurbulenceLimit> swept) {
    return Stream.concat(
            Stream.of(
                SYSTEM,
                CLOSEST,
                MODELS,
                LayoutTables.CSV,
                LayoutTables.GEOJSON,
                ResourceMap.PICTURE,
                "convergence.csv",
                PAGE,
                "layout.png",
                "convergence.png"),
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
    turbines().print(out);
    if (!sweep.isEmpty()) {
      out.println();
      trade().print(out);
    }
    if (result.farm().placesByFarm().size() > 1) {
      out.println();
      farms().print(out);
    }
    out.println("\nEffective intensity: " + TurbulenceReport.describe(problem.fatigue()) + ".");
    out.println("Before: " + describe(before) + brokenLimit());
    out.println("After:  " + describe(result.evaluation()) + "; " + constraints());
    out.println("That is " + gain() + ".");
  }

  /** Returns the energy, the positions and any sweep. */
  public Json json() {
    Json json =
        run.json()
            .putAll(json(result))
            .put("ids", result.farm().turbines().stream().map(Turbine::id).toList())
            .put("start_net_mwh", before.energy().netMwh())
            .put("gross_mwh", before.energy().grossMwh())
            .put("farms", energyOf(result.evaluation()).farms().json())
            .put("min_spacing_D", problem.minSpacing())
            .putAll(TurbulenceReport.json(problem.fatigue()));
    return sweep.isEmpty() ? json : json.put("sweep", sweep.stream().map(this::json).toList());
  }

  /** Writes the system, by way of a function, then the tables and the pictures. */
  public void write(
      OutputFolder out, Function<Farm, OutputFolder.Content> windIo, List<Notice> notices) {
    out.text(result.feasible() ? SYSTEM : CLOSEST, windIo.apply(result.farm()));
    new LayoutTables(result.farm(), given).write(out);
    Plant start = problem.plant();
    ResourceMap.of(new Plant(start.name(), result.farm(), start.climate(), start.site()))
        .ifPresent(map -> map.write(out, run));
    out.text(
        "convergence.csv",
        new DataTable<>(feasibleSteps())
                .data("evaluations", LayoutOptimizer.Step::evaluations)
                .data("best_net_mwh", LayoutOptimizer.Step::bestMwh)
            ::writeCsv);
    out.picture("layout.png", new LayoutFigures(this)::beforeAndAfter);
    out.picture("convergence.png", new LayoutFigures(this)::convergence);
    if (!sweep.isEmpty()) {
      sweep.stream()
          .filter(LayoutOptimizer.Outcome::feasible)
          .forEach(each -> out.text(system(limit(each)), windIo.apply(each.farm())));
      out.text("sweep.csv", trade()::writeCsv);
      out.picture("sweep.png", new LayoutFigures(this)::trade);
    }
    out.text(PAGE, new LayoutPage(this, out.canDraw()).page().notices(notices)::writeTo);
  }

  DataTable<Integer> turbines() {
    boolean degrees = given.georeference().isPresent();
    LayoutTables places = new LayoutTables(result.farm(), given);
    return DataTable.ofTurbines(result.farm())
        .number(
            "",
            degrees ? "latitude" : "x m",
            "",
            degrees ? 8 : 3,
            i -> places.position(result.farm().turbine(i)).get(0))
        .number(
            "",
            degrees ? "longitude" : "y m",
            "",
            degrees ? 8 : 3,
            i -> places.position(result.farm().turbine(i)).get(1))
        .number("", "net", "MWh", 1, i -> result.evaluation().energy().netMwh(i))
        .number("", "highest effective TI", "", 4, result.evaluation().turbulence()::highest);
  }

  DataTable<LayoutOptimizer.Outcome> trade() {
    return new DataTable<>(sweep)
        .text("limit", "limit", LayoutReport::limit)
        .data("feasible", LayoutOptimizer.Outcome::feasible)
        .text("", "met", each -> each.feasible() ? "yes" : "NO")
        .number("net_mwh", "net", "MWh", 1, LayoutReport::energy)
        .number(
            "max_effective_ti", "highest effective TI", "", 4, each -> highest(each.evaluation()));
  }

  DataTable<?> farms() {
    Map<String, AnnualEnergy.Yield> after = energyOf(result.evaluation()).byFarm();
    return new DataTable<>(energyOf(before).byFarm().entrySet())
        .text("", "farm", Map.Entry::getKey)
        .number("", "net MWh before", "", 1, start -> start.getValue().netMwh())
        .number(
            "",
            "net MWh after",
            "",
            1,
            start -> after.getOrDefault(start.getKey(), start.getValue()).netMwh());
  }

  private EnergyReport energyOf(LayoutEvaluator.Evaluation evaluation) {
    return new EnergyReport(run, result.farm(), evaluation.energy(), Optional.empty(), given);
  }

  List<LayoutOptimizer.Step> feasibleSteps() {
    return result.steps().stream().filter(step -> step.bestMwh().isPresent()).toList();
  }

  String gain() {
    double start = before.energy().netMwh();
    return "a change of "
        + Numbers.fixed(start > 0 ? 100 * (energy(result) / start - 1) : 0, 2)
        + " % in net energy";
  }

  /** A start that breaks the limit explains a loss of energy. */
  private String brokenLimit() {
    return result
        .limit()
        .filter(limit -> exceeds(before, limit))
        .map(limit -> "; turbulence limit " + limit + " not met")
        .orElse("");
  }

  private static boolean exceeds(LayoutEvaluator.Evaluation evaluation, TurbulenceLimit limit) {
    List<OptionalDouble> excess = evaluation.turbulence().excess(limit);
    return evaluation.turbulence().farm().ownPlaces().stream()
        .anyMatch(place -> excess.get(place).orElse(0) > 0);
  }

  String constraints() {
    return "spacing "
        + Numbers.show(problem.minSpacing())
        + " D"
        + result
            .limit()
            .map(limit -> ", turbulence limit " + limit + (result.feasible() ? "" : " NOT MET"))
            .orElse("");
  }

  private static String describe(LayoutEvaluator.Evaluation evaluation) {
    return "net "
        + Numbers.fixed(evaluation.energy().netMwh(), 1)
        + " MWh, highest effective intensity "
        + Numbers.fixed(highest(evaluation), 4);
  }

  private Json json(LayoutOptimizer.Outcome outcome) {
    List<Area.Point> places = outcome.farm().turbines().stream().map(given::metres).toList();
    return new Json()
        .put("net_mwh", energy(outcome))
        .put("x_m", places.stream().mapToDouble(Area.Point::x).toArray())
        .put("y_m", places.stream().mapToDouble(Area.Point::y).toArray())
        .putAll(new LayoutTables(outcome.farm(), given).degreesJson())
        .put("max_effective_ti", highest(outcome.evaluation()))
        .put("limit", limit(outcome))
        .put("feasible", outcome.feasible());
  }

  static double energy(LayoutOptimizer.Outcome outcome) {
    return outcome.evaluation().energy().netMwh();
  }

  static double highest(LayoutEvaluator.Evaluation evaluation) {
    return evaluation.turbulence().farm().ownPlaces().stream()
        .mapToDouble(evaluation.turbulence()::highest)
        .max()
        .orElseThrow();
  }

  static String limit(LayoutOptimizer.Outcome outcome) {
    return outcome.limit().map(Object::toString).orElse("none");
  }

  private static String system(String limit) {
    return "optimized-limit-" + limit + ".yaml";
  }
}
