package org.wakeline.host.windio;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.api.Remedy;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.text.Node;

/** Maps the constants of windIO's {@code wind_deficit_model} to a provider's parameters. */
final class WindIoDeficit {

  /** The schema's default for k_a. */
  private static final double DEFAULT_GROWTH = 0.04;

  /** TurbOPark's width at the rotor, which its calibration fixes. */
  private static final double TURBOPARK_CEPS = 0.25;

  private static final String GROWTH = "wake_expansion_coefficient";

  private WindIoDeficit() {}

  static Map<String, String> parameters(String id, Node written, Consumer<Notice> notices) {
    Node model = withGrowthSpeltOut(written);
    UnusedKeys unused = new UnusedKeys(notices);
    unused.check(model, WindIoSection.DEFICIT);
    Optional<Node> growth = model.find(GROWTH);
    Optional<Node> width = model.find("ceps");
    growth.ifPresent(given -> unused.check(given, WindIoSection.GROWTH));
    Map<String, String> parameters = new HashMap<>();
    switch (id) {
      case "jensen" -> {
        linearGrowth(id, model, parameters, notices);
        width.ifPresent(
            given ->
                notices.accept(
                    given.notice("is not used, since a top hat starts at the rotor's own width.")));
      }
      case "bastankhah-2014" -> {
        linearGrowth(id, model, parameters, notices);
        width.ifPresent(given -> parameters.put("ceps", Numbers.exact(given.number())));
      }
      case "turbopark" -> {
        refuse(id, width.filter(given -> given.number() != TURBOPARK_CEPS));
        refuse(
            id, growth.flatMap(given -> given.find("k_b")).filter(factor -> factor.number() != 0));
        growth
            .flatMap(given -> given.find("k_a"))
            .ifPresent(
                given -> {
                  parameters.put("a", Numbers.exact(given.number()));
                  notices.accept(given.notice("is read as TurbOPark's A."));
                });
      }
      default -> refuse(id, growth.or(() -> width));
    }
    return parameters;
  }

  /** A lone number, in the coefficient's place or as k, is the constant k_a. */
  private static Node withGrowthSpeltOut(Node model) {
    Map<String, Node> entries = new LinkedHashMap<>(model.entries());
    if (model.find(GROWTH).isEmpty()) {
      model.find("k").ifPresent(constant -> entries.put(GROWTH, constant));
      entries.remove("k");
    }
    entries.computeIfPresent(
        GROWTH,
        (key, growth) ->
            growth.isMap() || growth.isList() || growth.text().isEmpty()
                ? growth
                : growth.withEntries(Map.of("k_a", growth)));
    return model.withEntries(entries);
  }

  /**
   * Tools disagree on which of k_a and k_b is the constant, so the schema's reading is spelt out.
   */
  private static void linearGrowth(
      String id, Node model, Map<String, String> parameters, Consumer<Notice> notices) {
    Optional<Node> growth = model.find(GROWTH);
    if (growth.isEmpty()) {
      parameters.put("k", Numbers.exact(DEFAULT_GROWTH));
      notices.accept(
          model.notice(
              "has no " + GROWTH + ", so windIO's default holds: k = " + DEFAULT_GROWTH + "."));
      return;
    }
    double constant = growth.get().find("k_a").map(Node::number).orElse(DEFAULT_GROWTH);
    double factor = growth.get().find("k_b").map(Node::number).orElse(0.0);
    String intensity =
        growth.get().find("free_stream_ti").map(Node::flag).orElse(false) ? "ambient" : "waked";
    parameters.put("k", Numbers.exact(constant));
    if (factor != 0) {
      parameters.putAll(Map.of("k-per-intensity", Numbers.exact(factor), "intensity", intensity));
    }
    // A tool that swaps them has no default for the factor on the intensity.
    double swappedFactor = growth.get().find("k_a").isPresent() ? constant : 0;
    Remedy swapped =
        Stream.of(
                "k=" + Numbers.exact(factor),
                "k-per-intensity=" + Numbers.exact(swappedFactor),
                factor == 0 ? "intensity=" + intensity : "")
            .filter(setting -> !setting.isEmpty())
            .map(setting -> Remedy.of("%s %s.%s", Setter.MODEL_PARAMETER, id, setting))
            .reduce((first, next) -> Remedy.of("%s %s", first, next))
            .orElseThrow();
    notices.accept(
        growth
            .get()
            .notice(
                "is read as the schema has it: k = %s + %s x the %s intensity."
                    .formatted(Numbers.show(constant), Numbers.show(factor), intensity))
            .advising("Some tools swap k_a and k_b; for their reading, give %s.", swapped));
  }

  private static void refuse(String id, Optional<Node> constant) {
    if (constant.isPresent()) {
      throw constant
          .get()
          .error(
              "would change the result, but "
                  + id
                  + " has no such constant. Remove it, or choose the models yourself.");
    }
  }
}
