package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.plot.Pen;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.Fatigue;
import org.wakeline.host.study.TurbulenceClass;

/** Effective turbulence against the class curves, as text, JSON, CSV and pictures. */
public final class TurbulenceReport {

  /** The files of {@link #write}. */
  public static final List<String> FILES =
      List.of(
          "effective-turbulence.csv", "effective-turbulence.png", "effective-turbulence-map.png");

  private final RunRecord run;
  private final Fatigue fatigue;
  private final EffectiveTurbulence result;
  private final Farm farm;
  private final SuitabilityReport suitability;
  private final Map<TurbulenceClass, List<OptionalDouble>> excess =
      new EnumMap<>(TurbulenceClass.class);

  /** Checks each turbine against each class. */
  public TurbulenceReport(RunRecord run, SuitabilityReport suitability) {
    this.run = run;
    result = suitability.judged().turbulence();
    fatigue = result.fatigue();
    farm = result.farm();
    this.suitability = suitability;
    Arrays.stream(TurbulenceClass.values()).forEach(each -> excess.put(each, result.excess(each)));
  }

  /** Prints each turbine's highest value, then those that exceed each class. */
  public void print(PrintWriter out) {
    run.print(out);
    DataTable.ofTurbines(farm)
        .number(
            "",
            "highest effective TI",
            "",
            4,
            i -> highest(i).<Object>map(Point::intensity).orElse("never runs"))
        .number("", "at", "m/s", 1, i -> highest(i).map(Point::speed))
        .text("", "exceeds class", this::exceeded)
        .print(out);
    out.println();
    suitability.printCauses(out);
    out.println("\n" + describe(fatigue) + ".");
    out.println(
        "Classes are checked from 0.6 times the rated speed to cut-out. This is no check of"
            + " conformance to IEC 61400-1.");
    List<Integer> unchecked = suitability.unchecked(IntStream.range(0, farm.size()).boxed());
    String unexceeded =
        unchecked.isEmpty()
            ? "no turbine exceeds it"
            : "not checked at %s, since %s"
                .formatted(
                    Numbers.firstFew(suitability.ids(unchecked)),
                    suitability.whyUnchecked(unchecked));
    for (TurbulenceClass each : excess.keySet()) {
      out.println(
          Printable.of(
              "Class "
                  + each
                  + ": "
                  + (above(each).isEmpty()
                      ? unexceeded
                      : "exceeded by " + String.join(", ", above(each)))));
    }
    advice().forEach(out::println);
    suitability.printVerdict(out);
  }

  /** Returns the caveats that matter most. */
  public List<String> advice() {
    return fatigue.method() == Fatigue.Method.WAKES
        ? Advice.ofFitted(run.models())
        : fatigue.hasLargeFarmCorrection()
            ? List.of()
            : List.of(
                Advice.LARGE_FARM_OFF
                    + " Deep inside a farm, --large-farm may raise the class and the cost of stops"
                    + " by far.");
  }

  /** One turbine's effective intensity at one speed. */
  private record Point(String id, double speed, double intensity) {}

  private Stream<Point> curve(int turbine) {
    double[] speeds = result.speeds(turbine);
    double[] values = result.intensities(turbine);
    return IntStream.range(0, speeds.length)
        .mapToObj(i -> new Point(farm.turbine(turbine).id(), speeds[i], values[i]));
  }

  private Optional<Point> highest(int turbine) {
    return curve(turbine).max(Comparator.comparingDouble(Point::intensity));
  }

  /** Returns each turbine's values, and those that exceed each class. */
  public Json json() {
    Json classes = new Json();
    excess.keySet().forEach(each -> classes.put(each.toString(), above(each)));
    return json(fatigue)
        .put("exceeding", classes)
        .putAll(suitability.json())
        .put(
            "turbines",
            Json.list(
                farm.size(),
                i ->
                    new Json()
                        .put("id", farm.turbine(i).id())
                        .put("speed_ms", result.speeds(i))
                        .put("effective_ti", result.intensities(i))
                        .put("exceeds", exceeded(i))
                        .putAll(suitability.json(i))));
  }

  /** Writes the tables, the curves and a map. */
  public void write(OutputFolder out) {
    suitability.write(out);
    out.text(
        "effective-turbulence.csv",
        new DataTable<Point>(() -> IntStream.range(0, farm.size()).boxed().flatMap(this::curve))
                .data("id", Point::id)
                .data("speed_ms", Point::speed)
                .data("effective_ti", Point::intensity)
            ::writeCsv);
    out.picture("effective-turbulence.png", this::curves);
    out.picture(
        "effective-turbulence-map.png",
        () ->
            FarmMap.dots(
                run.figure("Highest effective turbulence of each turbine", describe(fatigue)),
                farm,
                IntStream.range(0, farm.size()).mapToDouble(result::highest).toArray(),
                "",
                "Effective intensity"));
  }

  static String describe(Fatigue fatigue) {
    boolean inside = fatigue.deviation() == Fatigue.Deviation.INSIDE;
    return "Woehler exponent "
        + Numbers.show(fatigue.woehlerExponent())
        + (fatigue.method() == Fatigue.Method.IEC
            ? ", formula of IEC 61400-1"
            : fatigue.rotor() == Fatigue.Rotor.MEAN ? ", rotor mean" : ", worst point of the rotor")
        + (fatigue.ambientDeviation() > 0
            ? ", plus 1.28 x "
                + Numbers.show(fatigue.ambientDeviation())
                + (inside ? " inside the sum" : "")
            : "")
        + (fatigue.terrainFactor().isPresent()
            ? ", terrain factor " + Numbers.show(fatigue.terrainFactor().getAsDouble())
            : "")
        + (fatigue.hasLargeFarmCorrection() ? ", large farm" : "");
  }

  static Json json(Fatigue fatigue) {
    Json json =
        new Json()
            .put("method", word(fatigue.method()))
            .put("woehler", fatigue.woehlerExponent())
            .put("rotor", word(fatigue.rotor()))
            .put("ti_std", fatigue.ambientDeviation())
            .put("deviation", word(fatigue.deviation()))
            .put("large_farm", fatigue.hasLargeFarmCorrection());
    fatigue.terrainFactor().ifPresent(factor -> json.put("terrain_factor", factor));
    return json;
  }

  /** Returns a choice as the command line has it. */
  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private Figure curves() {
    int worst =
        IntStream.range(0, farm.size())
            .reduce((a, b) -> result.highest(b) > result.highest(a) ? b : a)
            .orElseThrow();
    double fastest =
        IntStream.range(0, farm.size())
                .mapToObj(result::speeds)
                .flatMapToDouble(Arrays::stream)
                .reduce(24, Math::max)
            + 1;
    Panel panel =
        new Panel(
            "Undisturbed hub speed (m/s)",
            2,
            fastest,
            "Effective streamwise intensity",
            0,
            Math.max(0.32, 1.1 * result.highest(worst)));
    Map<String, Pen> legend = new LinkedHashMap<>();
    legend.put("each turbine", Pen.FAINT);
    legend.put("highest: " + Printable.of(farm.turbine(worst).id()), Pen.series(0));
    IntStream.range(0, farm.size()).forEach(turbine -> draw(panel, turbine, Pen.FAINT));
    double[] speeds = Raster.nodes(2, fastest, 120);
    for (TurbulenceClass each : TurbulenceClass.values()) {
      Pen pen = new Pen(Palette.line(legend.size() - 1), 1.5, true);
      legend.put("class " + each, pen);
      panel.line(speeds, Arrays.stream(speeds).map(each::intensity).toArray(), pen);
    }
    double from = 0.6 * farm.turbine(worst).type().ratedSpeed();
    draw(
        panel.line(from, 0, from, 10, Pen.GUIDE).label(from, 0, "classes are checked from here on"),
        worst,
        Pen.series(0));
    return run.figure("Effective turbulence against the class curves", describe(fatigue))
        .legend(legend)
        .row(List.of(panel), List.of(""), 1, 420);
  }

  private void draw(Panel panel, int turbine, Pen pen) {
    double[] speeds = result.speeds(turbine);
    if (speeds.length == 1) {
      panel.dot(speeds[0], result.intensities(turbine)[0], 3, pen.colour());
    } else if (speeds.length > 1) {
      panel.line(speeds, result.intensities(turbine), pen);
    }
  }

  private List<String> exceeded(int turbine) {
    return excess.entrySet().stream()
        .filter(entry -> entry.getValue().get(turbine).orElse(0) > 0)
        .map(entry -> entry.getKey().toString())
        .toList();
  }

  private List<String> above(TurbulenceClass each) {
    return IntStream.range(0, farm.size())
        .filter(i -> exceeded(i).contains(each.toString()))
        .mapToObj(i -> farm.turbine(i).id())
        .toList();
  }
}
