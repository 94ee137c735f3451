package org.wakeline.host.report;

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
 */
record QuantityWords(
    String name, String axis, String column, String error, String errorKey, String prefix) {
  static QuantityWords of(Quantity quantity) {
    return switch (quantity) {
      case ADDED_TKE ->
          new QuantityWords(
              "added TKE", WakeFigures.TKE_LABEL, "added_tke_U2", "NMAE", "nmae_percent", "");
      case DEFICIT ->
          new QuantityWords(
              "deficit", "Deficit / U", "deficit_U", "deficit MAE", "mae_percent", "deficit_");
    };
  }

  String file(String name) {
    return prefix.replace('_', '-') + name;
  }

  Json json(Score score) {
    return new Json()
        .put(errorKey, score.nmae())
        .put("bias_percent", score.bias())
        .put("peak_error_percent", score.peakError());
  }
}
