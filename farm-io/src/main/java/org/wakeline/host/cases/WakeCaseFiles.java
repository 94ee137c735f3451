package org.wakeline.host.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wakeline.api.BadInputException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.text.Node;
import org.wakeline.host.wake.WakeCase;

/** Reads a case of one turbine's wake from its YAML file, or takes one of the paper's by name. */
public final class WakeCaseFiles {

  /** Stands for all of the paper's cases. */
  private static final String PAPER = "paper";

  private static final String[] KEYS = {
    "name",
    "source",
    "diameter_m",
    "hub_height_m",
    "speed_ms",
    "ct",
    "ti_total",
    "ti_streamwise",
    "yaw_deg",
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

  private WakeCaseFiles() {}

  /** Returns the paper's case of this name, or all of them for "paper". */
  public static List<WakeCase> named(String name) {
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

  /** Reads a case, and tells a listener of the other file that it names. */
  public static WakeCase read(CaseNode yaml, Consumer<Path> opened) {
    yaml.refuseKeysBesides("a case", KEYS);
    WakeSource source = source(yaml.root());
    Optional<Path> file = yaml.root().find("observations").map(CaseNode::file);
    file.ifPresent(opened);
    return new WakeCase(
        yaml.name(),
        yaml.credit(),
        source,
        file.map(path -> PointFiles.observations(path, source)).orElse(List.of()));
  }

  private static WakeSource source(Node root) {
    WakeSource.Builder builder = WakeSource.builder();
    root.get("diameter_m").checked(builder::diameter);
    root.get("hub_height_m").checked(builder::hubHeight);
    root.get("ct").checked(builder::thrustCoefficient);
    root.find("yaw_deg").ifPresent(yaw -> yaw.checked(builder::yaw));
    if (root.get("speed_ms").checked(builder::speed) == 0) {
      throw root.get("speed_ms").error("is 0, but must be positive.");
    }
    Optional<Double> total =
        root.find("ti_total").map(node -> node.checked(TurbulenceIntensity::total));
    Optional<Double> streamwise =
        root.find("ti_streamwise").map(node -> node.checked(TurbulenceIntensity::streamwise));
    builder.turbulence(
        root.build(() -> intensity(total, streamwise))
            .orElseThrow(
                () ->
                    root.error("has neither ti_streamwise nor ti_total. Add one, as a fraction.")));
    return root.get("hub_height_m").build(builder::build);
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
