package org.wakeline.host.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.input.AirDensity;
import org.wakeline.host.input.MapProjection;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Shear;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.series.Measure;
import org.wakeline.host.tables.LayoutHeader;
import org.wakeline.host.tables.WindHeader;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.ColumnChoices;

/**
 * Reads a plant from a windIO system, from separate files, or from a system with some parts
 * replaced. Set what you have, then call {@link #read}. Faults get a {@link BadInputException} that
 * names the file and the place.
 */
public final class PlantReader {

  private final PlantSources sources = new PlantSources();

  /** Starts with nothing set. */
  public PlantReader() {}

  /** Sets a windIO {@code wind_energy_system} file, of version 2.x or 1.x. */
  public PlantReader system(Path file) {
    sources.system = file;
    return this;
  }

  /**
   * Sets a table or GeoJSON of turbines, in metres or degrees, perhaps with type, hub height, farm
   * and fixed.
   */
  public PlantReader layout(Path file) {
    sources.layout = file;
    return this;
  }

  /**
   * Adds a turbine: WAsP {@code .wtg}, windIO or FLORIS YAML, or a table of speed, power and CT.
   */
  public PlantReader turbine(Path file) {
    sources.turbines.add(file);
    return this;
  }

  /**
   * Sets a turbine that is already at hand, in place of any file's.
   *
   * @since 0.3.0
   */
  public PlantReader turbineType(TurbineType type) {
    sources.type = type;
    return this;
  }

  /**
   * Sets the wind: WAsP {@code .tab}, {@code .wrg} or {@code .rsf}, a windIO energy resource,
   * NetCDF, an exchange file of IEC 61400-15-1, or a table of Weibull sectors, bins or time steps.
   * It keeps the system's shear and density unless it has its own.
   */
  public PlantReader wind(Path file) {
    sources.wind = file;
    return this;
  }

  /** Sets a wind that is already at hand, in place of any file's, in the same way. */
  public PlantReader wind(WindClimate cases) {
    sources.climate = cases;
    return this;
  }

  /** Sets the ambient streamwise intensity, a fraction, in place of any that the files give. */
  public PlantReader streamwiseIntensity(double fraction) {
    sources.intensity = OptionalDouble.of(TurbulenceIntensity.streamwise(fraction).streamwise());
    return this;
  }

  /**
   * Sets the ambient intensity and its standard deviation by sector and speed, in place of the
   * wind's: a table, a measured series, or an exchange file of IEC 61400-15-1. {@link
   * #streamwiseIntensity} replaces its mean, and keeps its deviation.
   */
  public PlantReader ambientTurbulence(Path file) {
    sources.turbulence = file;
    return this;
  }

  /** Sets the rotor diameter of turbines that are given as tables, in m. */
  public PlantReader diameter(double metres) {
    sources.diameter = OptionalDouble.of(metres);
    return this;
  }

  /** Sets the hub height of every turbine for which the layout table gives none, in m. */
  public PlantReader hubHeight(double metres) {
    sources.hubHeight = OptionalDouble.of(metres);
    return this;
  }

  /** Sets the air density in kg/m³, in place of any that the files give. Power follows it. */
  public PlantReader airDensity(double kilogramsPerCubicMetre) {
    sources.atmosphere = sources.atmosphere.withDensity(AirDensity.check(kilogramsPerCubicMetre));
    return this;
  }

  /** Sets the exponent of a power-law shear, in place of any that the files give. */
  public PlantReader shear(double exponent) {
    sources.atmosphere = sources.atmosphere.withShear(new Shear(exponent, 1).exponent());
    return this;
  }

  /**
   * Sets the height at which the speeds hold, in m. Where the wind has several, it is read at this
   * one.
   */
  public PlantReader windHeight(double metres) {
    sources.atmosphere = sources.atmosphere.withHeight(new Shear(0, metres).referenceHeight());
    return this;
  }

  /**
   * Sets the veer in degrees for 100 m, positive where the wind turns clockwise going up. The
   * directions hold at the wind's height, or without one at each hub.
   *
   * @since 0.3.0
   */
  public PlantReader veer(double degreesPer100Metres) {
    return ask(LayerPart.VEER, OptionalDouble.of(degreesPer100Metres));
  }

  /**
   * Takes the veer of each step from the wind's directions at several heights.
   *
   * @since 0.3.0
   */
  public PlantReader veerOfSite() {
    return ask(LayerPart.VEER, OptionalDouble.empty());
  }

  /**
   * Sets the Obukhov length in m, which is positive in stable air. With the roughness it gives the
   * profile of speed, in place of a shear. The roughness is the wind's unless it is set.
   *
   * @since 0.3.0
   */
  public PlantReader obukhovLength(double metres) {
    return ask(LayerPart.OBUKHOV_LENGTH, OptionalDouble.of(metres));
  }

  /**
   * Takes the Obukhov length of each flow case from the wind's {@code LMO}.
   *
   * @since 0.3.0
   */
  public PlantReader obukhovLengthOfSite() {
    return ask(LayerPart.OBUKHOV_LENGTH, OptionalDouble.empty());
  }

  /**
   * Sets the roughness length in m. Without an Obukhov length, its profile is the neutral one.
   *
   * @since 0.3.0
   */
  public PlantReader roughness(double metres) {
    return ask(LayerPart.ROUGHNESS, OptionalDouble.of(metres));
  }

  /**
   * Takes the roughness length of each flow case from the wind's {@code z0}.
   *
   * @since 0.3.0
   */
  public PlantReader roughnessOfSite() {
    return ask(LayerPart.ROUGHNESS, OptionalDouble.empty());
  }

  /**
   * Names the heading of a column that is not found by its name, or is one of several. The keys are
   * those of the manual, such as {@code speed}, {@code speed-std} and {@code x}. A measure of the
   * wind may be named once for each height. With {@code ignore} the column is declared to change
   * nothing.
   */
  public PlantReader column(String key, String heading) {
    SortedSet<String> keys =
        Stream.of(
                Arrays.stream(Measure.values()).map(Measure::key),
                WindHeader.KEYS.keySet().stream(),
                LayoutHeader.KEYS.keySet().stream(),
                TurbineFiles.KEYS.keySet().stream(),
                Stream.of(ColumnChoices.IGNORE))
            .flatMap(Function.identity())
            .collect(Collectors.toCollection(TreeSet::new));
    String known =
        keys.stream()
            .filter(each -> Column.key(each).equals(Column.key(key)))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "%s is no column that can be named. Use one of: %s."
                            .formatted(Numbers.quote(key), String.join(", ", keys))));
    boolean once =
        WindHeader.KEYS.containsKey(known)
            || LayoutHeader.KEYS.containsKey(known)
            || TurbineFiles.KEYS.containsKey(known);
    if (once && sources.columns.stream().anyMatch(choice -> choice.getKey().equals(known))) {
      throw new BadInputException("The column " + known + " is named twice. Keep one.");
    }
    sources.columns.add(Map.entry(known, heading.strip()));
    return this;
  }

  /**
   * Sets the boundary, in place of the system's: GeoJSON, whose holes and marked polygons are
   * exclusions, or a table of corners.
   */
  public PlantReader boundary(Path file) {
    sources.boundary = file;
    return this;
  }

  /** Adds areas where no turbine may stand, in the same formats. */
  public PlantReader exclusions(Path file) {
    sources.exclusions.add(file);
    return this;
  }

  /**
   * Declares that no turbine will be moved. A faulty boundary then gets a notice, and the convex
   * hull stands in for it. So does a faulty column of fixed turbines, which is left out.
   */
  public PlantReader boundaryNotNeeded() {
    sources.needsBoundary = false;
    return this;
  }

  /**
   * Declares that the job brings its own wind. The files then need have none, nor an intensity.
   *
   * @since 0.3.0
   */
  public PlantReader windNotNeeded() {
    sources.needsWind = false;
    return this;
  }

  /**
   * Names the coordinate system of the files that are in metres and name none, by an EPSG code or a
   * PROJ string. It is needed beside files in degrees, and where the map is stretched or turned.
   */
  public PlantReader crs(String system) {
    sources.crs = new MapProjection(system).requireMetres().crs();
    return this;
  }

  /** Sets a table of rules that stop or derate turbines by direction and speed. */
  public PlantReader sectorManagement(Path file) {
    sources.management = file;
    return this;
  }

  /** Sets a table of each turbine's yaw, by direction and speed or by the time of a step. */
  public PlantReader yawTable(Path file) {
    sources.yaw = file;
    return this;
  }

  /**
   * Has the distance along a wake measured up and down the slope, by the elevations of a WAsP
   * resource or of the layout.
   */
  public PlantReader terrainDistance() {
    sources.terrainDistance = true;
    return this;
  }

  /** Reads the files. */
  public PlantFiles read() {
    return new PlantAssembler(sources).read();
  }

  private PlantReader ask(LayerPart part, OptionalDouble value) {
    sources.layer = sources.layer.with(part, value);
    return this;
  }
}
