package org.wakeline.host.report;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Models;
import org.wakeline.api.Parameter;
import org.wakeline.api.Role;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.YawLaw;

/**
 * Every provider and preset, as text and JSON.
 *
 * @param models what was discovered
 */
public record ModelCatalogue(Models models) {

  /** Prints them by role, the default first. */
  public void print(PrintWriter out) {
    for (Role<?> role : Role.all()) {
      out.println("--" + role);
      for (ModelInfo info : defaultFirst(role)) {
        out.println(
            "  " + info.id() + (isDefault(role, info) ? " (default)" : "") + ": " + info.summary());
        out.println(
            "      Source: "
                + info.citation()
                + "; in "
                + models.origin(role, info.id())
                + models
                    .version(role, info.id())
                    .map(version -> ", version " + version)
                    .orElse(""));
        if (role == Role.DEFICIT || role == Role.ADDED_TURBULENCE) {
          out.println("      Validated range: " + info.validatedRange());
        }
        print(info.id(), info.parameters(), out);
      }
      out.println();
    }
    out.println("--set, for a yawed rotor");
    print(YawLaw.ID, YawLaw.DECLARED, out);
    out.println();
    new DataTable<>(ModelChoice.presets())
        .text("", "--preset", name -> name)
        .forEach(
            preset(ModelChoice.presets().get(0)).keySet(),
            (table, part) ->
                table.text(
                    "",
                    part.replace('_', '-'),
                    name -> Objects.requireNonNull(preset(name).get(part))))
        .print(out);
  }

  /** Returns the providers and the presets. */
  public Json json() {
    Json presets = new Json();
    ModelChoice.presets().forEach(name -> presets.put(name, preset(name)));
    return new Json()
        .put(
            "models",
            Role.all().stream()
                .flatMap(role -> defaultFirst(role).stream().map(info -> json(role, info)))
                .toList())
        .put("presets", presets)
        .put(YawLaw.ID, YawLaw.DECLARED.stream().map(ModelCatalogue::json).toList());
  }

  private static void print(String id, List<Parameter> parameters, PrintWriter out) {
    parameters.forEach(
        each ->
            out.println(
                "      %s.%s=%s  %s; %s"
                    .formatted(
                        id, each.name(), each.defaultValue(), each.description(), each.range())));
  }

  private Json json(Role<?> role, ModelInfo info) {
    return new Json()
        .put("role", role.toString())
        .put("id", info.id())
        .put("summary", info.summary())
        .put("citation", info.citation())
        .put("jar", models.origin(role, info.id()))
        .put("version", models.version(role, info.id()).orElse(""))
        .put("validated_range", info.validatedRange().toString())
        .put("parameters", info.parameters().stream().map(ModelCatalogue::json).toList());
  }

  private static Json json(Parameter parameter) {
    Json json =
        new Json()
            .put("name", parameter.name())
            .put("description", parameter.description())
            .put("type", parameter.type().name().toLowerCase(Locale.ROOT))
            .put("default", parameter.defaultValue())
            .put("range", parameter.range());
    parameter.min().stream().filter(Double::isFinite).forEach(min -> json.put("min", min));
    parameter.max().stream().filter(Double::isFinite).forEach(max -> json.put("max", max));
    return parameter.choices().isEmpty() ? json : json.put("choices", parameter.choices());
  }

  private List<ModelInfo> defaultFirst(Role<?> role) {
    return models.list(role).stream()
        .sorted(Comparator.comparing(info -> !isDefault(role, info)))
        .toList();
  }

  private static boolean isDefault(Role<?> role, ModelInfo info) {
    return ModelChoice.defaults().id(role).equals(info.id());
  }

  private static Map<String, String> preset(String name) {
    ModelChoice choice = ModelChoice.preset(name);
    Map<String, String> parts = new LinkedHashMap<>();
    Role.all()
        .forEach(
            role ->
                parts.put(
                    role.toString().replace('-', '_'),
                    choice.id(role)
                        + choice.parameters(role).entrySet().stream()
                            .map(entry -> ":" + entry)
                            .collect(Collectors.joining())));
    parts.put("rotor_average", choice.rotorAverage().name().toLowerCase(Locale.ROOT));
    return parts;
  }
}
