package org.wakeline.host.windio;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.AirDensity;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Node;

/** Reads a system's {@code model_outputs_specification}. */
public final class WindIoOutputs {

  // What each file always holds comes first.
  private static final List<String> OF_TURBINES =
      List.of(
          "power",
          "wind_speed",
          "wind_direction",
          "rotor_effective_velocity",
          "effective_wind_speed",
          "thrust",
          "turbulence_intensity");
  private static final List<String> OF_FLOW =
      List.of("wind_speed", "wind_direction", "TKE", "u", "v", "turbulence_intensity");
  private static final int ALWAYS = 3;

  /** Names that windIO's own examples use, by the key of each. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "powerperturbine",
          "power",
          "velocityu",
          "u",
          "velocityv",
          "v",
          "velocityw",
          "w",
          "k",
          "TKE",
          "ti",
          "turbulence_intensity");

  private static final Set<String> NOT_MODELLED = Set.of("w", "pressure", "potential_temperature");

  /** In each case. The flow of one is held in memory. */
  private static final int MOST_POINTS = 5_000_000;

  /** Along an axis that has neither a count nor a spacing. */
  private static final int USUAL_POINTS = 101;

  /** In diameters, around the turbines, of a grid without bounds. */
  private static final double MARGIN = 10;

  private final Farm farm;
  private final Consumer<Notice> notices;

  /** Takes the farm in the metres of the system. */
  public WindIoOutputs(Farm farm, Consumer<Notice> notices) {
    this.farm = farm;
    this.notices = notices;
  }

  /** Reads what a system asks to be run and written. */
  public OutputSpecification read(WindIoSource source) {
    Node asked =
        source
            .outputs()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "There is no windIO system with attributes.model_outputs_specification,"
                            + " which says what to run. Add one."));
    requireOnly(asked, "run_configuration", "output_folder", "turbine_outputs", "flow_field");
    Node turbines = asked.find("turbine_outputs").orElse(asked.withEntries(Map.of()));
    requireOnly(turbines, "turbine_nc_filename", "output_variables");
    OutputSpecification.File ofTurbines =
        file(turbines, "turbine_nc_filename", "turbine_data.nc", OF_TURBINES);
    Optional<OutputSpecification.Flow> flow =
        asked
            .find("flow_field")
            .filter(field -> field.find("report").map(Node::flag).orElse(true))
            .map(this::flow);
    if (flow.isPresent() && flow.get().file().name().equalsIgnoreCase(ofTurbines.name())) {
      throw asked.error("gives both files the name " + ofTurbines.name() + ". Change one.");
    }
    return new OutputSpecification(
        new WindIoRuns(source, farm).read(asked.get("run_configuration")),
        ofTurbines,
        flow,
        asked.find("output_folder").map(folder -> Path.of(folder.text())),
        source.density().orElse(AirDensity.STANDARD));
  }

  /** A key that is misspelt would change what is run. */
  static void requireOnly(Node section, String... keys) {
    for (String other : section.keysBesides(keys)) {
      throw section.error(
          "has " + Numbers.quote(other) + ", but may have only: " + String.join(", ", keys) + ".");
    }
  }

  private OutputSpecification.Flow flow(Node field) {
    requireOnly(field, "report", "flow_nc_filename", "output_variables", "z_planes");
    Node planes = field.find("z_planes").orElse(field.withEntries(Map.of()));
    requireOnly(
        planes,
        "z_sampling",
        "z_list",
        "xy_sampling",
        "x_bounds",
        "y_bounds",
        "Nx",
        "Ny",
        "dx",
        "dy");
    if (choice(planes, "xy_sampling", "grid", "original_grid")
        .equals(Optional.of("original_grid"))) {
      notices.accept(
          planes
              .get("xy_sampling")
              .notice(
                  "is original_grid, but these models have no grid of their own. The flow is given"
                      + " on an even one."));
    }
    List<Double> x = axis(planes, "x", farm.x());
    List<Double> y = axis(planes, "y", farm.y());
    List<Double> z = heights(planes);
    if ((long) x.size() * y.size() * z.size() > MOST_POINTS) {
      throw tooFine(planes);
    }
    return new OutputSpecification.Flow(
        file(field, "flow_nc_filename", "flow_field.nc", OF_FLOW), x, y, z);
  }

  private List<Double> heights(Node planes) {
    boolean listed =
        choice(planes, "z_sampling", "hub_heights", "plane_list")
            .map("plane_list"::equals)
            .orElse(planes.find("z_list").isPresent());
    if (!listed) {
      planes
          .find("z_list")
          .ifPresent(
              list -> notices.accept(list.notice("is not used, since z_sampling is hub_heights.")));
      return farm.types().stream().map(TurbineType::hubHeight).distinct().sorted().toList();
    }
    Node list = planes.get("z_list");
    List<Double> heights = Arrays.stream(list.numbers()).distinct().boxed().toList();
    if (heights.isEmpty() || heights.stream().anyMatch(height -> !(height > 0 && height <= 1e4))) {
      throw list.error("must hold heights above ground, of more than 0 and at most 10000 m.");
    }
    return heights;
  }

  private List<Double> axis(Node planes, String name, double[] turbines) {
    double margin = MARGIN * farm.largestDiameter();
    DoubleSummaryStatistics span = Arrays.stream(turbines).summaryStatistics();
    double[] bounds =
        planes
            .find(name + "_bounds")
            .map(Node::numbers)
            .orElse(new double[] {span.getMin() - margin, span.getMax() + margin});
    if (bounds.length != 2
        || bounds[0] > bounds[1]
        || Math.abs(bounds[0]) + Math.abs(bounds[1]) > 1e8) {
      throw planes.get(name + "_bounds").error("must be a lower and an upper bound, in m.");
    }
    double length = bounds[1] - bounds[0];
    Optional<Node> spacing = planes.find("d" + name);
    Optional<Node> count = planes.find("N" + name);
    if (spacing.isPresent() && !(spacing.get().number() > 0)) {
      throw spacing.get().error("must be above 0.");
    }
    double points =
        spacing
            .map(step -> Math.floor(length / step.number() + 1e-9) + 1)
            .or(() -> count.map(Node::number))
            .orElse(length == 0 ? 1.0 : USUAL_POINTS);
    if (count.isPresent()
        && (count.get().number() != points
            || points != Math.rint(points)
            || points < (length == 0 ? 1 : 2)
            || (length == 0 && points > 1))) {
      throw count
          .get()
          .error(
              "must be a whole number of points that spans the bounds"
                  + (spacing.isPresent()
                      ? " at the spacing d" + name + ". Give only one of the two."
                      : "."));
    }
    if (points > MOST_POINTS) {
      throw tooFine(planes);
    }
    double step = spacing.map(Node::number).orElse(length / Math.max(1, points - 1));
    return IntStream.range(0, (int) points).mapToObj(point -> bounds[0] + point * step).toList();
  }

  private OutputSpecification.File file(
      Node section, String key, String usualName, List<String> known) {
    String name = section.find(key).map(Node::text).orElse(usualName);
    if (!name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_. +-]*\\.nc")) {
      throw section.get(key).error("must be a plain name that ends in .nc, without a folder.");
    }
    Set<String> variables = new LinkedHashSet<>(known.subList(0, ALWAYS));
    section
        .find("output_variables")
        .ifPresentOrElse(
            list -> list.items().forEach(item -> variable(item, known).ifPresent(variables::add)),
            () -> variables.addAll(known.equals(OF_TURBINES) ? known : List.of()));
    return new OutputSpecification.File(name, List.copyOf(variables));
  }

  private Optional<String> variable(Node item, List<String> known) {
    String key = Column.key(item.text());
    String wanted = Column.key(ALIASES.getOrDefault(key, key));
    if (NOT_MODELLED.stream().map(Column::key).anyMatch(wanted::equals)) {
      notices.accept(
          item.notice("is " + item.text() + ", which these models do not give. It is left out."));
      return Optional.empty();
    }
    return Optional.of(
        known.stream()
            .filter(name -> Column.key(name).equals(wanted))
            .findFirst()
            .orElseThrow(
                () ->
                    item.error(
                        "is "
                            + Numbers.quote(item.text())
                            + ", but must be one of: "
                            + String.join(", ", known)
                            + ".")));
  }

  private static Optional<String> choice(Node section, String key, String first, String second) {
    Optional<String> word = section.find(key).map(Node::text);
    if (word.isPresent() && !List.of(first, second).contains(word.get())) {
      throw section.get(key).error("must be " + first + " or " + second + ".");
    }
    return word;
  }

  private static BadInputException tooFine(Node planes) {
    return planes.error("has more than " + MOST_POINTS + " points. Widen its spacing.");
  }
}
