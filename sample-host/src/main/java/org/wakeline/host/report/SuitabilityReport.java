package org.wakeline.host.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.SectorManagement;
import org.wakeline.host.study.ClassMargins;
import org.wakeline.host.study.DamageSources;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.SectorStops;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;
import org.wakeline.host.text.Csv;

/**
 * The margins to the classes, the causes of damage and the proposed stops, as text, JSON and CSV.
 *
 * @param judged by one method
 */
public record SuitabilityReport(Suitability judged) {
  /** The table of stops, which the command writes. */
  public static final String STOPS = "stops.csv";

  private static final String MARGINS = "class-margins.csv";
  private static final String BY_DIRECTION = "damage-by-direction.csv";
  private static final String BY_NEIGHBOUR = "damage-by-neighbour.csv";

  /** The files that are always written. */
  public static final List<String> FILES = List.of(MARGINS, BY_DIRECTION, BY_NEIGHBOUR);

  /** A neighbour with less of the damage is not listed. */
  private static final double LEAST_SHARE = 0.001;

  private static final int PRINTED_CAUSES = 3;
  private static final int PRINTED_STOPS = 20;

  /** Returns the name of one method's table of stops, where there are both. */
  public static String stopsFile(Fatigue.Method method) {
    return "stops-" + TurbulenceReport.word(method) + ".csv";
  }

  /** Prints each turbine's lowest class, and what causes most of its damage. */
  void printCauses(PrintWriter out) {
    TextTable table =
        new TextTable(
            "turbine",
            "lowest class",
            "decided at m/s",
            "most damage from degrees",
            "from neighbours");
    for (int turbine = 0; turbine < farm().size(); turbine++) {
      DamageSources sources = judged.sources().get(turbine);
      double[] shares = sources.bySector();
      table.row(
          id(turbine),
          lowestClass(turbine),
          sources.speed().stream()
              .mapToObj(speed -> Numbers.fixed(speed, 1))
              .findFirst()
              .orElse(""),
          firstShares(
              IntStream.range(0, shares.length)
                  .boxed()
                  .sorted(Comparator.comparingDouble(sector -> -shares[sector]))
                  .map(sector -> Map.entry(Numbers.show(direction(sector)), shares[sector]))),
          firstShares(
              neighbours(turbine).stream()
                  .map(each -> Map.entry(id(each.turbine()), each.share()))));
    }
    table.print(out);
  }

  /** Prints whether the turbines' own classes hold, and the first stops if they do not. */
  void printVerdict(PrintWriter out) {
    if (judged.classes().isEmpty()) {
      return;
    }
    judged
        .stops()
        .ifPresent(
            stops -> {
              out.println();
              TextTable.of(stopRows().stream().limit(PRINTED_STOPS + 1).toList()).print(out);
              if (stops.rules().size() > PRINTED_STOPS) {
                out.println(
                    "... and "
                        + (stops.rules().size() - PRINTED_STOPS)
                        + " more. --out writes them all to "
                        + STOPS
                        + ".");
              }
            });
    out.println();
    out.println(
        TextTable.printable(
            verdict()
                + (judged.failing().isEmpty()
                    ? "."
                    : ": " + Numbers.firstFew(ids(judged.failing())) + ". " + cost())));
  }

  /** Returns a sentence on the turbines' own classes, without its full stop. */
  String verdict() {
    List<TurbulenceClass> given = judged.classes().values().stream().distinct().toList();
    String name = given.size() == 1 ? "Class " + given.get(0) : "Their own class";
    int all = judged.classes().size();
    if (!judged.failing().isEmpty()) {
      return "%s fails at %s of %s turbines".formatted(name, judged.failing().size(), all);
    }
    List<Integer> unchecked = unchecked(judged.classes().keySet().stream());
    if (unchecked.isEmpty()) {
      return "%s holds at %s of %s turbines".formatted(name, all, all);
    }
    return "%s is not checked at %s of %s turbines, since %s"
        .formatted(name, unchecked.size(), all, whyUnchecked(unchecked));
  }

  /** Returns those of some turbines at which no class can be said to hold. */
  List<Integer> unchecked(Stream<Integer> turbines) {
    return turbines.filter(turbine -> !judged.margins().get(turbine).isChecked()).sorted().toList();
  }

  /** Returns the reason for some of those. */
  String whyUnchecked(List<Integer> turbines) {
    return turbines.stream()
        .map(
            turbine ->
                judged.margins().get(turbine).speeds().length == 0
                    ? "the climate has no such speed"
                    : "a wake is nearer than the model was validated for")
        .distinct()
        .collect(Collectors.joining(", or "));
  }

  /** Returns a sentence on the least margin of any turbine to its class, if there is one. */
  String closest() {
    ToDoubleFunction<Integer> least =
        turbine ->
            judged
                .margins()
                .get(turbine)
                .least(Objects.requireNonNull(judged.classes().get(turbine)))
                .orElse(Double.POSITIVE_INFINITY);
    return judged.classes().keySet().stream()
        .filter(
            turbine ->
                judged.margins().get(turbine).isChecked() || least.applyAsDouble(turbine) < 0)
        .sorted()
        .min(Comparator.comparingDouble(least))
        .filter(turbine -> Double.isFinite(least.applyAsDouble(turbine)))
        .map(
            turbine ->
                "The least margin is %s, at turbine %s."
                    .formatted(Numbers.fixed(least.applyAsDouble(turbine), 4), id(turbine)))
        .orElse("");
  }

  /** Returns a sentence on what the stops cost, or nothing if there are none. */
  String cost() {
    return judged
        .stops()
        .map(
            stops ->
                "The proposed stops (%s) cost %s MWh a year, or %s %% of the net energy."
                    .formatted(
                        stops.rules().size(),
                        Numbers.fixed(stops.costMwh(), 1),
                        Numbers.fixed(costPercent(stops), 2)))
        .orElse("");
  }

  /** Returns a header, and a row for each proposed stop. */
  List<List<String>> stopRows() {
    return Stream.concat(
            Stream.of(List.of("stop", "from degrees", "to degrees", "from m/s", "to m/s")),
            judged.stops().stream()
                .flatMap(stops -> stops.rules().stream())
                .map(
                    rule ->
                        List.of(
                            id(rule.turbine()),
                            Numbers.show(rule.fromDirection()),
                            Numbers.show(rule.toDirection()),
                            Numbers.show(rule.fromSpeed()),
                            Double.isFinite(rule.toSpeed()) ? Numbers.show(rule.toSpeed()) : "")))
        .toList();
  }

  String lowestClass(int turbine) {
    ClassMargins margins = judged.margins().get(turbine);
    return margins
        .lowestClass()
        .map(TurbulenceClass::toString)
        .orElse(margins.fails(TurbulenceClass.A_PLUS) ? "none" : "not checked");
  }

  List<String> ids(List<Integer> places) {
    return places.stream().map(this::id).toList();
  }

  /** Returns the turbines that fail their own class, and the stops. */
  Json json() {
    Json json = new Json();
    if (!judged.classes().isEmpty()) {
      json.put("failing", ids(judged.failing()))
          .put("not_checked", ids(unchecked(judged.classes().keySet().stream())));
    }
    judged
        .stops()
        .ifPresent(
            stops ->
                json.put(
                    "stops",
                    new Json()
                        .put("cost_mwh", stops.costMwh())
                        .put("cost_percent", costPercent(stops))
                        .put("net_mwh", stops.netMwh())
                        .put(
                            "rules",
                            Json.list(stops.rules().size(), i -> json(stops.rules().get(i))))));
    return json;
  }

  /** Returns one turbine's margins and sources. */
  Json json(int turbine) {
    ClassMargins margins = judged.margins().get(turbine);
    DamageSources sources = judged.sources().get(turbine);
    Json byClass = new Json();
    Arrays.stream(TurbulenceClass.values())
        .forEach(each -> byClass.put(each.toString(), margins.to(each)));
    Json damage = new Json();
    sources.speed().ifPresent(speed -> damage.put("speed_ms", speed));
    Json json = new Json();
    Optional.ofNullable(judged.classes().get(turbine))
        .ifPresent(own -> json.put("class", own.toString()));
    return json.put("lowest_class", lowestClass(turbine))
        .put("checked_speed_ms", margins.speeds())
        .put("margins", byClass)
        .put(
            "damage",
            damage
                .put("by_direction", sources.bySector())
                .put("ambient_by_direction", sources.ambientBySector())
                .put(
                    "neighbours",
                    neighbours(turbine).stream()
                        .map(
                            each ->
                                new Json().put("id", id(each.turbine())).put("share", each.share()))
                        .toList()));
  }

  void write(OutputFolder out) {
    out.text(
        MARGINS,
        writer -> {
          Csv csv = new Csv(writer, "id,class,speed_ms,margin");
          for (int turbine = 0; turbine < farm().size(); turbine++) {
            double[] speeds = judged.margins().get(turbine).speeds();
            for (TurbulenceClass each : TurbulenceClass.values()) {
              double[] margins = judged.margins().get(turbine).to(each);
              for (int i = 0; i < speeds.length; i++) {
                csv.row(id(turbine), each.toString(), speeds[i], margins[i]);
              }
            }
          }
        });
    out.text(BY_DIRECTION, this::writeDirections);
    out.text(
        BY_NEIGHBOUR,
        writer -> {
          Csv csv = new Csv(writer, "id,speed_ms,neighbour,share");
          for (int turbine = 0; turbine < farm().size(); turbine++) {
            for (DamageSources.Neighbour each : neighbours(turbine)) {
              csv.row(
                  id(turbine),
                  judged.sources().get(turbine).speed().orElseThrow(),
                  id(each.turbine()),
                  each.share());
            }
          }
        });
  }

  private void writeDirections(Writer writer) throws IOException {
    Csv csv = new Csv(writer, "id,speed_ms,direction_deg,share,ambient_share");
    for (int turbine = 0; turbine < farm().size(); turbine++) {
      DamageSources sources = judged.sources().get(turbine);
      double[] shares = sources.bySector();
      double[] ambient = sources.ambientBySector();
      for (int sector = 0; sector < shares.length && sources.speed().isPresent(); sector++) {
        csv.row(
            id(turbine),
            sources.speed().getAsDouble(),
            direction(sector),
            shares[sector],
            ambient[sector]);
      }
    }
  }

  private Json json(SectorManagement.Rule rule) {
    Json json =
        new Json()
            .put("turbine", id(rule.turbine()))
            .put("direction_from", rule.fromDirection())
            .put("direction_to", rule.toDirection())
            .put("speed_from", rule.fromSpeed());
    return Double.isFinite(rule.toSpeed()) ? json.put("speed_to", rule.toSpeed()) : json;
  }

  private List<DamageSources.Neighbour> neighbours(int turbine) {
    return judged.sources().get(turbine).neighbours().stream()
        .filter(each -> each.share() >= LEAST_SHARE)
        .toList();
  }

  private Farm farm() {
    return judged.turbulence().farm();
  }

  private String id(int turbine) {
    return farm().turbine(turbine).id();
  }

  private static String firstShares(Stream<Map.Entry<String, Double>> shares) {
    return shares
        .filter(each -> each.getValue() >= 0.005)
        .limit(PRINTED_CAUSES)
        .map(each -> each.getKey() + " (" + Numbers.fixed(100 * each.getValue(), 0) + " %)")
        .collect(Collectors.joining(", "));
  }

  private static double direction(int sector) {
    return 360.0 * sector / DamageSources.SECTORS;
  }

  private static double costPercent(SectorStops stops) {
    return stops.netMwhBefore() > 0 ? 100 * stops.costMwh() / stops.netMwhBefore() : 0;
  }
}
