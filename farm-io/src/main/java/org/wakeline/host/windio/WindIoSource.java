package org.wakeline.host.windio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.wakeline.api.Notice;
import org.wakeline.host.input.WindResource;
import org.wakeline.host.internal.LayerPart;
import org.wakeline.host.internal.Setter;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Terrain;
import org.wakeline.host.text.Node;

/**
 * What a plant's files held besides the plant, and is needed to write it as windIO.
 *
 * @param resource the wind
 * @param heightsRead at how many heights its file gave it
 * @param density in kg/m³, at which the curves hold, if one was given
 * @param terrain the elevations
 * @param crs the coordinate system of the farm's frame
 * @param root the system that was read
 */
public record WindIoSource(
    WindResource resource,
    int heightsRead,
    OptionalDouble density,
    Optional<Terrain> terrain,
    Optional<String> crs,
    Optional<Node> root) {

  static final String OUTPUTS = "model_outputs_specification";
  private static final String AGAIN = "Give %s again with the written system.";

  /** Returns the system's choice of models. */
  public Optional<Node> analysis() {
    return attribute("analysis");
  }

  /** Returns the system's specification of outputs. */
  public Optional<Node> outputs() {
    return attribute(OUTPUTS);
  }

  private Optional<Node> attribute(String name) {
    return root.flatMap(node -> node.find("attributes"))
        .flatMap(attributes -> attributes.find(name));
  }

  /** Returns the elevation at each turbine, if all are known. */
  Optional<double[]> elevations(Farm farm) {
    return terrain
        .filter(
            known ->
                farm.turbines().stream()
                    .allMatch(turbine -> known.coverage().covers(turbine.x(), turbine.y())))
        .map(
            known ->
                farm.turbines().stream()
                    .mapToDouble(turbine -> known.elevation(turbine.x(), turbine.y()))
                    .toArray());
  }

  /** Returns what a system with this layout would lack. */
  public List<Notice> losses(Farm layout) {
    List<Notice> lost = new ArrayList<>();
    if (!resource.climate().management().isEmpty()) {
      lost.add(
          loss("windIO has no key for sector management.")
              .advising(AGAIN, Setter.SECTOR_MANAGEMENT));
    }
    if (resource.climate().turbulence().isPresent()) {
      lost.add(
          loss("windIO has no key for the deviation of the intensity, or for a terrain factor.")
              .advising(
                  "Give their file as %s with the written system.", Setter.AMBIENT_TURBULENCE));
    }
    if (resource.climate().yaw().hasAngles()) {
      lost.add(loss("windIO has no key for yaw.").advising(AGAIN, Setter.YAW_TABLE));
    }
    lost.addAll(lossesOfLayer());
    if (resource.climate().terrain().isPresent()) {
      lost.add(
          loss("windIO has no key for distances along the terrain.")
              .advising(AGAIN, Setter.TERRAIN_DISTANCE));
    }
    if (terrain.isPresent() && elevations(layout).isEmpty()) {
      lost.add(
          loss(
              "The elevation is not known where the turbines now stand, so the written system has"
                  + " none."));
    } else if (terrain.isPresent() && !terrain.get().coverage().isOnlyAtTurbines()) {
      lost.add(
          loss(
              "windIO has no grid of elevations. The written system has the elevation at each"
                  + " turbine, as its z."));
    }
    if (resource.climate().variation().isPresent() && resource.site().isEmpty()) {
      lost.add(
          loss(
              "This variation of the wind over the site cannot be written, so the written system"
                  + " has only its reference."));
    }
    if (heightsRead
        > Math.max(1, resource.site().map(site -> site.nodes().heights().length).orElse(0))) {
      lost.add(
          loss(
              "The written system has the wind at the heights at which it is used, and not at the"
                  + " others of its file."));
    }
    return lost;
  }

  private List<Notice> lossesOfLayer() {
    Set<LayerPart> used = resource.layerInUse();
    List<Notice> lost = new ArrayList<>();
    for (LayerPart part : LayerPart.values()) {
      boolean inFile = resource.layer().filter(file -> file.parts().containsKey(part)).isPresent();
      if (used.contains(part) && part.fileKey.isEmpty()) {
        lost.add(
            loss("windIO has no key for the " + part.label + ".")
                .advising(
                    "With the written system, give a number for %s, or the first wind file again"
                        + " with %s.",
                    part, Setter.WIND));
      } else if (used.contains(part)) {
        lost.add(
            loss("The written system has the " + part.label + ".")
                .advising("It is used only with %s.", new LayerPart.OfSite(part)));
      } else if (inFile && !part.fileKey.isEmpty()) {
        lost.add(
            loss("The written system lacks the " + part.label + ".")
                .advising("To keep it, give %s.", new LayerPart.OfSite(part)));
      }
    }
    return lost;
  }

  private static Notice loss(String message) {
    return new Notice(message, message);
  }
}
