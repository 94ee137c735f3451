package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.YamlReader;

/**
 * Reads a plant from a windIO system, from separate files, or from a system with some parts
 * replaced. Set what you have, then call {@link #read}. Faults get a {@link BadInputException} that
 * names the file and the place.
 */
public final class PlantReader {

  private @Nullable Path system;
  private @Nullable Path layout;
  private @Nullable Path wind;
  private @Nullable WindClimate climate;
  private final List<Path> turbines = new ArrayList<>();
  private OptionalDouble intensity = OptionalDouble.empty();
  private OptionalDouble diameter = OptionalDouble.empty();
  private OptionalDouble hubHeight = OptionalDouble.empty();
  private Atmosphere given = Atmosphere.UNKNOWN;

  /** Starts with nothing set. */
  public PlantReader() {}

  /** Sets a windIO 2.x {@code wind_energy_system} file. */
  public PlantReader system(Path file) {
    system = file;
    return this;
  }

  /** Sets a table of id, x and y, and perhaps type, hub height, farm and fixed. */
  public PlantReader layout(Path file) {
    layout = file;
    return this;
  }

  /** Adds a turbine: WAsP {@code .wtg}, windIO YAML, or a table of speed, power and CT. */
  public PlantReader turbine(Path file) {
    turbines.add(file);
    return this;
  }

  /**
   * Sets the wind: WAsP {@code .tab}, a windIO energy resource, or a table of Weibull sectors, bins
   * or time steps. It keeps the system's shear and density unless it has its own.
   */
  public PlantReader wind(Path file) {
    wind = file;
    return this;
  }

  /** Sets a wind that is already at hand, in place of any file's, in the same way. */
  public PlantReader wind(WindClimate cases) {
    climate = cases;
    return this;
  }

  /** Sets the ambient streamwise intensity, a fraction, in place of any that the files give. */
  public PlantReader streamwiseIntensity(double fraction) {
    intensity = OptionalDouble.of(TurbulenceIntensity.streamwise(fraction).streamwise());
    return this;
  }

  /** Sets the rotor diameter of turbines that are given as tables, in m. */
  public PlantReader diameter(double metres) {
    diameter = OptionalDouble.of(metres);
    return this;
  }

  /** Sets the hub height of every turbine for which the layout table gives none, in m. */
  public PlantReader hubHeight(double metres) {
    hubHeight = OptionalDouble.of(metres);
    return this;
  }

  /** Sets the air density in kg/m³, in place of any that the files give. Power follows it. */
  public PlantReader airDensity(double kilogramsPerCubicMetre) {
    given = given.withDensity(AirDensity.check(kilogramsPerCubicMetre));
    return this;
  }

  /** Sets the exponent of a power-law shear, in place of any that the files give. */
  public PlantReader shear(double exponent) {
    given = given.withShear(new Shear(exponent, 1).exponent());
    return this;
  }

  /** Sets the height at which the speeds hold, in m. It picks one where a table has several. */
  public PlantReader windHeight(double metres) {
    given = given.withHeight(new Shear(0, metres).referenceHeight());
    return this;
  }

  /** Reads the files. */
  public PlantFiles read() {
    List<Notice> notices = new ArrayList<>();
    YamlReader yaml = new YamlReader(file -> NetCdf.read(file), key -> key.endsWith("identifiers"));
    Optional<Node> root = Optional.ofNullable(system).map(yaml::read);
    Replaced replaced = new Replaced(intensity.isPresent(), given);
    root.ifPresent(node -> checkSystem(node, new UnusedKeys(replaced.keys(), notices::add)));
    Path origin = climate != null ? null : wind != null ? wind : system;
    WindInput input = openWind(root, yaml, replaced, notices::add);
    WindPrecedence precedence =
        new WindPrecedence(
            origin == null ? "" : origin + ": ",
            input,
            given,
            ofReplacedWind(root, given.or(input.atmosphere()), notices::add),
            notices::add);
    boolean corrected =
        given.or(wind == null ? Atmosphere.UNKNOWN : input.atmosphere()).density().isEmpty()
            && turbines.isEmpty()
            && root.filter(WindIo::holdsCorrectedCurves).isPresent();
    AirDensity air = new AirDensity(precedence.density(), corrected, notices::add);
    Farm farm =
        new FarmParts(root, layout, turbines, notices::add)
            .read(
                new TurbineFiles(yaml, air, diameter, hubHeight, notices::add),
                diameter.isPresent());
    WindResource resource = withIntensity(precedence.resourceFor(farm), origin);
    if (origin != null) {
      PlausibilityChecks.checkSectors(resource.weibull(), origin, notices::add);
      PlausibilityChecks.checkProbabilities(resource.climate(), origin, notices::add);
    }
    Set<Path> files = new HashSet<>(yaml.files());
    Stream.concat(turbines.stream(), Stream.of(layout, wind))
        .filter(Objects::nonNull)
        .forEach(files::add);
    String name =
        root.flatMap(node -> node.find("name"))
            .map(Node::text)
            .orElseGet(
                () -> TurbineFiles.stem(Objects.requireNonNull(system != null ? system : layout)));
    return new PlantFiles(name, farm, resource, root, files, notices);
  }

  private static void checkSystem(Node root, UnusedKeys unused) {
    if (!root.isMap() || root.find("site").isEmpty() || root.find("wind_farm").isEmpty()) {
      throw root.error(
          "is no windIO wind_energy_system, which has the keys site and wind_farm. Give a table or"
              + " a WAsP file with PlantReader.layout, PlantReader.turbine or PlantReader.wind.");
    }
    root.find("attributes")
        .filter(Node::isMap)
        .flatMap(attributes -> attributes.find("analyses"))
        .ifPresent(
            analyses -> {
              throw WindIo.versionOne(analyses);
            });
    unused.check(root, WindIoSection.SYSTEM);
    unused.check(root.get("site"), WindIoSection.SITE);
    for (String key : List.of("boundaries", "exclusions")) {
      root.get("site").find(key).ifPresent(areas -> unused.check(areas, WindIoSection.AREAS));
    }
    root.find("attributes")
        .ifPresent(attributes -> unused.check(attributes, WindIoSection.ATTRIBUTES));
  }

  private WindInput openWind(
      Optional<Node> root, YamlReader yaml, Replaced replaced, Consumer<Notice> notices) {
    if (climate != null) {
      Shear shear = climate.shear();
      return WindInput.of(
          shear.exponent() == 0
              ? Atmosphere.UNKNOWN
              : Atmosphere.UNKNOWN.withShear(shear.exponent()).withHeight(shear.referenceHeight()),
          WindResource.of(climate, List.of()));
    }
    if (wind != null) {
      return WindFiles.read(wind, yaml, replaced, notices);
    }
    if (root.isEmpty()) {
      throw new BadInputException(
          "There is no wind. Give a windIO system, or PlantReader.layout, PlantReader.turbine and"
              + " PlantReader.wind.");
    }
    return WindIoResource.read(root.get().get("site").get("energy_resource"), replaced, notices);
  }

  /** Returns what the system says of the air, if another wind takes the place of its own. */
  private Atmosphere ofReplacedWind(
      Optional<Node> root, Atmosphere known, Consumer<Notice> notices) {
    Optional<Node> resource =
        root.filter(node -> wind != null || climate != null)
            .flatMap(node -> node.get("site").find("energy_resource"))
            .filter(Node::isMap)
            .flatMap(node -> node.find("wind_resource"))
            .filter(Node::isMap);
    resource
        .flatMap(node -> node.find("operating"))
        .ifPresent(
            stops ->
                notices.accept(
                    stops.notice("belongs to the wind that is replaced, so every turbine runs.")));
    return resource
        .map(node -> WindIoAtmosphere.read(node, known, notices))
        .orElse(Atmosphere.UNKNOWN);
  }

  private WindResource withIntensity(WindResource resource, @Nullable Path origin) {
    if (intensity.isPresent()) {
      return resource.with(resource.climate().withIntensity(intensity.getAsDouble()));
    }
    if (!resource.climate().hasIntensity()) {
      throw new BadInputException(
          (origin == null ? "" : origin + ": ")
              + "the wind has no turbulence intensity. Give it with"
              + " PlantReader.streamwiseIntensity, as a fraction such as 0.08.");
    }
    return resource;
  }
}
