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

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Wakeline: wake models compared</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #222; max-width: 1040px; margin: 2em auto; padding: 0 1em }
      h2 { margin-top: 2em; border-bottom: 1px solid #ccc }
      img { width: 100%; height: auto }
      .table { overflow-x: auto; margin: 1em 0 }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums }
      th, td { padding: .25em .7em; border-bottom: 1px solid #e4e4e4; text-align: left; vertical-align: top }
      .scores th + th, .scores td + td { text-align: right }
      .ranked tbody tr:first-child { font-weight: 600; background: #fdf3dc }
      li { color: #555 }
      </style></head><body>
      <h1>Wake models compared</h1>
      <p>NMAE is the mean absolute error in added TKE, over the ambient TKE plus the largest observed added TKE
      (Du et al. 2025, Eq. 33). Bias and peak error have the same scale, and are positive where a model is high.
      Models of streamwise intensity are converted with k = 1.5 (I<sub>u</sub> U / 1.28)², which is an assumption.
      Errors in the deficit are in per cent of the hub speed.</p>
      """;

  void writeTo(Writer out) throws IOException {
    out.write(HEAD);
    list(
        out,
        notices.stream()
            .filter(
                notice ->
                    report.comparisons().stream()
                        .flatMap(each -> each.entries().stream())
                        .noneMatch(entry -> entry.notices().contains(notice)))
            .toList());
    for (RankingTables ranking : report.rankings()) {
      out.write(
          "<h2>Ranking by %s</h2>\n<p>%s</p>\n"
              .formatted(QuantityWords.of(ranking.ranking().quantity()).name(), ranking.title()));
      table(out, "scores ranked", ranking.byModel());
      table(out, "scores", ranking.bySource());
    }
    for (List<Comparison> ofCase : report.byCase()) {
      WakeCase wakeCase = ofCase.get(0).wakeCase();
      out.write(
          "<h2>%s</h2>\n<p>%s<br>%s</p>\n"
              .formatted(
                  escape(wakeCase.name()),
                  escape(wakeCase.credit()),
                  escape(WakeFigures.describe(wakeCase))));
      for (Comparison comparison : ofCase) {
        section(out, comparison);
      }
    }
    out.write("<h2>Models</h2>\n");
    List<List<String>> models = new ArrayList<>();
    models.add(List.of("model", "of", "parameters", "validated range", "citation"));
    for (Quantity quantity : Quantity.values()) {
      report
          .models(quantity)
          .forEach(
              (label, model) ->
                  models.add(
                      List.of(
                          label,
                          QuantityWords.of(quantity).name(),
                          model.parameters().entrySet().stream()
                              .map(Object::toString)
                              .collect(Collectors.joining(", ")),
                          model.info().validatedRange().toString(),
                          model.info().citation())));
    }
    table(out, "models", models);
    out.write("</body></html>\n");
  }

  private void section(Writer out, Comparison comparison) throws IOException {
    WakeCase wakeCase = comparison.wakeCase();
    out.write("<p>" + escape(ComparisonReport.basis(comparison)) + "</p>\n");
    table(out, "scores ranked", ComparisonReport.scores(comparison));
    list(
        out,
        Notice.distinct(
            comparison.entries().stream().flatMap(entry -> entry.notices().stream()).toList()));
    if (withPictures) {
      Map<String, ScaledWake> wakes = new LinkedHashMap<>();
      comparison.entries().forEach(entry -> wakes.put(entry.label(), entry.wake()));
      image(
          out,
          "Profiles of "
              + QuantityWords.of(comparison.quantity()).name()
              + " for "
              + wakeCase.name(),
          ProfileFigure.of(wakeCase, comparison.quantity(), wakes));
      if (comparison.quantity() == Quantity.ADDED_TKE) {
        image(out, "Maps of added TKE for " + wakeCase.name(), maps(comparison.entries()));
      }
    }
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

  private static void table(Writer out, String style, List<List<String>> rows) throws IOException {
    out.write(
        "<div class=\"table\"><table class=\""
            + style
            + "\"><thead>"
            + row("th", rows.get(0))
            + "</thead><tbody>\n");
    for (List<String> row : rows.subList(1, rows.size())) {
      out.write(row("td", row) + "\n");
    }
    out.write("</tbody></table></div>\n");
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>"));
  }

  private static void list(Writer out, List<Notice> notices) throws IOException {
    if (!notices.isEmpty()) {
      out.write(
          notices.stream()
              .map(notice -> "<li>" + escape(notice.message()) + "</li>")
              .collect(Collectors.joining("\n", "<ul>", "</ul>\n")));
    }
  }

  private static void image(Writer out, String description, Figure figure) throws IOException {
    out.write(
        "<img alt=\""
            + escape(description)
            + "\" src=\"data:image/png;base64,"
            + Base64.getEncoder().encodeToString(figure.png())
            + "\">\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
