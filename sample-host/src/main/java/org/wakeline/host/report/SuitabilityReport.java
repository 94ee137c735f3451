package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.study.ClassMargins;
import org.wakeline.host.study.DamageSources;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.Suitability;
import org.wakeline.host.study.TurbulenceClass;

/**
 * The margins to the classes, the causes of damage and the proposed stops, as text, JSON and CSV.
 *
 * @param judged by one method
 * @param stops if a class fails
 */
public record SuitabilityReport(Suitability judged, Optional<StopsReport> stops) {
  /** The fine table of stops, which the command writes. */
  public static final String STOPS = "stops.csv";

  private static final String MARGINS = "class-margins.csv";
  private static final String BY_DIRECTION = "damage-by-direction.csv";
  private static final String BY_NEIGHBOUR = "damage-by-neighbour.csv";

  /** The files that are always written. */
  public static final List<String> FILES = List.of(MARGINS, BY_DIRECTION, BY_NEIGHBOUR);

  /** A neighbour with less of the damage is not listed. */
  private static final double LEAST_SHARE = 0.001;

  private static final int PRINTED_CAUSES = 3;

  /** Returns the name that a table of stops has for one method, where there are both. */
  public static String fileOf(String table, Fatigue.Method method) {
    return table.replace(".csv", "-" + TurbulenceReport.word(method) + ".csv");
  }

  /** Returns what the user should know of the result, and of the stops. */
  public List<Notice> notices() {
    return Stream.concat(
            judged.notices().stream(),
            stops.stream().flatMap(each -> each.simple().stops().notices().stream()))
        .toList();
  }

  /** Prints each turbine's lowest class, and what causes most of its damage. */
  void printCauses(PrintWriter out) {
    DataTable.ofTurbines(farm())
        .text("", "lowest class", this::lowestClass)
        .number("", "decided at", "m/s", 1, turbine -> judged.sources().get(turbine).speed())
        .text(
            "",
            "most damage from degrees",
            turbine -> {
              double[] shares = judged.sources().get(turbine).bySector();
              return firstShares(
                  IntStream.range(0, shares.length)
                      .boxed()
                      .sorted(Comparator.comparingDouble(sector -> -shares[sector]))
                      .map(sector -> Map.entry(Numbers.show(direction(sector)), shares[sector])));
            })
        .text(
            "",
            "from neighbours",
            turbine ->
                firstShares(
                    neighbours(turbine).stream()
                        .map(each -> Map.entry(id(each.turbine()), each.share()))))
        .print(out);
  }

  /** Prints whether the turbines' own classes hold, and the first stops if they do not. */
  void printVerdict(PrintWriter out) {
    if (judged.classes().isEmpty()) {
      return;
    }
    stops.ifPresent(each -> each.print(out));
    out.println();
    out.println(
        Printable.of(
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

  /** Returns sentences on what the stops cost, or nothing if there are none. */
  String cost() {
    return stops.map(StopsReport::cost).orElse("");
  }

  String lowestClass(int turbine) {
    return lowestClass(judged.margins().get(turbine));
  }

  static String lowestClass(ClassMargins margins) {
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
    judged.stops().ifPresent(fine -> json.put("stops", StopsReport.json(fine)));
    stops.ifPresent(simple -> json.put("simple_stops", simple.json()));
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
    record Margin(String id, TurbulenceClass of, double speed, double margin) {}
    out.text(
        MARGINS,
        this.<Margin>ofAllTurbines(
                    turbine ->
                        Arrays.stream(TurbulenceClass.values())
                            .flatMap(
                                each -> {
                                  double[] speeds = judged.margins().get(turbine).speeds();
                                  double[] margins = judged.margins().get(turbine).to(each);
                                  return IntStream.range(0, speeds.length)
                                      .mapToObj(
                                          i ->
                                              new Margin(id(turbine), each, speeds[i], margins[i]));
                                }))
                .data("id", Margin::id)
                .data("class", row -> row.of.toString())
                .data("speed_ms", Margin::speed)
                .data("margin", Margin::margin)
            ::writeCsv);
    record Sector(String id, DamageSources sources, int sector) {}
    out.text(
        BY_DIRECTION,
        this.<Sector>ofAllTurbines(
                    turbine ->
                        IntStream.range(0, DamageSources.SECTORS)
                            .mapToObj(
                                sector ->
                                    new Sector(id(turbine), judged.sources().get(turbine), sector))
                            .filter(row -> row.sources.speed().isPresent()))
                .data("id", Sector::id)
                .data("speed_ms", row -> row.sources.speed())
                .data("direction_deg", row -> direction(row.sector))
                .data("share", row -> row.sources.bySector()[row.sector])
                .data("ambient_share", row -> row.sources.ambientBySector()[row.sector])
            ::writeCsv);
    out.text(
        BY_NEIGHBOUR,
        ofAllTurbines(turbine -> neighbours(turbine).stream().map(each -> Map.entry(turbine, each)))
                .data("id", row -> id(row.getKey()))
                .data("speed_ms", row -> judged.sources().get(row.getKey()).speed())
                .data("neighbour", row -> id(row.getValue().turbine()))
                .data("share", row -> row.getValue().share())
            ::writeCsv);
    stops.ifPresent(each -> each.write(out));
  }

  private <T> DataTable<T> ofAllTurbines(Function<Integer, Stream<T>> rowsOf) {
    return new DataTable<>(() -> IntStream.range(0, farm().size()).boxed().flatMap(rowsOf));
  }

  /** Returns the method's name in JSON. */
  String key() {
    return TurbulenceReport.word(judged.turbulence().fatigue().method());
  }

  String title() {
    return judged.turbulence().fatigue().method() == Fatigue.Method.IEC
        ? "IEC formula"
        : "Wake model";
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
}
