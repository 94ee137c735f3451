package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.YawTable;
import org.wakeline.host.study.EffectiveTurbulence;
import org.wakeline.host.study.SteeringEffect;
import org.wakeline.host.text.Csv;

/**
 * The gain of steering and the turbulence that it causes, as text, JSON, CSV and pictures.
 *
 * @param run what made it
 * @param effect with and without yaw
 */
public record SteeringReport(RunRecord run, SteeringEffect effect) {
  private static final String BY_TURBINE = "steering-by-turbine.csv";

  /** The files of {@link #write}. */
  public static final List<String> FILES =
      List.of(BY_TURBINE, SteeringFigures.BY_DIRECTION, SteeringFigures.BY_TURBINE);

  /** Prints the turbines, then the totals. */
  public void print(PrintWriter out) {
    run.print(out);
    TextTable.of(rows()).print(out);
    out.println();
    out.println(TextTable.printable(turbulence()));
    out.println(totals());
  }

  /** Returns the energy with and without yaw, and each turbine's turbulence by speed. */
  public Json json() {
    EffectiveTurbulence steered = effect.steered().turbulence();
    return new Json()
        .put("net_mwh", effect.steered().energy().netMwh())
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

  /** Writes the table by turbine and the pictures, one of which shows these angles. */
  public void write(OutputFolder out, YawTable angles) {
    out.text(
        BY_TURBINE,
        writer -> {
          Csv csv =
              new Csv(writer, "id,net_mwh,gain_mwh,speed_ms,unsteered_effective_ti,effective_ti");
          for (int turbine = 0; turbine < farm().size(); turbine++) {
            Optional<SteeringEffect.Change> change = effect.largestChange(turbine);
            Function<Function<SteeringEffect.Change, Object>, Object> cell =
                part -> change.map(part).orElse("");
            csv.row(
                farm().turbine(turbine).id(),
                effect.steered().energy().netMwh(turbine),
                effect.gainMwh(turbine),
                cell.apply(SteeringEffect.Change::speed),
                cell.apply(SteeringEffect.Change::before),
                cell.apply(SteeringEffect.Change::after));
          }
        });
    SteeringFigures figures = new SteeringFigures(this);
    out.picture(SteeringFigures.BY_DIRECTION, () -> figures.byDirection(angles));
    out.picture(SteeringFigures.BY_TURBINE, figures::byTurbine);
  }

  /** Returns a header, and a row for each turbine. */
  List<List<String>> rows() {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "turbine",
                    "gain MWh",
                    "largest change of effective TI",
                    "at m/s",
                    "without yaw",
                    "with yaw")));
    for (int turbine = 0; turbine < farm().size(); turbine++) {
      SteeringEffect.Change change =
          effect.largestChange(turbine).orElse(new SteeringEffect.Change(0, 0, 0));
      rows.add(
          List.of(
              farm().turbine(turbine).id(),
              Numbers.fixed(effect.gainMwh(turbine), 1),
              Numbers.fixed(change.rise(), 4),
              Numbers.fixed(change.speed(), 1),
              Numbers.fixed(change.before(), 4),
              Numbers.fixed(change.after(), 4)));
    }
    return rows;
  }

  String totals() {
    return "Net %s MWh with yaw and %s without: a gain of %s MWh a year, or %s %%.%s"
        .formatted(
            Numbers.fixed(effect.steered().energy().netMwh(), 1),
            Numbers.fixed(effect.unsteered().energy().netMwh(), 1),
            Numbers.fixed(effect.gainMwh(), 1),
            Numbers.fixed(effect.gainPercent(), 2),
            farm().operatedPlaces().size() == farm().size()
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
