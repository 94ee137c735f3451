package org.wakeline.host.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.Numbers;

/**
 * Maps windIO's {@code attributes.analysis} to providers. What it leaves open stays as in the
 * default preset.
 */
final class WindIoAnalysis {

  private static final Map<String, String> DEFICITS =
      Map.of(
          "Jensen",
          "jensen",
          "Bastankhah2014",
          "bastankhah-2014",
          "TurbOPark",
          "turbopark",
          "SuperGaussian",
          "blondel");
  private static final Map<String, String> TURBULENCE =
      Map.of(
          "STF2005",
          "frandsen",
          "STF2017",
          "frandsen",
          "IEC-TI-2019",
          "frandsen",
          "CrespoHernandez",
          "crespo-hernandez",
          "GCL",
          "larsen",
          "None",
          "none");
  private static final Map<String, Map<String, String>> TURBULENCE_PARAMETERS =
      Map.of("STF2005", Map.of("edition", "2005"), "IEC-TI-2019", Map.of("shape", "cone"));
  private static final Map<String, String> DEFICIT_SUMS =
      Map.of(
          "Linear",
          "linear-local",
          "Squared",
          "root-sum-square",
          "Max",
          "max",
          "Product",
          "product");
  private static final Map<String, String> TURBULENCE_SUMS =
      Map.of("Linear", "linear-intensity", "Squared", "linear-tke", "Max", "max");

  /** The schema's default for k_a. */
  private static final double DEFAULT_GROWTH = 0.04;

  private final Consumer<Notice> notices;
  private ModelChoice choice = ModelChoice.defaults();

  private WindIoAnalysis(Consumer<Notice> notices) {
    this.notices = notices;
  }

  static ModelChoice read(Node analysis, Consumer<Notice> notices) {
    WindIoAnalysis reader = new WindIoAnalysis(notices);
    WindIo.noticeUnused(
        analysis,
        notices,
        "wind_deficit_model",
        "turbulence_model",
        "superposition_model",
        "rotor_averaging",
        "deflection_model",
        "blockage_model",
        "axial_induction_model");
    analysis.find("wind_deficit_model").ifPresent(reader::deficit);
    analysis.find("turbulence_model").ifPresent(reader::turbulence);
    analysis.find("superposition_model").ifPresent(reader::superposition);
    analysis
        .find("wind_deficit_model")
        .flatMap(model -> model.find("use_effective_ws"))
        .ifPresent(reader::referenceSpeed);
    analysis.find("rotor_averaging").ifPresent(reader::averaging);
    for (String key : List.of("deflection_model", "blockage_model")) {
      analysis
          .find(key)
          .flatMap(model -> model.find("name"))
          .filter(name -> !name.text().equals("None"))
          .ifPresent(
              name ->
                  notices.accept(
                      name.notice(
                          "asks for the %s %s, which Wakeline does not model. It is left out."
                              .formatted(key, name.text()))));
    }
    analysis
        .find("axial_induction_model")
        .filter(model -> !model.text().equals("1D"))
        .ifPresent(
            model ->
                notices.accept(
                    model.notice(
                        "is "
                            + model.text()
                            + ", which Wakeline does not model. It uses 1-D momentum theory.")));
    return reader.choice;
  }

  private void deficit(Node model) {
    String id =
        model
            .find("name")
            .map(name -> mapped(name, DEFICITS, "--deficit"))
            .orElse(choice.id(Role.DEFICIT));
    Map<String, String> parameters = new HashMap<>();
    List<String> known = new ArrayList<>(List.of("name", "use_effective_ws"));
    if (id.equals("jensen") || id.equals("bastankhah-2014")) {
      known.add("wake_expansion_coefficient");
      model.find("wake_expansion_coefficient").ifPresent(growth -> growth(growth, parameters));
    }
    if (id.equals("bastankhah-2014")) {
      known.add("ceps");
      model.find("ceps").ifPresent(width -> parameters.put("ceps", Numbers.exact(width.number())));
    }
    WindIo.noticeUnused(model, notices, known.toArray(String[]::new));
    choice = choice.with(Role.DEFICIT, id, parameters);
  }

  /**
   * Tools disagree on which of k_a and k_b is the constant, so the schema's reading is spelt out.
   */
  private void growth(Node growth, Map<String, String> parameters) {
    WindIo.noticeUnused(growth, notices, "k_a", "k_b", "free_stream_ti");
    double constant = growth.find("k_a").map(Node::number).orElse(DEFAULT_GROWTH);
    double factor = growth.find("k_b").map(Node::number).orElse(0.0);
    String intensity =
        growth.find("free_stream_ti").map(Node::flag).orElse(false) ? "ambient" : "waked";
    parameters.put("k", Numbers.exact(constant));
    if (factor != 0) {
      parameters.putAll(Map.of("k-per-intensity", Numbers.exact(factor), "intensity", intensity));
    }
    notices.accept(
        growth.notice(
            "is read as the schema has it: k = %s + %s x the %s intensity. Some tools swap k_a and k_b."
                .formatted(Numbers.show(constant), Numbers.show(factor), intensity)));
  }

  private void turbulence(Node model) {
    WindIo.noticeUnused(model, notices, "name");
    model
        .find("name")
        .ifPresent(
            name ->
                choice =
                    choice.with(
                        Role.ADDED_TURBULENCE,
                        mapped(name, TURBULENCE, "--turbulence"),
                        TURBULENCE_PARAMETERS.getOrDefault(name.text(), Map.of())));
  }

  private void superposition(Node model) {
    WindIo.noticeUnused(model, notices, "ws_superposition", "ti_superposition");
    model
        .find("ws_superposition")
        .ifPresent(
            name ->
                choice =
                    choice.with(Role.DEFICIT_SUM, mapped(name, DEFICIT_SUMS, "--deficit-sum")));
    model
        .find("ti_superposition")
        .ifPresent(
            name ->
                choice =
                    choice.with(
                        Role.TURBULENCE_SUM, mapped(name, TURBULENCE_SUMS, "--turbulence-sum")));
  }

  /** The key is taken at its name, though the schema's title says the opposite. */
  private void referenceSpeed(Node effective) {
    boolean local = choice.id(Role.DEFICIT_SUM).equals("linear-local");
    if (local && !effective.flag()) {
      choice = choice.with(Role.DEFICIT_SUM, "linear");
    } else if (!local && effective.flag()) {
      notices.accept(
          effective.notice(
              "is not used: "
                  + choice.id(Role.DEFICIT_SUM)
                  + " takes deficits relative to the ambient speed."));
    }
  }

  private void averaging(Node averaging) {
    WindIo.noticeUnused(averaging, notices, "wake_averaging", "background_averaging");
    averaging
        .find("wake_averaging")
        .ifPresent(
            kind -> {
              if (!kind.text().equals("center") && !kind.text().equals("grid")) {
                throw kind.error(
                    "is " + Numbers.quote(kind.text()) + ", but must be center or grid.");
              }
              choice =
                  choice.with(
                      kind.text().equals("center")
                          ? ModelChoice.RotorAverage.HUB
                          : ModelChoice.RotorAverage.DISC);
            });
    averaging
        .find("background_averaging")
        .filter(kind -> !kind.text().equals("center"))
        .ifPresent(
            kind ->
                notices.accept(
                    kind.notice("is not modelled: the ambient wind is taken at the hub.")));
  }

  /**
   * An unknown name is passed on, so that a flag can still replace it; if none does, it is an error
   * later.
   */
  private String mapped(Node name, Map<String, String> ids, String flag) {
    if (!ids.containsKey(name.text())) {
      notices.accept(
          name.notice(
              "is %s, which has no counterpart here. Choose a model with %s or --preset."
                  .formatted(Numbers.quote(name.text()), flag)));
    }
    return ids.getOrDefault(name.text(), name.text());
  }
}
