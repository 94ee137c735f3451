package org.wakeline.host.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.YamlReader;
import org.wakeline.host.wake.Observations;
import org.wakeline.host.wake.WakeCase;

/** Reads a case from its YAML file, or takes one of the paper's by name. */
public final class CaseFiles {

  /** Stands for all of the paper's cases. */
  public static final String PAPER = "paper";

  private static final String[] KEYS = {
    "name",
    "source",
    "diameter_m",
    "hub_height_m",
    "speed_ms",
    "ct",
    "ti_total",
    "ti_streamwise",
    "observations"
  };

  /**
   * The inputs in Tables 1 and 3 of Du et al. (2025). Their observations are not published as
   * numbers.
   */
  private static final List<WakeCase> NAMED =
      List.of(
          named("NBL-1", 100, 100, 8, 0.75, 0.071, 0.089),
          named("NBL-2", 100, 100, 8, 0.75, 0.064, 0.081),
          named("NBL-3", 100, 100, 8, 0.75, 0.047, 0.061),
          named("NBL-4", 100, 100, 8, 0.75, 0.041, 0.054),
          named("BLO2025-SBL", 0.15, 0.125, 2.5, 0.8, 0.04, 0.05),
          named("BLO2025-RBL", 0.15, 0.125, 2.5, 0.8, 0.078, 0.10),
          named("WU2023", 77, 80, 9.16, 0.68, 0.0625, 0.08),
          named("ARC2020", 126, 90, 9, 0.83, 0.08, 0.102),
          named("AJU2020", 0.2, 0.2, 6.43, 0.585, 0.094, 0.12),
          named("BAS2024", 0.416, 0.3, 1.42, 0.48, 0.048, 0.061));

  private final Set<Path> files = new HashSet<>();

  /**
   * Returns the cases that an argument stands for: a file, each YAML file in a folder, a name, or
   * {@link #PAPER}.
   */
  public List<WakeCase> read(Path argument) {
    if (Files.isDirectory(argument)) {
      return yamlFilesIn(argument).stream().map(this::readFile).toList();
    }
    if (Files.exists(argument)) {
      return List.of(readFile(argument));
    }
    String name = argument.toString();
    List<WakeCase> named =
        NAMED.stream()
            .filter(each -> name.equalsIgnoreCase(PAPER) || name.equalsIgnoreCase(each.name()))
            .toList();
    if (named.isEmpty()) {
      throw new BadInputException(
          "%s: there is no such file, and no such case in the paper. Those are: %s."
              .formatted(
                  name, NAMED.stream().map(WakeCase::name).collect(Collectors.joining(", "))));
    }
    return named;
  }

  /** Returns every file that was read. */
  public Set<Path> files() {
    return files;
  }

  /** Returns the intensity from either value, or both, or nothing from neither. */
  public static Optional<TurbulenceIntensity> intensity(
      Optional<Double> total, Optional<Double> streamwise) {
    if (total.isPresent() && streamwise.isPresent()) {
      return Optional.of(TurbulenceIntensity.totalAndStreamwise(total.get(), streamwise.get()));
    }
    return total
        .map(TurbulenceIntensity::total)
        .or(() -> streamwise.map(TurbulenceIntensity::streamwise));
  }

  private WakeCase readFile(Path path) {
    YamlReader reader = YamlReader.plain("a case");
    Node root = reader.read(path);
    files.addAll(reader.files());
    for (String key : root.keysBesides(KEYS)) {
      throw root.entries()
          .getOrDefault(key, root)
          .error("is not a key of a case. Those are: " + String.join(", ", KEYS) + ".");
    }
    WakeSource source = source(root);
    List<Observations> observations =
        root.find("observations")
            .map(
                node -> {
                  Path file = observationFile(node);
                  files.add(file);
                  return PointFiles.observations(file, source);
                })
            .orElse(List.of());
    String name =
        root.find("name")
            .map(Node::text)
            .orElse(String.valueOf(path.getFileName()).replaceFirst("\\.\\w+$", ""));
    return new WakeCase(name, root.find("source").map(Node::text).orElse(""), source, observations);
  }

  private static WakeSource source(Node root) {
    WakeSource.Builder builder = WakeSource.builder();
    checked(root.get("diameter_m"), builder::diameter);
    checked(root.get("hub_height_m"), builder::hubHeight);
    checked(root.get("ct"), builder::thrustCoefficient);
    if (checked(root.get("speed_ms"), builder::speed) == 0) {
      throw root.get("speed_ms").error("is 0, but must be positive.");
    }
    Optional<Double> total =
        root.find("ti_total").map(node -> checked(node, TurbulenceIntensity::total));
    Optional<Double> streamwise =
        root.find("ti_streamwise").map(node -> checked(node, TurbulenceIntensity::streamwise));
    builder.turbulence(
        root.build(() -> intensity(total, streamwise))
            .orElseThrow(
                () ->
                    root.error("has neither ti_streamwise nor ti_total. Add one, as a fraction.")));
    return root.get("hub_height_m").build(builder::build);
  }

  private static double checked(Node node, DoubleFunction<?> check) {
    double value = node.number();
    node.build(() -> check.apply(value));
    return value;
  }

  private static Path observationFile(Node node) {
    try {
      return node.file().resolveSibling(node.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw node.error("is no file name.");
    }
  }

  private static List<Path> yamlFilesIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> found =
          entries.filter(file -> file.toString().matches("(?i).*\\.ya?ml")).sorted().toList();
      if (found.isEmpty()) {
        throw new BadInputException(folder + ": the folder holds no .yaml case.");
      }
      return found;
    } catch (IOException e) {
      throw TextFile.unreadable(folder, e);
    }
  }

  private static WakeCase named(
      String name,
      double diameter,
      double hubHeight,
      double speed,
      double ct,
      double total,
      double streamwise) {
    WakeSource source =
        WakeSource.builder()
            .diameter(diameter)
            .hubHeight(hubHeight)
            .speed(speed)
            .thrustCoefficient(ct)
            .turbulence(TurbulenceIntensity.totalAndStreamwise(total, streamwise))
            .build();
    return new WakeCase(name, "Inputs from Du et al. (2025), arXiv:2511.19881", source, List.of());
  }
}
