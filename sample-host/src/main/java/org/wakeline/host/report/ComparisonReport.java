package org.wakeline.host.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.host.text.Numbers;
import org.wakeline.host.wake.Comparison;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.Score;

/**
 * The scores of a comparison, as text, JSON and CSV.
 *
 * @param comparisons one for each case
 */
public record ComparisonReport(List<Comparison> comparisons) {

  /** Prints each case's ranking, then the mean over the cases. */
  public void print(PrintWriter out) {
    for (Comparison comparison : comparisons) {
      out.println(WakeFigures.describe(comparison.wakeCase()));
      out.println(basis(comparison));
      List<List<String>> rows = ranking(comparison);
      TextTable table = new TextTable(rows.get(0).toArray(String[]::new));
      rows.stream().skip(1).forEach(row -> table.row(row.toArray(String[]::new)));
      table.print(out);
      out.println();
    }
    if (!overall().isEmpty()) {
      TextTable table = new TextTable("model", "mean NMAE % over the cases with observations");
      overall().forEach((label, nmae) -> table.row(label, Numbers.fixed(nmae, 2)));
      table.print(out);
      out.println();
    }
    models().values().forEach(out::println);
  }

  /** Returns the scores, and the record of each model. */
  public Json json() {
    Json models = new Json();
    models().forEach((label, model) -> models.put(label, Json.of(model)));
    return new Json()
        .put("cases", comparisons.stream().map(ComparisonReport::json).toList())
        .put("models", models);
  }

  /** Writes the scores, and each model's values at the observed points. */
  public void write(OutputFolder out, List<Notice> notices) {
    out.text(
        "scores.csv",
        writer -> {
          Csv csv =
              new Csv(
                  writer, "case,against,model,x_D,nmae_percent,bias_percent,peak_error_percent");
          for (Comparison comparison : comparisons) {
            for (Comparison.Entry entry : comparison.ranking()) {
              Map<Object, Score> scores = new LinkedHashMap<>(Map.of("all", entry.overall()));
              scores.putAll(entry.byDistance());
              for (Map.Entry<Object, Score> at : scores.entrySet()) {
                Score score = at.getValue();
                csv.row(
                    comparison.wakeCase().name(),
                    comparison.reference().orElse("observations"),
                    entry.label(),
                    at.getKey(),
                    score.nmae(),
                    score.bias(),
                    score.peakError());
              }
            }
          }
        });
    out.text("profiles.csv", this::writeProfiles);
    out.text("report.html", new ComparisonPage(this, notices, out.canDraw())::writeTo);
  }

  static Json json(Score score) {
    return new Json()
        .put("nmae_percent", score.nmae())
        .put("bias_percent", score.bias())
        .put("peak_error_percent", score.peakError());
  }

  static String basis(Comparison comparison) {
    return comparison
            .reference()
            .map(
                label ->
                    "No observations: each model is set against "
                        + label
                        + ", so these are differences, not errors.")
            .orElse("Against " + comparison.observations().points().size() + " observations.")
        + " In per cent; the last columns are by distance.";
  }

  /** Returns a header and one row for each model, best first. */
  static List<List<String>> ranking(Comparison comparison) {
    List<List<String>> rows = new ArrayList<>();
    boolean observed = comparison.reference().isEmpty();
    rows.add(
        Stream.concat(
                Stream.of(
                    "model",
                    observed ? "NMAE" : "difference",
                    "bias",
                    observed ? "peak error" : "at peak"),
                comparison.observations().byDistance().keySet().stream()
                    .map(x -> Numbers.show(x) + " D"))
            .toList());
    for (Comparison.Entry entry : comparison.ranking()) {
      Score score = entry.overall();
      rows.add(
          Stream.concat(
                  Stream.of(
                      entry.label(),
                      Numbers.fixed(score.nmae(), 2),
                      Numbers.fixed(score.bias(), 2),
                      Numbers.fixed(score.peakError(), 1)),
                  entry.byDistance().values().stream().map(at -> Numbers.fixed(at.nmae(), 1)))
              .toList());
    }
    return rows;
  }

  /**
   * Returns the mean NMAE of each model that ran on every case with observations, best first, if
   * there are several.
   */
  Map<String, Double> overall() {
    List<Comparison> observed =
        comparisons.stream().filter(comparison -> comparison.reference().isEmpty()).toList();
    Map<String, Double> means = new LinkedHashMap<>();
    observed.stream()
        .flatMap(comparison -> comparison.entries().stream())
        .collect(
            Collectors.groupingBy(
                Comparison.Entry::label,
                TreeMap::new,
                Collectors.summarizingDouble(entry -> entry.overall().nmae())))
        .entrySet()
        .stream()
        .filter(model -> observed.size() > 1 && model.getValue().getCount() == observed.size())
        .sorted(Comparator.comparingDouble(model -> model.getValue().getAverage()))
        .forEachOrdered(model -> means.put(model.getKey(), model.getValue().getAverage()));
    return means;
  }

  Map<String, ModelInstance<?>> models() {
    Map<String, ModelInstance<?>> models = new LinkedHashMap<>();
    comparisons.forEach(
        comparison ->
            comparison.entries().forEach(entry -> models.put(entry.label(), entry.wake().model())));
    return models;
  }

  private static Json json(Comparison comparison) {
    Json nmae = new Json();
    Json scores = new Json();
    for (Comparison.Entry entry : comparison.ranking()) {
      nmae.put(entry.label(), entry.overall().nmae());
      scores.put(
          entry.label(),
          json(entry.overall())
              .put(
                  "by_distance",
                  entry.byDistance().entrySet().stream()
                      .map(at -> new Json().put("x_D", at.getKey()).putAll(json(at.getValue())))
                      .toList())
              .put("notices", entry.notices().stream().map(Notice::message).toList()));
    }
    return WakeReport.inputs(comparison.wakeCase())
        .put("against", comparison.reference().orElse("observations"))
        .put("nmae_percent", nmae)
        .put("scores", scores);
  }

  private void writeProfiles(Writer writer) throws IOException {
    Csv csv = new Csv(writer, "case,model,x_D,y_D,z_D,added_tke_U2,observed_added_tke_U2");
    for (Comparison comparison : comparisons) {
      Points points = comparison.observations().points();
      for (Comparison.Entry entry : comparison.entries()) {
        double[] modelled = entry.wake().at(points);
        for (int i = 0; i < points.size(); i++) {
          csv.row(
              comparison.wakeCase().name(),
              entry.label(),
              points.x(i),
              points.y(i),
              points.z(i),
              modelled[i],
              comparison.reference().isEmpty() ? comparison.observations().addedTke(i) : "");
        }
      }
    }
  }
}
