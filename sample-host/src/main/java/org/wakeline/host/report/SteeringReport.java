package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.SteeringEffect;

/**
 * The gain of steering and the turbulence that it causes, as text, JSON, CSV and pictures.
 *
 * @param run what made it
 * @param effect with and without yaw
 * @param uncertainGainPercent with the usual uncertainty of the direction, if the run has none
 */
public record SteeringReport(
    RunRecord run, SteeringEffect effect, OptionalDouble uncertainGainPercent) {
  /** In degrees: a usual standard deviation of the direction about that which sets the yaw. */
  public static final double USUAL_DEVIATION = 3;

  private static final String PAGE = "steering.html";

  private static final String BY_TURBINE = "steering-by-turbine.csv";

  /** The files of {@link #write}. */
  public static final List<String> FILES =
      List.of(PAGE, BY_TURBINE, SteeringFigures.BY_DIRECTION, SteeringFigures.BY_TURBINE);

  /** Prints the turbines, then the totals. */
  public void print(PrintWriter out) {
    run.print(out);
    byTurbine().print(out);
    out.println();
    out.println(Printable.of(turbulence()));
    out.println(caveat());
    out.println(totals());
  }

  /** Returns the energy with and without yaw, and each turbine's turbulence by speed. */
  public Json json() {
    EffectiveTurbulence steered = effect.steered().turbulence();
    Json json = new Json();
    uncertainGainPercent.ifPresent(
        gain ->
            json.put(
                "uncertain_direction",
                new Json().put("direction_std_deg", USUAL_DEVIATION).put("gain_percent", gain)));
    return json.put("net_mwh", effect.steered().energy().netMwh())
        .put("unsteered_net_mwh", effect.unsteered().energy().netMwh())
        .put("gain_mwh", effect.gainMwh())
        .put("gain_percent", effect.gainPercent())
        .put("neighbours_gain_mwh", effect.neighboursGainMwh())
        .putAll(TurbulenceReport.json(steered.fatigue()))
        .put(
            "turbines",
            Json.list(
                farm().size(),
                turbine ->
                    new Json()
                        .put("id", farm().turbine(turbine).id())
                        .put("net_mwh", effect.steered().energy().netMwh(turbine))
                        .put("unsteered_net_mwh", effect.unsteered().energy().netMwh(turbine))
                        .put("speed_ms", steered.speeds(turbine))
                        .put("effective_ti", steered.intensities(turbine))
                        .put(
                            "unsteered_effective_ti",
                            effect.unsteered().turbulence().intensities(turbine))
                        .put("effective_ti_change", rise(turbine))));
  }

  /** Writes the table by turbine, the pictures, one of which shows these angles, and the page. */
  public void write(
      OutputFolder out, YawTable angles, List<String> failures, List<Notice> notices) {
    out.text(BY_TURBINE, byTurbine()::writeCsv);
    SteeringFigures figures = new SteeringFigures(this);
    out.picture(SteeringFigures.BY_DIRECTION, () -> figures.byDirection(angles));
    out.picture(SteeringFigures.BY_TURBINE, figures::byTurbine);
    double[] largest = largestAngles(angles);
    Page page = new Page("wake steering", run.name(), part -> addSummary(part, failures));
    if (out.canDraw()) {
      page.section(
              "angles",
              "Angles",
              part ->
                  part.note("A positive angle moves the wake to the right, seen downwind.")
                      .figure(figures.byDirection(angles)))
          .section("maps", "Gain and turbulence", part -> part.figure(figures.byTurbine()));
    }
    page.section(
            "all-turbines",
            "All turbines",
            part ->
                part.table(
                    "Steering by turbine",
                    byTurbine()
                        .number("", "largest angle", "degrees", 1, turbine -> largest[turbine])))
        .section(
            "models",
            "Models",
            part ->
                part.table("Models", RunRecord.table(Map.of("this run", run.models())), "words")
                    .note(
                        "Deflection: %s; %s."
                            .formatted(
                                run.models().deflection().map(Object::toString).orElse("none"),
                                run.describeYaw()))
                    .note(
                        "Effective turbulence: "
                            + TurbulenceReport.describe(effect.steered().turbulence().fatigue())
                            + "."))
        .notices(notices);
    out.text(PAGE, page::writeTo);
  }

  private void addSummary(Section part, List<String> failures) {
    List<Section.Headline> headlines =
        new ArrayList<>(
            List.of(
                new Section.Headline(
                    "steering-gain", "Gain by yaw", effect.gainPercent(), 2, "%")));
    uncertainGainPercent.ifPresent(
        gain ->
            headlines.add(
                new Section.Headline(
                    "uncertain-gain", "With an uncertain direction", gain, 2, "%")));
    headlines.add(new Section.Headline("gain", "Energy gained", effect.gainMwh(), 0, "MWh a year"));
    failures.forEach(part.headlines(headlines)::lead);
    part.paragraph(totals())
        .paragraph(turbulence())
        .advice(
            Stream.concat(Stream.of(caveat()), Advice.ofFitted(run.models()).stream()).toList());
  }

  private double[] largestAngles(YawTable angles) {
    double[] largest = new double[farm().size()];
    for (double direction : angles.directions()) {
      for (double speed : angles.speeds()) {
        double[] here = angles.at(direction, speed);
        Arrays.setAll(largest, turbine -> Math.max(largest[turbine], Math.abs(here[turbine])));
      }
    }
    return largest;
  }

  DataTable<Integer> byTurbine() {
    Function<Function<SteeringEffect.Change, Double>, Function<Integer, ?>> ofChange =
        part -> turbine -> effect.largestChange(turbine).map(part);
    return DataTable.ofTurbines(farm())
        .data("net_mwh", turbine -> effect.steered().energy().netMwh(turbine))
        .number("gain_mwh", "gain", "MWh", 1, turbine -> effect.gainMwh(turbine))
        .number("", "largest change of effective TI", "", 4, this::rise)
        .number("speed_ms", "at", "m/s", 1, ofChange.apply(SteeringEffect.Change::speed))
        .number(
            "unsteered_effective_ti",
            "without yaw",
            "",
            4,
            ofChange.apply(SteeringEffect.Change::before))
        .number("effective_ti", "with yaw", "", 4, ofChange.apply(SteeringEffect.Change::after));
  }

  /** Returns what an uncertain direction does to the gain. */
  String caveat() {
    return uncertainGainPercent.isEmpty()
        ? "The gain allows for a direction that is uncertain by %s degrees."
            .formatted(Numbers.show(run.yaw().directionStd()))
        : "The gain by yaw takes the direction as known exactly, so read it as an upper bound. If the direction is uncertain by %s degrees, these angles gain %s %%, not %s %%. With --direction-std, steer finds angles that allow for this."
            .formatted(
                Numbers.show(USUAL_DEVIATION),
                Numbers.fixed(uncertainGainPercent.getAsDouble(), 2),
                Numbers.fixed(effect.gainPercent(), 2));
  }

  String totals() {
    return "Net %s MWh with yaw and %s without: a gain of %s MWh a year, or %s %%.%s"
        .formatted(
            Numbers.fixed(effect.steered().energy().netMwh(), 1),
            Numbers.fixed(effect.unsteered().energy().netMwh(), 1),
            Numbers.fixed(effect.gainMwh(), 1),
            Numbers.fixed(effect.gainPercent(), 2),
            !farm().hasNeighbours()
                ? ""
                : " Your turbines gain %s MWh of it, and the neighbours' %s."
                    .formatted(
                        Numbers.fixed(effect.gainMwh() - effect.neighboursGainMwh(), 1),
                        Numbers.fixed(effect.neighboursGainMwh(), 1)));
  }

  /** Returns the range of the turbines' changes, and what they leave out. */
  String turbulence() {
    EffectiveTurbulence steered = effect.steered().turbulence();
    DoubleSummaryStatistics changes =
        IntStream.range(0, farm().size())
            .boxed()
            .flatMapToDouble(
                turbine -> {
                  double[] before = effect.unsteered().turbulence().intensities(turbine);
                  double[] after = steered.intensities(turbine);
                  return DoubleStream.concat(
                      DoubleStream.of(0),
                      IntStream.range(0, before.length).mapToDouble(i -> after[i] - before[i]));
                })
            .summaryStatistics();
    return "Over all turbines and speeds, effective intensity falls by up to %s and rises by up to %s. A yawed rotor's own loads are not modelled."
        .formatted(Numbers.fixed(-changes.getMin(), 4), Numbers.fixed(changes.getMax(), 4));
  }

  double rise(int turbine) {
    return effect.largestChange(turbine).map(SteeringEffect.Change::rise).orElse(0.0);
  }

  Farm farm() {
    return effect.steered().turbulence().farm();
  }
}
