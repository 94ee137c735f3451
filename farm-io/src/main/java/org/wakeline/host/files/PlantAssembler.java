package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.input.AirDensity;
import org.wakeline.host.input.Atmosphere;
import org.wakeline.host.input.FarmFrame;
import org.wakeline.host.input.LayerChoice;
import org.wakeline.host.input.LayerPrecedence;
import org.wakeline.host.input.MapProjection;
import org.wakeline.host.input.PlacedTurbines;
import org.wakeline.host.input.PlausibilityChecks;
import org.wakeline.host.input.Replaced;
import org.wakeline.host.input.SiteData;
import org.wakeline.host.input.WindInput;
import org.wakeline.host.input.WindPrecedence;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.netcdf.NetCdf;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.ColumnChoices;
import org.wakeline.host.text.Endings;
import org.wakeline.host.text.ForeignFormats;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.YamlReader;
import org.wakeline.host.windio.KeySpellings;
import org.wakeline.host.windio.UnusedKeys;
import org.wakeline.host.windio.WindIo;
import org.wakeline.host.windio.WindIoAtmosphere;
import org.wakeline.host.windio.WindIoSection;
import org.wakeline.host.windio.WindIoSource;
import org.wakeline.host.windio.WindIoUpgrade;

/** Reads a plant's files, each after those that it depends on. */
final class PlantAssembler {

  /** It stands in where no wind is needed. */
  private static final WindClimate ONE_STEP =
      WindClimate.series(new double[] {0}, new double[] {8});

  private final PlantSources sources;
  private final List<Notice> notices = new ArrayList<>();
  private final YamlReader yaml = new YamlReader(NetCdf::read, key -> key.endsWith("identifiers"));

  private final ColumnChoices choices;
  private final Replaced replaced;
  private final Optional<Node> root;

  PlantAssembler(PlantSources sources) {
    this.sources = sources;
    choices = new ColumnChoices(sources.columns);
    if (!sources.needsWind) {
      choices.excuseIgnored();
    }
    replaced =
        new Replaced(
            sources.intensity.isPresent() || sources.turbulence != null,
            sources.layer.replacingShear(sources.atmosphere),
            sources.layer);
    root =
        Optional.ofNullable(sources.system)
            .map(file -> system(file, yaml, unneededKeys(sources, replaced), notices::add));
  }

  PlantFiles read() {

    Atmosphere given = replaced.atmosphere();
    Path origin =
        sources.climate != null ? null : sources.wind != null ? sources.wind : sources.system;
    WindInput input = openWind();
    FarmFrame frame = new FarmFrame(sharedMap(), input.onMap(), notices::add);
    String place = origin == null ? "" : origin + ": ";
    WindPrecedence precedence =
        new WindPrecedence(
            place, input, given, ofReplacedWind(given.or(input.atmosphere())), notices::add);
    boolean corrected =
        given.or(sources.wind == null ? Atmosphere.UNKNOWN : input.atmosphere()).density().isEmpty()
            && sources.turbines.isEmpty()
            && root.filter(WindIo::holdsCorrectedCurves).isPresent();
    AirDensity air = new AirDensity(precedence.air().density(), corrected, notices::add);
    FarmParts.Result parts =
        new FarmParts(
                root,
                sources.layout,
                sources.turbines,
                sources.type,
                sources.needsBoundary,
                frame,
                notices::add)
            .read(
                new TurbineFiles(
                    yaml, air, sources.diameter, sources.hubHeight, choices, notices::add),
                sources.diameter.isPresent());
    Farm farm = AirDensity.atHubs(parts.farm(), precedence.air(), notices::add);
    if (!parts.named()) {
      sources.filesOfIds().map(PlacedTurbines::madeUpIds).forEach(notices::add);
    }
    WindResource layered =
        new LayerPrecedence(place, replaced.layer(), notices::add)
            .applyTo(precedence.resourceFor(farm, frame), farm, input.heights().size() > 1);
    WindResource resource = withIntensity(withTurbulence(layered, farm, frame), origin);
    if (origin != null) {
      PlausibilityChecks.checkSectors(resource.weibull(), origin, notices::add);
      PlausibilityChecks.checkProbabilities(resource.climate(), origin, notices::add);
    }
    Optional<Terrain> terrain = resource.site().flatMap(SiteData::terrain).or(parts::terrain);
    resource = resource.with(withManagement(withTerrain(resource.climate(), terrain, farm), farm));
    if (sources.yaw != null) {
      resource =
          resource.with(
              resource
                  .climate()
                  .withYaw(YawFile.read(sources.yaw, farm, resource, choices, notices::add)));
    }
    SiteAreas.Result areas = new SiteAreas(sources, root, frame, notices::add).read();
    areas.farExclusions(farm).ifPresent(notices::add);
    choices.requireAllUsed();
    noticeUnreadFiles();
    Set<Path> files = new HashSet<>(yaml.files());
    sources.separateFiles().forEach(files::add);

    WindResource toWrite =
        given.height().isPresent() && input.heights().size() > 1
            ? resource.atOneHeight()
            : resource;
    return new PlantFiles(
        name(),
        farm,
        parts.named(),
        areas,
        frame,
        new WindIoSource(
            toWrite,
            input.heights().size(),
            precedence.air().densityAt(farm.tallestHub()),
            terrain,
            frame.crs(),
            root),
        files,
        notices);
  }

  private String name() {
    return root.flatMap(node -> node.find("name"))
        .map(Node::text)
        .orElseGet(
            () ->
                Endings.stem(
                    Objects.requireNonNull(
                        sources.system != null ? sources.system : sources.layout)));
  }

  private void noticeUnreadFiles() {
    for (BadInputException failure : yaml.failures()) {
      notices.add(
          Located.asNotice(failure).advising("That part is not needed here, and is left out."));
    }
  }

  /**
   * Returns the system of the metres in files that name none. One that is not known still labels
   * them.
   */
  private Optional<String> sharedMap() {
    return Optional.ofNullable(sources.crs)
        .or(
            () ->
                root.flatMap(system -> WindIo.crs(system.get("wind_farm")))
                    .filter(
                        crs ->
                            MapProjection.find(crs).map(MapProjection::isInMetres).orElse(true)));
  }

  /** It changes nothing if one of these is misspelt or misplaced. */
  private static Set<String> unneededKeys(PlantSources sources, Replaced replaced) {
    Set<String> keys = new HashSet<>(replaced.keys());
    if (!sources.needsBoundary) {
      keys.addAll(List.of("boundaries", "exclusions", "optimisation", "polygons", "circle"));
    }
    return keys;
  }

  private static Node system(
      Path file, YamlReader yaml, Set<String> unneeded, Consumer<Notice> notices) {
    Node written = ForeignFormats.explaining(file, () -> yaml.readLeniently(file));
    written
        .failure()
        .ifPresent(
            failure -> {
              throw failure;
            });
    Node given = KeySpellings.mended(written, WindIoSection.SYSTEM, notices);
    List<String> missing =
        Stream.of("site", "wind_farm")
            .filter(key -> !given.isMap() || given.find(key).isEmpty())
            .toList();
    if (!missing.isEmpty()) {
      if (given.isMap()) {
        UnusedKeys.refuseNearMiss(
            given, missing.stream().filter(key -> !given.entries().containsKey(key)).toList());
      }
      boolean floris = given.isMap() && given.find("flow_field").isPresent();
      throw given
          .error(
              "is "
                  + (floris ? "an input file of FLORIS, and " : "")
                  + "no windIO wind_energy_system, which has the keys site and wind_farm.")
          .advising(
              "Give separate files with %s, %s and %s.",
              Setter.LAYOUT, Setter.TURBINE, Setter.WIND);
    }
    Node root = WindIoUpgrade.of(given, notices);
    UnusedKeys unused = new UnusedKeys(unneeded, notices);
    unused.check(root, WindIoSection.SYSTEM);
    unused.check(root.get("site"), WindIoSection.SITE);
    root.find("attributes")
        .filter(attributes -> attributes.failure().isEmpty())
        .ifPresent(attributes -> unused.check(attributes, WindIoSection.ATTRIBUTES));
    return root;
  }

  private WindInput openWind() {
    WindClimate climate = sources.climate;
    if (climate != null) {
      Shear shear = climate.shear();
      return WindInput.of(
          shear.exponent() == 0 && climate.boundaryLayer().roughness().isEmpty()
              ? Atmosphere.UNKNOWN
              : Atmosphere.UNKNOWN.withShear(shear.exponent()).withHeight(shear.referenceHeight()),
          WindResource.of(climate, List.of()));
    }
    WindFiles files = new WindFiles(yaml, replaced, choices, notices::add);
    if (sources.wind != null) {
      return files.read(sources.wind);
    }
    if (!sources.needsWind
        && root.flatMap(system -> system.get("site").find("energy_resource")).isEmpty()) {
      return WindInput.of(Atmosphere.UNKNOWN, WindResource.of(ONE_STEP, List.of()));
    }
    if (root.isEmpty()) {
      throw new BadInputException("There is no wind.")
          .advising(
              "Give a windIO system, or %s, %s and %s.",
              Setter.LAYOUT, Setter.TURBINE, Setter.WIND);
    }
    return files.read(root.get().get("site").get("energy_resource"));
  }

  /** Returns what the system says of the air, if another wind takes the place of its own. */
  private Atmosphere ofReplacedWind(Atmosphere known) {
    Optional<Node> resource =
        root.filter(node -> sources.wind != null || sources.climate != null)
            .flatMap(node -> node.get("site").find("energy_resource"))
            .filter(Node::isMap)
            .flatMap(node -> node.find("wind_resource"))
            .filter(Node::isMap);
    resource
        .flatMap(node -> node.find("operating"))
        .ifPresent(
            stops ->
                notices.add(
                    stops.notice("belongs to the wind that is replaced, so every turbine runs.")));
    return resource
        .map(node -> WindIoAtmosphere.read(node, known, false, notices::add))
        .orElse(Atmosphere.UNKNOWN);
  }

  private WindResource withTurbulence(WindResource resource, Farm farm, FarmFrame frame) {
    if (sources.turbulence != null
        && sources.wind != null
        && Endings.match(sources.wind, ExchangeFile.ENDING)
        && !sources.wind.equals(sources.turbulence)) {
      notices.add(
          new Notice("replaced turbulence", sources.wind + ":")
              .advising(
                  "its turbulence and its terrain factor are not used, since %s replaces them.",
                  Setter.AMBIENT_TURBULENCE));
    }
    // Named columns are the wind's if that is a table.
    ColumnChoices named =
        sources.wind != null
                && !sources.wind.equals(sources.turbulence)
                && WindFiles.isTable(sources.wind)
            ? new ColumnChoices(List.of())
            : choices;
    TurbulenceFiles files =
        new TurbulenceFiles(
            new WindFiles(
                yaml,
                new Replaced(false, Atmosphere.UNKNOWN, LayerChoice.NONE),
                named,
                notices::add),
            frame,
            notices::add);
    return sources
        .turbulenceFile()
        .map(
            file ->
                resource.with(
                    resource.climate().withTurbulence(files.read(file, farm), farm.tallestHub())))
        .orElse(resource);
  }

  private WindResource withIntensity(WindResource resource, @Nullable Path origin) {
    if (sources.intensity.isPresent()) {
      return resource.with(resource.climate().withIntensity(sources.intensity.getAsDouble()));
    }
    if (sources.needsWind && !resource.climate().hasIntensity()) {
      throw new BadInputException(
              (origin == null ? "" : origin + ": ") + "the wind has no turbulence intensity.")
          .advising("Give it with %s, as a fraction such as 0.08.", Setter.STREAMWISE_INTENSITY);
    }
    return resource;
  }

  private WindClimate withTerrain(WindClimate climate, Optional<Terrain> terrain, Farm farm) {
    if (sources.terrainDistance) {
      return climate.withTerrain(
          terrain.orElseThrow(
              () ->
                  new BadInputException("")
                      .advising(
                          "%s needs the ground's elevation: at every turbine"
                              + " of the layout, or from a .wrg or .rsf file.",
                          Setter.TERRAIN_DISTANCE)));
    }
    if (terrain.isPresent()
        && farm.turbines().stream()
                .mapToDouble(turbine -> terrain.get().elevation(turbine.x(), turbine.y()))
                .distinct()
                .count()
            > 1) {
      notices.add(
          new Notice(
                  "terrain",
                  "The turbines stand at different elevations. Hub heights count from the ground,"
                      + " and wakes follow it.")
              .advising(
                  "Their distances are those on the map, unless you give %s.",
                  Setter.TERRAIN_DISTANCE));
    }
    return climate;
  }

  private WindClimate withManagement(WindClimate climate, Farm farm) {
    Path file = sources.management;
    return file == null
        ? climate
        : climate.withManagement(ManagementFile.read(file, farm, choices, notices::add));
  }
}
