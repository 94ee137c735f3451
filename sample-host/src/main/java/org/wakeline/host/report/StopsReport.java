package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.study.Controller;
import org.wakeline.host.study.SectorStops;
import org.wakeline.host.study.SimpleStops;
import org.wakeline.host.study.Suitability;

/**
 * Simple stops, and what their simplicity costs.
 *
 * @param failing the results of the methods that they serve
 * @param simple the stops
 */
public record StopsReport(List<Suitability> failing, SimpleStops simple) {
  /** The rules, for {@code --sector-management}. */
  public static final String RULES = "stops-simple.csv";

  /** The sums of each turbine. */
  public static final String BY_TURBINE = "stops-by-turbine.csv";

  private static final int PRINTED_RULES = 20;

  /** Writes the sums of each turbine. */
  public void write(OutputFolder out) {
    out.text(BY_TURBINE, byTurbine()::writeCsv);
  }

  void print(PrintWriter out) {
    out.println();
    out.println(limits());
    byTurbine().print(out);
    out.println();
    rules(simple.stops()).printFirst(PRINTED_RULES, RULES, out);
  }

  Json json() {
    return json(simple.stops())
        .put("max_rules", simple.controller().maxRules())
        .put("min_sector_deg", simple.controller().minSector())
        .put("vane_error_deg", simple.controller().vaneError())
        .put("turbines", byTurbine().json());
  }

  static Json json(SectorStops stops) {
    return new Json()
        .put("cost_mwh", stops.costMwh())
        .put("cost_percent", costPercent(stops))
        .put("net_mwh", stops.netMwh())
        .put("rules", rules(stops).json());
  }

  void addTo(Section part) {
    part.lead(cost())
        .paragraph(
            limits()
                + " The file %s beside this report holds them for --sector-management. No other figure here includes them."
                    .formatted(RULES))
        .table("Stops by turbine", byTurbine())
        .note(
            "A turbine may stop to spare a neighbour from its wake. One with a negative loss gains"
                + " from the stops of others.")
        .heading("The rules")
        .table("The simple stops", rules(simple.stops()), "rules");
  }

  /** Returns sentences on the cost, beside that of the fine table if there is just one. */
  String cost() {
    String own =
        "The simple stops%s cost %s."
            .formatted(
                failing.size() > 1 ? ", which serve both methods," : "", cost(simple.stops()));
    SectorStops fine = failing.get(0).stops().orElseThrow();
    return failing.size() > 1
        ? own
        : own
            + " They have %s. Finer stops, with %s and no margin, would cost %s."
                .formatted(ruleCount(simple.stops()), ruleCount(fine), cost(fine));
  }

  private static String ruleCount(SectorStops stops) {
    return stops.rules().size() + (stops.rules().size() == 1 ? " rule" : " rules");
  }

  static String cost(SectorStops stops) {
    return "%s MWh a year, or %s %% of the net energy%s"
        .formatted(
            Numbers.fixed(stops.costMwh(), 1),
            Numbers.fixed(costPercent(stops), 2),
            stops.turbulence().farm().hasNeighbours() ? " with the neighbours'" : "");
  }

  static DataTable<SectorManagement.Rule> rules(SectorStops stops) {
    return new DataTable<>(stops.rules())
        .text("turbine", "stop", rule -> stops.turbulence().farm().turbine(rule.turbine()).id())
        .text("direction_from", "from degrees", SectorManagement.Rule::fromDirection)
        .text("direction_to", "to degrees", SectorManagement.Rule::toDirection)
        .text("speed_from", "from m/s", SectorManagement.Rule::fromSpeed)
        .text("speed_to", "to m/s", rule -> Optional.of(rule.toSpeed()).filter(Double::isFinite));
  }

  private String limits() {
    Controller controller = simple.controller();
    return "Simple stops have at most %s rules for a turbine, none narrower than %s degrees, and allow for a vane that is off by %s degrees."
        .formatted(
            controller.maxRules(),
            Numbers.show(controller.minSector()),
            Numbers.show(controller.vaneError()));
  }

  private DataTable<Integer> byTurbine() {
    Farm farm = simple.stops().turbulence().farm();
    Map<Integer, Long> counts =
        simple.stops().rules().stream()
            .collect(Collectors.groupingBy(SectorManagement.Rule::turbine, Collectors.counting()));
    return new DataTable<>(new TreeSet<>(failing.get(0).classes().keySet()))
        .text("id", "turbine", place -> farm.turbine(place).id())
        .text("rules", "rules", place -> counts.getOrDefault(place, 0L))
        .number("hours", "hours a year", "", 0, simple.hours()::get)
        .number("lost_mwh", "lost", "MWh", 1, simple.lostMwh()::get)
        .text(
            "class_without_stops",
            "class that needs no stop",
            place ->
                SuitabilityReport.lowestClass(
                    failing.stream()
                        .map(each -> each.margins().get(place))
                        .max(Comparator.comparingLong(Advice::classesFailed))
                        .orElseThrow()));
  }

  private static double costPercent(SectorStops stops) {
    return stops.netMwhBefore() > 0 ? 100 * stops.costMwh() / stops.netMwhBefore() : 0;
  }
}
