package org.wakeline.host.resource;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.series.HeightSpan;

/** The nodes of a resource on the map and in height, and how a place draws on them. */
public final class SiteNodes implements Serializable {

  private static final long serialVersionUID = 1L;

  /**
   * The nodes that make up the values at one place.
   *
   * @param parts on the map
   * @param lower the index of the level below
   * @param upper that of the level above, which may be the same
   * @param share of the way from one to the other
   * @param shearFactor on speeds, beyond the first or last level
   */
  public record Stencil(
      List<MapNodes.Part> parts, int lower, int upper, double share, double shearFactor) {}

  private final MapNodes map;
  private final double[] heights;
  private final TreeMap<Double, Integer> levels = new TreeMap<>();
  private final @Nullable Double fixedHeight;
  private final double shear;

  /**
   * Makes the nodes.
   *
   * @param heights of the levels in m, which may be none
   * @param fixedHeight at which every place is read, if one stands for all hubs
   * @param shear the exponent by which speeds go on beyond the levels, where each hub has its own
   *     height
   */
  public SiteNodes(MapNodes map, double[] heights, OptionalDouble fixedHeight, double shear) {
    this.map = map;
    this.heights = heights.clone();
    this.fixedHeight = fixedHeight.isPresent() ? fixedHeight.getAsDouble() : null;
    this.shear = shear;
    IntStream.range(0, heights.length).forEach(level -> levels.put(heights[level], level));
  }

  /** Returns the nodes on the map. */
  public MapNodes map() {
    return map;
  }

  /** Returns a copy of the levels' heights, in m. */
  public double[] heights() {
    return heights.clone();
  }

  /** Returns the exponent by which speeds go on beyond the levels. */
  public double shear() {
    return shear;
  }

  /** Tells whether there is just one node. */
  public boolean isOneNode() {
    return !map.varies() && heights.length < 2;
  }

  /** Tells whether the hubs see different winds. */
  public boolean varies() {
    return map.varies() || (heights.length > 1 && fixedHeight == null);
  }

  /** Returns the stencil of a turbine's hub. */
  public Stencil at(Turbine turbine) {
    return at(turbine.x(), turbine.y(), turbine.type().hubHeight());
  }

  /** Returns that of a place east, north and above ground, in m. */
  public Stencil at(double east, double north, double height) {
    return at(map.around(east, north), height);
  }

  Stencil at(List<MapNodes.Part> parts, double height) {
    if (heights.length < 2) {
      return new Stencil(parts, 0, 0, 0, 1);
    }
    double wanted = fixedHeight != null ? fixedHeight : height;
    HeightSpan span = HeightSpan.around(wanted, levels.navigableKeySet());
    boolean beyond = fixedHeight == null && span.isOneLevel() && span.lower() > 0;
    return new Stencil(
        parts,
        Objects.requireNonNull(levels.get(span.lower())),
        Objects.requireNonNull(levels.get(span.upper())),
        span.share(),
        beyond ? Math.pow(height / span.lower(), shear) : 1);
  }
}
