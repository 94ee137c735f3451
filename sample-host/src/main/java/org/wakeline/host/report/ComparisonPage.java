package org.wakeline.host.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wakeline.api.Notice;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Palette;
import org.wakeline.host.plot.Raster;
import org.wakeline.host.wake.Comparison;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.Quantity;
import org.wakeline.host.wake.ScaledWake;
import org.wakeline.host.wake.WakeCase;

/**
 * A comparison as one HTML page that needs no other file.
 *
 * @param report the scores
 * @param notices of the whole run
 * @param withPictures whether this Java can draw
 */
record ComparisonPage(ComparisonReport report, List<Notice> notices, boolean withPictures) {
  void writeTo(Writer out) throws IOException {
    // Each case is drawn as it is written, so that only its own pictures take memory.
    Iterable<Map<String, Object>> cases =
        () -> report.byCase().stream().map(this::ofCase).iterator();
    Html.write(
        "comparison",
        Map.of(
            "notices",
            messages(notices),
            "rankings",
            report.rankings().stream().map(ComparisonPage::ranking).toList(),
            "cases",
            cases,
            "models",
            List.of(models())),
        out);
  }

  private static Map<String, Object> ranking(RankingTables ranking) {
    return Map.of(
        "quantity",
        QuantityWords.of(ranking.ranking().quantity()).name(),
        "title",
        ranking.title(),
        "tables",
        List.of(
            Html.table("scores ranked", ranking.byModel()),
            Html.table("scores", ranking.bySource())));
  }

  private Map<String, Object> ofCase(List<Comparison> comparisons) {
    WakeCase wakeCase = comparisons.get(0).wakeCase();
    return Map.of(
        "name",
        wakeCase.name(),
        "credit",
        wakeCase.credit(),
        "inflow",
        WakeFigures.describe(wakeCase),
        "comparisons",
        comparisons.stream().map(this::comparison).toList());
  }

  private Map<String, Object> comparison(Comparison comparison) {
    List<Notice> ofModels =
        comparison.entries().stream().flatMap(entry -> entry.notices().stream()).toList();
    return Map.of(
        "basis",
        ComparisonReport.basis(comparison),
        "scores",
        List.of(Html.table("scores ranked", ComparisonReport.scores(comparison))),
        "notices",
        messages(ofModels),
        "pictures",
        withPictures ? pictures(comparison) : List.of());
  }

  private static List<Map<String, String>> pictures(Comparison comparison) {
    Map<String, ScaledWake> wakes = new LinkedHashMap<>();
    comparison.entries().forEach(entry -> wakes.put(entry.label(), entry.wake()));
    String subject =
        QuantityWords.of(comparison.quantity()).name() + " for " + comparison.wakeCase().name();
    Map<String, String> profiles =
        picture(
            "Profiles of " + subject,
            ProfileFigure.of(comparison.wakeCase(), comparison.quantity(), wakes));
    return comparison.quantity() == Quantity.ADDED_TKE
        ? List.of(profiles, picture("Maps of " + subject, maps(comparison.entries())))
        : List.of(profiles);
  }

  private Map<String, Object> models() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("model", "of", "parameters", "validated range", "citation"));
    for (Quantity quantity : Quantity.values()) {
      report
          .models(quantity)
          .forEach(
              (label, model) -> {
                String parameters =
                    model.parameters().entrySet().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(", "));
                rows.add(
                    List.of(
                        label,
                        QuantityWords.of(quantity).name(),
                        parameters,
                        model.info().validatedRange().toString(),
                        model.info().citation()));
              });
    }
    return Html.table("models", rows);
  }

  /**
   * The scale is set from 2 D on, since some fits are unbounded at the rotor and would wash out the
   * rest.
   */
  private static Figure maps(List<Comparison.Entry> entries) {
    double[] along = Raster.nodes(2, WakeFigures.LENGTH, 53);
    List<Raster> scaleSetters =
        entries.stream()
            .map(Comparison.Entry::wake)
            .map(
                wake -> {
                  double[] heights = Raster.nodes(Math.max(-1, wake.ground()), 1, 41);
                  return new Raster(
                      along, heights, wake.at(Points.grid(along, new double[1], heights)));
                })
            .toList();
    Palette palette =
        Palette.signed(
            Raster.min(scaleSetters),
            Palette.sharedTop(
                scaleSetters.stream().mapToDouble(raster -> Raster.max(List.of(raster)))));
    Figure figure =
        new Figure(
            "Added TKE in the vertical plane through the axis",
            "One colour scale for all; values above it take its top colour");
    entries.forEach(
        entry ->
            figure.maps(
                List.of(
                    WakeFigures.fromSide(
                        WakeFigures.verticalPlane(entry.wake()), palette, entry.wake().ground())),
                List.of(entry.label()),
                400));
    return figure.colourBar(palette, WakeFigures.TKE_LABEL);
  }

  private static Map<String, String> picture(String description, Figure figure) {
    return Map.of(
        "description", description, "png", Base64.getEncoder().encodeToString(figure.png()));
  }

  private static List<String> messages(List<Notice> notices) {
    return Notice.distinct(notices).stream().map(Notice::message).toList();
  }
}
