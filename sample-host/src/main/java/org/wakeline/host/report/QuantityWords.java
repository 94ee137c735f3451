package org.wakeline.host.report;

import java.util.Map;
import org.wakeline.host.validation.FarmObservation;
import org.wakeline.host.wake.Quantity;
import org.wakeline.host.wake.Score;

/**
 * What a report calls a quantity and its error.
 *
 * @param name in a sentence
 * @param axis on a picture
 * @param column in a CSV file
 * @param error its mean absolute error, in a table
 * @param errorKey the same in JSON and CSV
 * @param prefix what its JSON keys start with
 * @param withPeak whether the error of its largest value means anything
 */
record QuantityWords(
    String name,
    String axis,
    String column,
    String error,
    String errorKey,
    String prefix,
    boolean withPeak) {
  static QuantityWords of(Quantity quantity) {
    return switch (quantity) {
      case ADDED_TKE ->
          new QuantityWords(
              quantity.toString(),
              WakeFigures.TKE_LABEL,
              "added_tke_U2",
              "NMAE",
              "nmae_percent",
              "",
              true);
      case DEFICIT ->
          new QuantityWords(
              quantity.toString(),
              "Deficit / U",
              "deficit_U",
              "deficit MAE",
              "mae_percent",
              "deficit_",
              true);
    };
  }

  static QuantityWords of(FarmObservation.Quantity quantity) {
    return switch (quantity) {
      case POWER ->
          new QuantityWords(
              quantity.toString(),
              "Power ratio",
              "power_ratio",
              "MAE",
              "mae_percent",
              "power_",
              false);
      case INTENSITY ->
          new QuantityWords(
              quantity.toString(),
              "Streamwise intensity",
              "ti_streamwise",
              "MAE",
              "mae_percent",
              "intensity_",
              true);
      case TURBULENCE ->
          new QuantityWords(
              quantity.toString(),
              "Intensity over the free speed",
              "ti_over_free_speed",
              "MAE",
              "mae_percent",
              "turbulence_",
              false);
    };
  }

  /** Returns a table of scores by label, under a heading for the error. */
  DataTable<Map.Entry<String, Score>> table(String errorHeading, Map<String, Score> scores) {
    return new DataTable<>(scores.entrySet())
        .text("model", "model", Map.Entry::getKey)
        .number(errorKey, errorHeading, "", 2, row -> row.getValue().nmae())
        .number("bias_percent", "bias", "", 2, row -> row.getValue().bias())
        .when(
            withPeak,
            table ->
                table.number(
                    "peak_error_percent", "peak error", "", 1, row -> row.getValue().peakError()));
  }

  String file(String name) {
    return prefix.replace('_', '-') + name;
  }

  Json json(Score score) {
    Json json = new Json().put(errorKey, score.nmae()).put("bias_percent", score.bias());
    return withPeak ? json.put("peak_error_percent", score.peakError()) : json;
  }
}
