package org.wakeline.host.files;

import static org.wakeline.host.text.YamlWriter.map;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Role;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.YawLaw;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.YamlReader;
import org.wakeline.host.text.YamlWriter;

/**
 * Reads and writes {@code models.yaml}, which holds all that is needed to build the models again.
 */
public final class ModelFile {

  private static final int FORMAT_VERSION = 1;

  private static final Map<String, Role<?>> ROLES = roles();

  /** A file without these has their defaults. */
  private static final Set<Role<?>> OPTIONAL = Set.of(Role.DEFLECTION, Role.BLOCKAGE);

  private enum SolverPath {
    PLAIN,
    FASTEST
  }

  private ModelFile() {}

  /**
   * Writes a choice. Its parameters should be complete, as those of {@code ModelSet.choice} are.
   */
  public static void write(ModelChoice choice, Writer out) throws IOException {
    if (!choice.settings().isEmpty()) {
      throw new BadInputException(
          "Settings must be resolved to be saved. Save the choice of the built ModelSet.");
    }
    Map<Object, Object> file = map("format_version", FORMAT_VERSION);
    ROLES.forEach(
        (key, role) -> {
          Map<Object, Object> parameters = map();
          new TreeMap<>(choice.parameters(role))
              .forEach((name, value) -> parameters.put(name, plain(value)));
          file.put(key, map("id", choice.id(role), "parameters", parameters));
        });
    file.put(YawLaw.ID, new LinkedHashMap<Object, Object>(choice.yawLaw().parameters()));
    file.put("rotor_average", word(choice.rotorAverage()));
    choice.directions().ifPresent(directions -> file.put("sectors", word(directions)));
    if (choice.isPlain()) {
      file.put("path", word(SolverPath.PLAIN));
    }
    new YamlWriter(out).write(file);
  }

  /** Reads a file. Its ids and parameters are checked when the models are built. */
  public static ModelChoice read(Path path) {
    Node root = YamlReader.plain("a file of models").read(path);
    Node version = root.get("format_version");
    if (version.number() != FORMAT_VERSION) {
      throw version.error(
          "is %s, but this Wakeline reads version %s. Upgrade Wakeline."
              .formatted(version.text(), FORMAT_VERSION));
    }
    List<String> keys = new ArrayList<>(ROLES.keySet());
    keys.addAll(List.of("format_version", "rotor_average", "sectors", "path", YawLaw.ID));
    refuseOthers(root, keys);
    ModelChoice choice = ModelChoice.defaults();
    for (Map.Entry<String, Role<?>> role : ROLES.entrySet()) {
      if (OPTIONAL.contains(role.getValue()) && root.find(role.getKey()).isEmpty()) {
        continue;
      }
      Node model = root.get(role.getKey());
      refuseOthers(model, List.of("id", "parameters"));
      Map<String, String> parameters = new HashMap<>();
      model
          .find("parameters")
          .ifPresent(
              given ->
                  given.entries().forEach((name, value) -> parameters.put(name, value.text())));
      choice = choice.with(role.getValue(), model.get("id").text(), parameters);
    }
    for (Map.Entry<String, Node> exponent :
        root.find(YawLaw.ID).map(Node::entries).orElse(Map.of()).entrySet()) {
      YawLaw law = choice.yawLaw();
      double value = exponent.getValue().number();
      choice = choice.with(exponent.getValue().build(() -> law.with(exponent.getKey(), value)));
    }
    choice = choice.with(named(root.get("rotor_average"), ModelChoice.RotorAverage.values()));
    if (root.find("path").isPresent()
        && named(root.get("path"), SolverPath.values()) == SolverPath.PLAIN) {
      choice = choice.plain();
    }
    return root.find("sectors").isEmpty()
        ? choice
        : choice.with(named(root.get("sectors"), ModelChoice.Directions.values()));
  }

  /** A number loses its quotes if it reads back as the same text. */
  private static Object plain(String value) {
    double number = Numbers.parse(value);
    return !Double.isNaN(number) && Numbers.exact(number).equals(value) && !value.contains("e")
        ? (Object) number
        : value;
  }

  private static void refuseOthers(Node node, List<String> keys) {
    List<String> others = node.keysBesides(keys.toArray(String[]::new));
    if (!others.isEmpty()) {
      throw node.error(
          "has the key %s, but its keys are: %s."
              .formatted(Numbers.quote(others.get(0)), String.join(", ", keys)));
    }
  }

  private static <E extends Enum<E>> E named(Node node, E[] values) {
    for (E value : values) {
      if (word(value).equalsIgnoreCase(node.text())) {
        return value;
      }
    }
    throw node.error(
        "is %s, but must be %s."
            .formatted(
                Numbers.quote(node.text()),
                Arrays.stream(values).map(ModelFile::word).collect(Collectors.joining(" or "))));
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Map<String, Role<?>> roles() {
    Map<String, Role<?>> roles = new LinkedHashMap<>();
    roles.put("deficit", Role.DEFICIT);
    roles.put("turbulence", Role.ADDED_TURBULENCE);
    roles.put("deficit_sum", Role.DEFICIT_SUM);
    roles.put("turbulence_sum", Role.TURBULENCE_SUM);
    roles.put("deflection", Role.DEFLECTION);
    roles.put("blockage", Role.BLOCKAGE);
    return roles;
  }
}
