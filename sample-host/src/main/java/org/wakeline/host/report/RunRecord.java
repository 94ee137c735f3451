package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.api.BoundaryLayer;
import org.wakeline.api.ModelInstance;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;
import org.wakeline.host.plant.YawLaw;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.solver.ModelSet;

/**
 * What made a farm result.
 *
 * @param name of the plant
 * @param models the models and their parameters
 * @param climate with the yaw and the boundary layer
 */
public record RunRecord(String name, ModelSet models, WindClimate climate) {
  /** Returns how the turbines are yawed. */
  public Yaw yaw() {
    return climate.yaw();
  }

  /** Returns the name and the models, for a result to add its own keys to. */
  public Json json() {
    Json used = json(models);
    if (yaw().hasAngles()) {
      models.deflection().ifPresent(model -> used.put("deflection", Json.of(model)));
      used.put(YawLaw.ID, models.yawLaw().parameters());
    }
    Json json = new Json().put("name", name).put("models", used).putAll(json(layerParts(climate)));
    return yaw().directionStd() > 0 ? json.put("direction_std_deg", yaw().directionStd()) : json;
  }

  static Json json(Map<LayerPart, Double> parts) {
    Json json = new Json();
    parts.forEach((part, value) -> json.put(part.resultKey, value));
    return json;
  }

  private static Map<LayerPart, Double> layerParts(WindClimate climate) {
    return LayerPart.of(climate.boundaryLayer(), climate.size(), climate::boundaryLayer);
  }

  /** Words a layer as the end of a list. It is empty if no part is in use. */
  static String afterComma(BoundaryLayer layer) {
    return LayerPart.of(layer).isEmpty() ? "" : ", " + LayerPart.describe(LayerPart.of(layer));
  }

  /** Words the boundary layer, if any of it is in use. */
  static Optional<String> describeLayer(WindClimate climate) {
    String medians = LayerPart.describe(layerParts(climate));
    return Optional.of(
            climate.boundaryLayerVaries() ? "varies about the medians: " + medians : medians)
        .filter(words -> !words.isEmpty());
  }

  static Json json(ModelSet models) {
    Json json =
        new Json()
            .put("deficit", Json.of(models.deficit()))
            .put("turbulence", Json.of(models.turbulence()))
            .put("deficit_sum", Json.of(models.deficitSum()))
            .put("turbulence_sum", Json.of(models.turbulenceSum()))
            .put("rotor_average", rotorAverage(models));
    models.blockage().ifPresent(model -> json.put("blockage", Json.of(model)));
    return json;
  }

  /** Returns a row for each set of models, with its parameters. */
  static DataTable<Map.Entry<String, ModelSet>> table(Map<String, ModelSet> sets) {
    return new DataTable<>(sets.entrySet())
        .text("", "models", Map.Entry::getKey)
        .text("", "deficit", set -> set.getValue().deficit())
        .text("", "turbulence", set -> set.getValue().turbulence())
        .text(
            "", "sums", set -> set.getValue().deficitSum() + ", " + set.getValue().turbulenceSum())
        .text("", "rotor", set -> rotorAverage(set.getValue()));
  }

  /** Prints the name and the models. */
  public void print(PrintWriter out) {
    out.println(Printable.of(name));
    out.println(
        "Deficit: "
            + models.deficit()
            + ", summed by "
            + models.deficitSum()
            + ", at the "
            + rotorAverage(models));
    out.println("Turbulence: " + models.turbulence() + ", summed by " + models.turbulenceSum());
    models.blockage().ifPresent(model -> out.println("Blockage: " + model));
    models
        .deflection()
        .filter(model -> yaw().hasAngles())
        .ifPresent(model -> out.println("Deflection: " + model + "; " + describeYaw()));
    describeLayer(climate).ifPresent(words -> out.println("Boundary layer: " + words));
    out.println();
  }

  /** Returns the law of yawed rotors, and any uncertainty of the direction. */
  String describeYaw() {
    return models.yawLaw().parameters().entrySet().stream()
            .map(each -> each.getKey() + "=" + Numbers.show(each.getValue()))
            .collect(Collectors.joining(", ", YawLaw.ID + " (", ")"))
        + (yaw().directionStd() > 0
            ? "; direction uncertain by " + Numbers.show(yaw().directionStd()) + " degrees"
            : "");
  }

  Figure figure(String title, String detail) {
    return new Figure(
        title,
        Printable.of(name) + (detail.isEmpty() ? "" : ": " + detail),
        Stream.<Stream<? extends ModelInstance<?>>>of(
                Stream.of(
                    models.deficit(),
                    models.turbulence(),
                    models.deficitSum(),
                    models.turbulenceSum()),
                models.deflection().filter(model -> yaw().hasAngles()).stream(),
                models.blockage().stream())
            .<ModelInstance<?>>flatMap(each -> each)
            .map(model -> model.info().id())
            .collect(Collectors.joining(", ")));
  }

  private static String rotorAverage(ModelSet models) {
    return models.rotorAverage().name().toLowerCase(Locale.ROOT);
  }
}
