package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.host.compare.Standings;
import org.wakeline.host.compare.Standings.Standing;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.validation.FarmObservation.Quantity;
import org.wakeline.host.validation.FarmPrediction.Place;

/**
 * A ranking with intervals, and what can be concluded from it.
 *
 * @param standings of the sets on one quantity
 * @param sets the models, by label
 */
record StandingsReport(Standings standings, Map<String, ModelSet> sets) {
  private static final int MOST_CLASSES_SHOWN = 6;

  String title() {
    return "Ranking by " + standings.quantity() + (hasIntervals() ? ", with 90 % intervals" : "");
  }

  boolean hasIntervals() {
    return standings.standings().get(0).halfWidth90().isPresent();
  }

  /** Says what the errors are of. */
  String basis() {
    int records =
        standings.comparisons().stream()
            .flatMap(
                each ->
                    each.rows(standings.quantity()).stream()
                        .map(each.farmCase().observations()::get))
            .filter(each -> each.turbines().size() == 1)
            .mapToInt(FarmObservation::weight)
            .sum();
    String unit =
        standings.quantity() == Quantity.POWER
            ? "hundredths of the power ratio"
            : "points of intensity";
    return "Mean absolute errors, in %s.".formatted(unit)
        + (hasIntervals()
            ? " They rest on %s records of waked turbines, and the intervals on leaving out each of %s periods of time in turn."
                .formatted(records, standings.periods())
            : "")
        + (atTwoPlaces()
            ? " An anemometer behind a rotor sees something between the hub's turbulence and the"
                + " rotor's mean, so each model is scored at both, and ranked by the better."
            : "")
        + standings.noise().stream()
            .mapToObj(
                noise ->
                    " The scatter of the records alone would give a perfect model about "
                        + Numbers.fixed(noise, 2)
                        + ".")
            .collect(Collectors.joining());
  }

  /**
   * Returns sentences on the winner, and on the neighbours in the ranking that cannot be told
   * apart.
   */
  List<String> verdict() {
    List<Standing> all = standings.standings();
    if (!hasIntervals() || all.size() < 2) {
      return List.of();
    }
    Standing best = all.get(0);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        best.ties().isEmpty()
            ? "%s fits best, by more than chance would explain.".formatted(name(best.label()))
            : "%s fits best, but these records cannot tell it apart from %s."
                .formatted(
                    name(best.label()),
                    Numbers.firstFew(best.ties().stream().map(this::name).toList())));
    List<String> pairs =
        IntStream.range(2, all.size())
            .filter(
                place ->
                    all.get(place).ties().contains(all.get(place - 1).label())
                        && !best.ties().contains(all.get(place).label()))
            .mapToObj(
                place -> name(all.get(place - 1).label()) + " and " + name(all.get(place).label()))
            .toList();
    if (!pairs.isEmpty()) {
      sentences.add(
          "These neighbours in the ranking cannot be told apart%s: %s."
              .formatted(best.ties().isEmpty() ? "" : " either", String.join("; ", pairs)));
    }
    return sentences;
  }

  DataTable<Standing> table() {
    DataTable<Standing> table =
        new DataTable<>(standings.standings())
            .text("model", "model", standing -> name(standing.label()))
            .data("label", Standing::label)
            .number("mae_percent", "MAE", "", 2, Standing::error)
            .data(
                "interval_90",
                standing -> interval(standing).isEmpty() ? Optional.empty() : interval(standing))
            .when(
                hasIntervals(),
                more ->
                    more.text(
                        "",
                        "90 % interval",
                        standing ->
                            interval(standing).stream()
                                .map(end -> Numbers.fixed(end, 2))
                                .collect(Collectors.joining(" to "))))
            .number("bias_percent", "bias", "", 2, Standing::bias)
            .when(
                atTwoPlaces(),
                more ->
                    more.data("place", standing -> TurbulenceReport.word(standing.place()))
                        .number(
                            "anemometer_mae_percent",
                            "at anemometer",
                            "",
                            2,
                            standing -> errorAt(standing, Place.ANEMOMETER))
                        .number(
                            "rotor_mae_percent",
                            "over rotor",
                            "",
                            2,
                            standing -> errorAt(standing, Place.ROTOR)))
            .data("by_case", Standing::byCase)
            .data("not_apart_from", standing -> standing.ties().stream().map(this::name).toList());
    int cases = standings.comparisons().size();
    for (int i = 0; atTwoPlaces() && cases > 1 && cases <= MOST_CLASSES_SHOWN && i < cases; i++) {
      int place = i;
      FarmCase.Inflow inflow = standings.comparisons().get(i).farmCase().inflow();
      table.number(
          "",
          "%s m/s, %s"
              .formatted(
                  Numbers.fixed(inflow.speed(), 0), Numbers.fixed(inflow.streamwiseIntensity(), 3)),
          "",
          2,
          standing -> standing.byCase().get(place));
    }
    return table;
  }

  void print(PrintWriter out) {
    out.println(title() + ". " + basis());
    table().print(out);
    verdict().forEach(sentence -> out.println(Printable.of(sentence)));
  }

  /** Where the sets differ only in their turbulence, each is called by that model's id. */
  String name(String label) {
    boolean sameDeficit =
        sets.values().stream().map(set -> set.deficit().toString()).distinct().count() == 1;
    boolean distinct =
        sets.values().stream().map(set -> set.turbulence().info().id()).distinct().count()
            == sets.size();
    return sameDeficit && distinct && standings.quantity() != Quantity.POWER
        ? Objects.requireNonNull(sets.get(label)).turbulence().info().id()
        : label;
  }

  private boolean atTwoPlaces() {
    return standings.quantity() == Quantity.TURBULENCE;
  }

  private static double errorAt(Standing standing, Place place) {
    return Objects.requireNonNull(standing.errors().get(place));
  }

  private static List<Double> interval(Standing standing) {
    return standing.halfWidth90().stream()
        .boxed()
        .flatMap(half -> Stream.of(Math.max(0, standing.error() - half), standing.error() + half))
        .toList();
  }
}
