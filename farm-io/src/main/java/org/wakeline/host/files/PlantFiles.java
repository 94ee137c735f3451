package org.wakeline.host.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.input.FarmFrame;
import org.wakeline.host.input.PlacedTurbines;
import org.wakeline.host.input.Places;
import org.wakeline.host.plant.Area;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Georeference;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Plant;
import org.wakeline.host.text.Node;
import org.wakeline.host.windio.SourceAccess;
import org.wakeline.host.windio.WindIo;
import org.wakeline.host.windio.WindIoAnalysis;
import org.wakeline.host.windio.WindIoSource;
import org.wakeline.host.windio.WindIoWriter;

/** What a {@link PlantReader} found. */
public final class PlantFiles {
  static {
    SourceAccess.provide(files -> ((PlantFiles) files).source);
  }

  private final String name;
  private final Farm farm;
  private final SiteAreas.Result areas;
  private final FarmFrame frame;
  private final boolean named;
  private final WindIoSource source;
  private final Set<Path> files;
  private final List<Notice> notices;

  PlantFiles(
      String name,
      Farm farm,
      boolean named,
      SiteAreas.Result areas,
      FarmFrame frame,
      WindIoSource source,
      Set<Path> files,
      List<Notice> notices) {
    this.name = name;
    this.farm = farm;
    this.named = named;
    this.areas = areas;
    this.frame = frame;
    this.source = source;
    this.files = Set.copyOf(files);
    this.notices = Notice.distinct(notices);
  }

  /**
   * Returns the plant. If the files give no boundary, each farm has the convex hull of its
   * turbines.
   */
  public Plant plant() {
    return new Plant(name, farm, source.resource().climate(), areas.site(farm));
  }

  /** Returns the way between the farm's metres and degrees, if the layout was given in degrees. */
  public Optional<Georeference> georeference() {
    return frame.georeference();
  }

  /**
   * Returns a place of the farm's frame in the metres of the user's files. They differ where the
   * farm was projected anew, for true north.
   *
   * @since 0.3.0
   */
  public Area.Point toMap(Area.Point place) {
    return frame.toMap(place);
  }

  /**
   * Returns a place that is given in the metres of the user's files in the farm's frame.
   *
   * @since 0.3.0
   */
  public Area.Point fromMap(Area.Point place) {
    return frame.fromMap(place);
  }

  /**
   * Returns a place on the globe in the farm's frame.
   *
   * @throws BadInputException if the layout is in metres of no known system
   * @since 0.3.0
   */
  public Area.Point fromDegrees(Georeference.Degrees place) {
    return frame
        .bring(Places.of(List.of(new Area.Point(place.longitude(), place.latitude())), true))
        .get(0);
  }

  /**
   * Returns a notice for another file that names turbines, if the layout gave them no ids.
   *
   * @since 0.3.0
   */
  public Optional<Notice> noticeOfIds(Path other) {
    return named ? Optional.empty() : Optional.of(PlacedTurbines.madeUpIds(other));
  }

  /** Tells whether the files gave a boundary. */
  public boolean hasBoundary() {
    return !areas.boundaries().isEmpty();
  }

  /**
   * Returns the models that the system's {@code attributes.analysis} asks for, and tells a listener
   * what is left out.
   *
   * @throws BadInputException if it gives a model a constant that cannot be applied
   */
  public ModelChoice models(Consumer<Notice> listener) {
    return models(Map.of(), listener);
  }

  /**
   * Returns the system's models with other providers for some roles, in which the system's are then
   * not read.
   */
  public ModelChoice models(Map<Role<?>, String> chosen, Consumer<Notice> listener) {
    Node none = new Node(Path.of(""), 0, "", Map.of());
    return WindIoAnalysis.read(source.analysis().orElse(none), chosen, listener);
  }

  /**
   * Returns the least distance between turbines in m, if the system's {@code optimisation} has one.
   *
   * @throws BadInputException if it has a constraint that the optimiser cannot hold
   */
  public OptionalDouble minSpacingMetres() {
    return source.root().map(WindIo::minSpacing).orElse(OptionalDouble.empty());
  }

  /**
   * Returns what an optimiser leaves unused of the system's {@code optimisation}.
   *
   * @since 0.3.0
   */
  public Optional<Notice> noticeOfOptimisation() {
    return source.root().flatMap(WindIo::unusedOptimisation);
  }

  /** Returns what was assumed, dropped or left unused. */
  public List<Notice> notices() {
    return notices;
  }

  /** Returns every file that was read. */
  public Set<Path> files() {
    return files;
  }

  /** Writes one self-contained windIO system, with this farm in place of the one that was read. */
  public void writeWindIo(Farm layout, Writer out) throws IOException {
    new WindIoWriter(plant(), source, layout).write(out);
  }

  /** Returns what such a system would lack, since windIO cannot hold it. */
  public List<Notice> lostInWindIo(Farm layout) {
    List<Notice> lost = new ArrayList<>(source.losses(layout));
    Area.Point first = new Area.Point(farm.turbine(0).x(), farm.turbine(0).y());
    if (source.outputs().isPresent() && !toMap(first).equals(first)) {
      lost.add(
          new Notice(
              "output bounds",
              "The written system is in another projection, but any bounds of its flow field are"
                  + " still on the old map."));
    }
    return lost;
  }
}
