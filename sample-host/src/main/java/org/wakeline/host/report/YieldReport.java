package org.wakeline.host.report;

import java.awt.geom.Rectangle2D;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Panel;
import org.wakeline.host.study.NetYield;
import org.wakeline.host.study.OwnEnergy;

/**
 * The way from the own farm's gross energy to the meter.
 *
 * @param report of all turbines
 * @param own the part of the own farm
 * @param meter if the user gave other losses
 * @param netByPreset the own farm's net energy by each set of wake models, if those were solved
 */
public record YieldReport(
    EnergyReport report, OwnEnergy own, Optional<NetYield> meter, Map<String, Double> netByPreset) {
  private static final String TABLE = "yield.csv";
  private static final String PICTURE = "yield.png";

  /** The files of {@link #write}. */
  public static final List<String> FILES = List.of(TABLE, PICTURE);

  /** A loss, or else a sum, with the energy before and after it in MWh. */
  private record Step(
      String name, boolean isSum, double before, double after, OptionalDouble uncertaintyPercent) {}

  /** Prints what {@link EnergyReport} does not tell. */
  public void print(PrintWriter out) {
    if (saysMore()) {
      out.println();
      waterfall().print(out);
      if (meter.isPresent()) {
        out.println();
        presets().print(out);
        out.println(spread());
      }
      out.println();
      sentences().forEach(out::println);
    }
  }

  /** Returns the own farm's energy, and any yield. */
  public Json json() {
    Json json =
        new Json()
            .put(
                "own",
                new Json()
                    .put("gross_mwh", own.sums().grossMwh())
                    .put("net_mwh", own.sums().netMwh())
                    .put("own_wake_loss_mwh", own.ownWakeLossMwh())
                    .put("neighbour_wake_loss_mwh", own.neighbourWakeLossMwh())
                    .put("blockage_loss_mwh", own.sums().blockageLossMwh())
                    .put("sector_management_loss_mwh", own.sums().managementLossMwh())
                    .put("cost_to_neighbours_mwh", own.costToNeighboursMwh()));
    meter.ifPresent(
        net ->
            json.put(
                "yield",
                new Json()
                    .put("p50_mwh", net.p50Mwh())
                    .put("p75_mwh", net.p75Mwh())
                    .put("p90_mwh", net.p90Mwh())
                    .put("uncertainty_percent", net.uncertaintyPercent())
                    .put("waterfall", waterfall().json())
                    .put("wake_models", presets().json())));
    return json;
  }

  /** Writes the waterfall, if there are neighbours or other losses. */
  public void write(OutputFolder out) {
    if (saysMore()) {
      out.text(TABLE, waterfall()::writeCsv);
      out.picture(PICTURE, this::figure);
    }
  }

  boolean saysMore() {
    return report.farm().hasNeighbours() || meter.isPresent();
  }

  /** Returns the own farm's energy and losses, and any levels of exceedance. */
  List<Section.Headline> headlines() {
    String whose = report.farm().hasNeighbours() ? ", own farm" : "";
    List<Section.Headline> headlines = new ArrayList<>();
    meter.ifPresent(
        net ->
            headlines.addAll(
                List.of(
                    mwh("p50", "P50 at the meter", net.p50Mwh()),
                    mwh("p75", "P75", net.p75Mwh()),
                    mwh("p90", "P90", net.p90Mwh()))));
    headlines.add(mwh("net", "Net energy" + whose, own.sums().netMwh()));
    headlines.add(mwh("gross", "Gross energy" + whose, own.sums().grossMwh()));
    report
        .losses()
        .forEach(
            (name, percent) ->
                headlines.add(
                    new Section.Headline(
                        name.replace(' ', '-'),
                        name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
                        percent.apply(own.sums()),
                        2,
                        "%")));
    return headlines;
  }

  void addTo(Section part, boolean withPictures) {
    sentences().forEach(part::paragraph);
    part.table("From gross energy to net", waterfall(), "ordered");
    if (withPictures) {
      part.figure(figure());
    }
    if (meter.isPresent()) {
      part.heading("The spread between wake models")
          .paragraph(spread())
          .table("Energy by wake model", presets());
    }
  }

  private List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (report.farm().hasNeighbours()) {
      sentences.add(
          "Own farm: gross %s MWh, net %s MWh. The neighbours' wakes take %s MWh from it, and it costs them %s MWh."
              .formatted(
                  fixed(own.sums().grossMwh()),
                  fixed(own.sums().netMwh()),
                  fixed(own.neighbourWakeLossMwh()),
                  fixed(own.costToNeighboursMwh())));
    }
    meter.ifPresent(
        net ->
            sentences.add(
                "At the meter: P50 %s MWh, P75 %s MWh, P90 %s MWh, with an uncertainty of %s %%. No loss or uncertainty is assumed but those given."
                    .formatted(
                        fixed(net.p50Mwh()),
                        fixed(net.p75Mwh()),
                        fixed(net.p90Mwh()),
                        Numbers.fixed(net.uncertaintyPercent(), 2))));
    return sentences;
  }

  private String spread() {
    DoubleSummaryStatistics range =
        netByPreset.values().stream().mapToDouble(this::percentAbove).summaryStatistics();
    return "The net energy by the presets differs from this run's by %s to %s %%. That is a guide to the uncertainty of the wakes, and no part of P75 or P90. Models may share an error, so the true one may be larger."
        .formatted(Numbers.fixed(range.getMin(), 2), Numbers.fixed(range.getMax(), 2));
  }

  private DataTable<Map.Entry<String, Double>> presets() {
    return new DataTable<>(netByPreset.entrySet())
        .text("preset", "preset", Map.Entry::getKey)
        .number("net_mwh", "net", "MWh", 1, Map.Entry::getValue)
        .number(
            "p50_mwh",
            "P50",
            "MWh",
            1,
            each -> new NetYield(each.getValue(), meter.orElseThrow().items()).p50Mwh())
        .number(
            "difference_percent", "above this run", "%", 2, each -> percentAbove(each.getValue()));
  }

  private double percentAbove(double netMwh) {
    return own.sums().netMwh() > 0 ? 100 * (netMwh / own.sums().netMwh() - 1) : 0;
  }

  private DataTable<Step> waterfall() {
    Function<ToDoubleFunction<Step>, Function<Step, OptionalDouble>> ofLoss =
        value ->
            step ->
                step.isSum ? OptionalDouble.empty() : OptionalDouble.of(value.applyAsDouble(step));
    return new DataTable<>(steps())
        .text("name", "step", Step::name)
        .number("loss_mwh", "loss", "MWh", 1, ofLoss.apply(step -> step.before - step.after))
        .number(
            "loss_percent",
            "of what was left",
            "%",
            2,
            ofLoss.apply(step -> step.before > 0 ? 100 * (1 - step.after / step.before) : 0))
        .number("left_mwh", "leaves", "MWh", 1, Step::after)
        .when(
            meter.isPresent(),
            table ->
                table.number(
                    "uncertainty_percent", "uncertainty", "%", 2, Step::uncertaintyPercent));
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>(List.of(sum("Gross", own.sums().grossMwh())));
    BiConsumer<String, Double> lose =
        (name, mwh) -> {
          double before = steps.get(steps.size() - 1).after;
          steps.add(new Step(name, false, before, before - mwh, OptionalDouble.empty()));
        };
    lose.accept("Own wakes", own.ownWakeLossMwh());
    if (report.farm().hasNeighbours()) {
      lose.accept("Neighbours' wakes", own.neighbourWakeLossMwh());
    }
    if (report.energy().hasBlockage()) {
      lose.accept("Blockage", own.sums().blockageLossMwh());
    }
    if (report.energy().isManaged()) {
      lose.accept("Stops", own.sums().managementLossMwh());
    }
    steps.add(sum("Net", own.sums().netMwh()));
    meter.ifPresent(
        net -> {
          for (int i = 0; i < net.items().size(); i++) {
            NetYield.Item item = net.items().get(i);
            steps.add(
                new Step(
                    item.name(),
                    false,
                    net.after(i),
                    net.after(i + 1),
                    OptionalDouble.of(item.uncertaintyPercent())));
          }
          steps.add(
              new Step("P50", true, 0, net.p50Mwh(), OptionalDouble.of(net.uncertaintyPercent())));
          steps.addAll(List.of(sum("P75", net.p75Mwh()), sum("P90", net.p90Mwh())));
        });
    return steps;
  }

  private Figure figure() {
    List<Step> steps =
        steps().stream().filter(step -> step.isSum || step.before != step.after).toList();
    DoubleSummaryStatistics range =
        steps.stream().mapToDouble(step -> step.after / 1000).summaryStatistics();
    double span = Math.max(range.getMax() - range.getMin(), 0.01 * range.getMax());
    double left = Math.max(0, range.getMin() - span);
    Panel panel =
        new Panel("GWh a year", left, range.getMax() + 0.05 * span, "", -steps.size() + 0.5, 0.9);
    for (int row = 0; row < steps.size(); row++) {
      Step step = steps.get(row);
      double from = Math.min(step.before, step.after) / 1000;
      panel
          .fill(
              new Rectangle2D.Double(
                  from, -row - 0.25, Math.abs(step.before - step.after) / 1000, 0.4),
              Palette.line(step.isSum ? 1 : 0))
          .label(left, -row + 0.1, Printable.of(step.name));
    }
    return report
        .run()
        .figure(
            "From gross energy to " + (meter.isPresent() ? "the meter" : "net"),
            left > 0 ? "the axis does not start at zero" : "")
        .row(List.of(panel), List.of(""), 1, 32 * steps.size() + 12);
  }

  private static Step sum(String name, double mwh) {
    return new Step(name, true, 0, mwh, OptionalDouble.empty());
  }

  private static Section.Headline mwh(String id, String name, double value) {
    return new Section.Headline(id, name, value, 0, "MWh a year");
  }

  private static String fixed(double mwh) {
    return Numbers.fixed(mwh, 1);
  }
}
