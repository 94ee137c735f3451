package org.wakeline.host.windio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Names;
import org.wakeline.host.text.Node;

/**
 * Maps windIO's {@code attributes.analysis} to providers. What it leaves open stays as in the
 * default preset.
 */
public final class WindIoAnalysis {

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

  /** Version 2.0.1 of the schema has the misspelt name. */
  private static final Map<String, String> DEFLECTIONS =
      Map.of(
          "None",
          "none",
          "Jimenez",
          "jimenez",
          "Bastankhah2016",
          "bastankhah-2016",
          "Batankhah2016",
          "bastankhah-2016");

  private static final Map<String, String> BLOCKAGES =
      Map.of(
          "None",
          ModelChoice.NO_BLOCKAGE,
          "Rathmann",
          "rathmann",
          "SelfSimilarityDeficit",
          "self-similar",
          "SelfSimilarityDeficit2020",
          "self-similar");

  private final Node analysis;
  private final Map<Role<?>, String> chosen;
  private final Consumer<Notice> notices;
  private final UnusedKeys unused;
  private ModelChoice choice = ModelChoice.defaults();

  private WindIoAnalysis(Node analysis, Map<Role<?>, String> chosen, Consumer<Notice> notices) {
    this.analysis = analysis;
    this.chosen = chosen;
    this.notices = notices;
    this.unused = new UnusedKeys(notices);
  }

  /** A model in whose place the user has chosen another is not read, so its faults do not count. */
  public static ModelChoice read(
      Node analysis, Map<Role<?>, String> chosen, Consumer<Notice> notices) {
    return new WindIoAnalysis(analysis, chosen, notices).read();
  }

  private ModelChoice read() {
    unused.check(analysis, WindIoSection.ANALYSIS);
    if (analysis.find("wind_deficit_model").isPresent()
        && analysis.find("wake_model").isPresent()) {
      throw analysis.get("wake_model").error("is the old name of wind_deficit_model. Keep one.");
    }
    Optional<Node> deficit =
        analysis.find("wind_deficit_model").or(() -> analysis.find("wake_model"));
    deficit.ifPresent(this::deficit);
    analysis.find("turbulence_model").ifPresent(this::turbulence);
    analysis.find("superposition_model").ifPresent(this::superposition);
    deficit.flatMap(model -> model.find("use_effective_ws")).ifPresent(this::referenceSpeed);
    analysis.find("rotor_averaging").ifPresent(this::averaging);
    analysis.find("deflection_model").ifPresent(this::deflection);
    analysis.find("blockage_model").ifPresent(this::blockage);
    Optional<Node> induction = analysis.find("axial_induction_model");
    if (induction.isPresent() && !induction.get().text().equals("1D")) {
      notices.accept(
          induction
              .get()
              .notice(
                  "is "
                      + induction.get().text()
                      + ", which Wakeline does not model. It uses 1-D momentum theory."));
    }
    chosen.forEach((role, id) -> choice = choice.with(role, id));
    return choice;
  }

  private void deficit(Node model) {
    String id = id(Role.DEFICIT, model.find("name"), DEFICITS);
    if (chosen.getOrDefault(Role.DEFICIT, id).equals(id)) {
      boolean named = model.find("name").isPresent();
      boolean known = !named || DEFICITS.containsValue(id);
      choice =
          choice.with(
              Role.DEFICIT, id, known ? WindIoDeficit.parameters(id, model, notices) : Map.of());
    }
  }

  private void turbulence(Node model) {
    String id = id(Role.ADDED_TURBULENCE, model.find("name"), TURBULENCE);
    if (chosen.getOrDefault(Role.ADDED_TURBULENCE, id).equals(id)) {
      if (!id.equals("none")) {
        unused.check(model, WindIoSection.TURBULENCE);
      }
      String name = model.find("name").map(Node::text).orElse("");
      choice =
          choice.with(
              Role.ADDED_TURBULENCE,
              id,
              TURBULENCE_PARAMETERS.getOrDefault(spelt(name, TURBULENCE), Map.of()));
    }
  }

  /** A name that we lack leaves the default, since it matters only in yaw. */
  private void deflection(Node model) {
    String id = known(Role.DEFLECTION, model, DEFLECTIONS);
    Optional<Node> beta =
        model.find("beta").filter(node -> id.equals("jimenez") && isUsableBeta(node));
    choice =
        choice.with(
            Role.DEFLECTION,
            id,
            beta.map(node -> Map.of("beta", Numbers.exact(node.number()))).orElse(Map.of()));
    leaveUnused(Role.DEFLECTION, model, beta.isPresent() ? "beta" : "name");
  }

  /** windIO sets no range, so a value outside the model's is left unused, with a notice. */
  private static boolean isUsableBeta(Node node) {
    double beta =
        node.isMap() || node.isList() || node.failure().isPresent()
            ? Double.NaN
            : Numbers.parse(node.text());
    return beta >= 0.01 && beta <= 1;
  }

  private void blockage(Node model) {
    choice = choice.with(Role.BLOCKAGE, known(Role.BLOCKAGE, model, BLOCKAGES));
    model
        .find("name")
        .filter(
            name ->
                spelt(name.text(), BLOCKAGES).equals("SelfSimilarityDeficit")
                    && !chosen.containsKey(Role.BLOCKAGE))
        .ifPresent(
            name -> notices.accept(name.notice("is the older fit. Its refit of 2020 is used.")));
    leaveUnused(Role.BLOCKAGE, model, "name");
  }

  private String known(Role<?> role, Node model, Map<String, String> ids) {
    Optional<Node> name = model.find("name").filter(node -> !chosen.containsKey(role));
    String id = name.map(node -> ids.get(spelt(node.text(), ids))).orElse(null);
    if (name.isPresent() && id == null) {
      notices.accept(
          name.get()
              .notice(
                  "is that of the %s_model %s, which Wakeline does not model. %s"
                      .formatted(
                          role,
                          name.get().text(),
                          role.equals(Role.BLOCKAGE)
                              ? "It is left out."
                              : "In yaw, " + choice.id(role) + " stands in for it.")));
    }
    return id != null ? id : chosen.getOrDefault(role, choice.id(role));
  }

  /** A system that opens without these models must open with them, so no key is an error. */
  private void leaveUnused(Role<?> role, Node model, String read) {
    List<String> others = model.keysBesides("name", read);
    if (!others.isEmpty() && !choice.id(role).equals("none") && !chosen.containsKey(role)) {
      notices.accept(
          model.notice(
              "has keys that %s does not take, and leaves unused: %s."
                  .formatted(choice.id(role), String.join(", ", others))));
    }
  }

  private void superposition(Node model) {
    unused.check(model, WindIoSection.SUPERPOSITION);
    choice =
        choice.with(
            Role.DEFICIT_SUM, id(Role.DEFICIT_SUM, model.find("ws_superposition"), DEFICIT_SUMS));
    choice =
        choice.with(
            Role.TURBULENCE_SUM,
            id(Role.TURBULENCE_SUM, model.find("ti_superposition"), TURBULENCE_SUMS));
  }

  /** The key is taken at its name, though the schema's title says the opposite. */
  private void referenceSpeed(Node effective) {
    String rule = choice.id(Role.DEFICIT_SUM);
    if (rule.equals("linear-local") && !effective.flag()) {
      choice = choice.with(Role.DEFICIT_SUM, "linear");
    } else if ((rule.equals("root-sum-square") || rule.equals("max")) && effective.flag()) {
      choice = choice.with(Role.DEFICIT_SUM, rule + "-local");
    }
  }

  private void averaging(Node averaging) {
    unused.check(averaging, WindIoSection.AVERAGING);
    Optional<Node> wakes = averaging.find("wake_averaging");
    if (wakes.isPresent()) {
      String kind = averagingKind(wakes.get());
      if (!kind.equals("center") && !kind.equals("grid")) {
        throw wakes
            .get()
            .error("is " + Numbers.quote(wakes.get().text()) + ", but must be center or grid.");
      }
      choice =
          choice.with(
              kind.equals("center") ? ModelChoice.RotorAverage.HUB : ModelChoice.RotorAverage.DISC);
    }
    averaging
        .find("background_averaging")
        .filter(kind -> !averagingKind(kind).equals("center"))
        .ifPresent(
            kind ->
                notices.accept(
                    kind.notice("is not modelled: the ambient wind is taken at the hub.")));
  }

  private static String averagingKind(Node kind) {
    return Column.key(kind.text()).replace("centre", "center");
  }

  /**
   * An unknown name is passed on, so that it can still be replaced. If not, it is an error later.
   */
  private String id(Role<?> role, Optional<Node> name, Map<String, String> ids) {
    if (name.isEmpty()) {
      return choice.id(role);
    }
    String text = spelt(name.get().text(), ids);
    if (!ids.containsKey(text) && !chosen.containsKey(role)) {
      notices.accept(
          name.get()
              .notice(
                  "is %s, which has no counterpart here. %sChoose another %s model, or a preset."
                      .formatted(
                          Numbers.quote(text),
                          Names.nearMiss(text, new TreeSet<>(ids.keySet()))
                              .map(near -> "The nearest name is " + near + ". ")
                              .orElse(""),
                          role)));
    }
    return ids.getOrDefault(text, text);
  }

  /** Returns the schema's spelling of a name that differs from it only in case and punctuation. */
  private static String spelt(String name, Map<String, String> ids) {
    return ids.keySet().stream()
        .filter(known -> Column.key(known).equals(Column.key(name)))
        .findFirst()
        .orElse(name);
  }
}
