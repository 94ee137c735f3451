package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.Numbers;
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
  private OptionalDouble density = OptionalDouble.empty();
  private OptionalDouble shear = OptionalDouble.empty();
  private OptionalDouble windHeight = OptionalDouble.empty();

  /** Starts with nothing set. */
  public PlantReader() {}

  /** Sets a windIO 2.x {@code wind_energy_system} file. */
  public PlantReader system(Path file) {
    system = file;
    return this;
  }

  /** Sets a table of id, x and y, and perhaps type and hub height. */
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
   * Sets the wind: WAsP {@code .tab}, a windIO energy resource, or a table of Weibull sectors or
   * time steps.
   */
  public PlantReader wind(Path file) {
    wind = file;
    return this;
  }

  /** Sets a wind that is already at hand, in place of any file's. */
  public PlantReader wind(WindClimate given) {
    climate = given;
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

  /** Sets the air density in kg/m³, for {@code .wtg} files and Cp curves. */
  public PlantReader airDensity(double kilogramsPerCubicMetre) {
    if (!(kilogramsPerCubicMetre >= 0.5 && kilogramsPerCubicMetre <= 1.7)) {
      throw new BadInputException(
          "The air density is "
              + Numbers.show(kilogramsPerCubicMetre)
              + ", but must be from 0.5 to 1.7 kg/m^3.");
    }
    density = OptionalDouble.of(kilogramsPerCubicMetre);
    return this;
  }

  /** Sets the exponent of a power-law shear, in place of any that the files give. */
  public PlantReader shear(double exponent) {
    shear = OptionalDouble.of(new Shear(exponent, 1).exponent());
    return this;
  }

  /** Sets the height at which the speeds hold, in m. */
  public PlantReader windHeight(double metres) {
    windHeight = OptionalDouble.of(new Shear(0, metres).referenceHeight());
    return this;
  }

  /** Reads the files. */
  public PlantFiles read() {
    List<Notice> notices = new ArrayList<>();
    YamlReader yaml = new YamlReader(file -> NetCdf.read(file));
    Optional<Node> root = Optional.ofNullable(system).map(yaml::read);
    root.ifPresent(node -> checkSystem(node, notices::add));
    Resource resource = resource(root, yaml, notices::add);
    Air air = new Air(density.isPresent() ? density : resource.density(), notices::add);
    Farm farm =
        farm(root, new TurbineFiles(yaml, air, diameter, hubHeight, notices::add), notices::add);
    air.noticeIfUnused();
    resource = resource.with(withShear(resource, farm, notices::add));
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

  private static void checkSystem(Node root, Consumer<Notice> notices) {
    if (!root.isMap() || root.find("site").isEmpty() || root.find("wind_farm").isEmpty()) {
      throw root.error(
          "is no windIO wind_energy_system, which has the keys site and wind_farm. Give a table or"
              + " a WAsP file with --layout, --turbine or --wind.");
    }
    root.find("attributes")
        .filter(Node::isMap)
        .flatMap(attributes -> attributes.find("analyses"))
        .ifPresent(
            analyses -> {
              throw WindIo.versionOne(analyses);
            });
    WindIo.noticeUnused(root, notices, "name", "site", "wind_farm", "attributes");
    WindIo.noticeUnused(
        root.get("site"), notices, "name", "boundaries", "exclusions", "energy_resource");
    root.find("attributes")
        .ifPresent(attributes -> WindIo.noticeUnused(attributes, notices, "analysis"));
  }

  private Resource resource(Optional<Node> root, YamlReader yaml, Consumer<Notice> notices) {
    Path origin = climate != null ? null : wind != null ? wind : system;
    Resource resource;
    if (origin != null) {
      resource =
          wind != null
              ? WindFiles.read(wind, yaml, intensity.isEmpty(), notices)
              : WindIoResource.read(
                  root.orElseThrow().get("site").get("energy_resource"),
                  intensity.isEmpty(),
                  notices);
      Slips.checkSectors(resource.weibull(), origin, notices);
      if (wind != null
          && root.isPresent()
          && shear.isEmpty()
          && resource.climate().shear().exponent() == 0) {
        notices.accept(
            new Notice(
                "no shear",
                "--wind replaces the system's whole resource, so there is no shear. Set one with"
                    + " --shear."));
      }
      Slips.checkProbabilities(resource.climate(), origin, notices);
    } else if (climate != null) {
      resource = Resource.of(climate, List.of());
    } else {
      throw new BadInputException(
          "There is no wind. Give a windIO system, or --layout, --turbine and --wind.");
    }
    if (intensity.isEmpty() && !resource.climate().hasIntensity()) {
      throw new BadInputException(
          (origin == null ? "" : origin + ": ")
              + "the wind has no turbulence intensity. Give it as a fraction, such as"
              + " --ti-streamwise 0.08.");
    }
    return intensity.isPresent()
        ? resource.with(resource.climate().withIntensity(intensity.getAsDouble()))
        : resource;
  }

  private WindClimate withShear(Resource resource, Farm farm, Consumer<Notice> notices) {
    OptionalDouble height = windHeight.isPresent() ? windHeight : resource.height();
    double exponent = shear.orElse(resource.climate().shear().exponent());
    if (exponent != 0) {
      return resource
          .climate()
          .withShear(
              new Shear(
                  exponent,
                  height.orElseThrow(
                      () ->
                          new BadInputException(
                              "--shear needs the height at which the speeds hold. Give"
                                  + " --wind-height."))));
    }
    if (shear.isEmpty()
        && height.isPresent()
        && farm.types().stream()
            .anyMatch(type -> Math.abs(type.hubHeight() - height.getAsDouble()) > 0.5)) {
      notices.accept(
          new Notice(
              "height",
              "The wind is given at "
                  + Numbers.show(height.getAsDouble())
                  + " m, and is used unchanged at hub height. To scale it, give --shear."));
    }
    return resource.climate().withShear(Shear.NONE);
  }

  private Farm farm(Optional<Node> root, TurbineFiles files, Consumer<Notice> notices) {
    if (diameter.isPresent() && turbines.stream().noneMatch(TurbineFiles::isTable)) {
      throw new BadInputException(
          "--diameter would have no effect: it is for a --turbine that is a table. Leave it out.");
    }
    if (root.isEmpty() && (layout == null || turbines.isEmpty())) {
      throw new BadInputException(
          "There is no "
              + (layout == null ? "layout" : "turbine")
              + ". Give a windIO system, or --layout, --turbine and --wind.");
    }
    if (turbines.stream().map(TurbineFiles::stem).distinct().count() < turbines.size()) {
      throw new BadInputException("Two --turbine files have the same name. Rename one.");
    }
    TypeNames names = new TypeNames();
    turbines.forEach(file -> names.add(TurbineFiles.stem(file), files.read(file)));
    Map<String, TurbineType> given = names.byName();
    WindIoFarm farms =
        new WindIoFarm(
            node ->
                given.isEmpty()
                    ? files.atHubHeight(WindIoTurbine.read(node, files.air(), notices))
                    : given.values().iterator().next(),
            notices);
    if (layout == null) {
      if (turbines.size() > 1) {
        throw new BadInputException("Several --turbine files need a --layout with a column type.");
      }
      given.values().stream()
          .findFirst()
          .ifPresent(
              type ->
                  notices.accept(
                      new Notice(
                          "replaced",
                          "%s, at a hub height of %s m, replaces every turbine of the system."
                              .formatted(
                                  Numbers.quote(type.name()), Numbers.show(type.hubHeight())))));
      Node windFarm = root.orElseThrow().get("wind_farm");
      List<Turbine> all = farms.turbines(windFarm);
      return windFarm.build(() -> Slips.checkLayout(all, notices));
    }
    Map<String, TurbineType> types =
        given.isEmpty() ? farms.types(root.orElseThrow().get("wind_farm")) : given;
    if (types.isEmpty()) {
      throw root.orElseThrow().get("wind_farm").error("defines no turbine. Give --turbine.");
    }
    List<Turbine> all = LayoutFiles.read(layout, types, notices);
    return Slips.in(layout, () -> Slips.checkLayout(all, notices));
  }
}
