package org.wakeline.host.resource;

import java.io.Serializable;
import org.wakeline.host.series.Measure;
import org.wakeline.host.text.NumberArray;

/**
 * One quantity at the nodes of a site, for each step or direction, and perhaps each speed.
 *
 * @param values in our unit, with NaN where there is none
 * @param strides how far the index of the values moves along each dimension
 */
public record SiteField(NumberArray values, Strides strides) implements Serializable {

  /**
   * A stride is 0 along a dimension with which the quantity does not vary.
   *
   * @param first along x, or the turbines
   * @param second along y
   * @param level along the heights
   * @param entry along the steps or directions
   * @param speed along the speeds
   */
  public record Strides(int first, int second, int level, int entry, int speed)
      implements Serializable {}

  /** Returns the value at a node. */
  public double atNode(int first, int second, int level, int entry, int speed) {
    return values.get(
        first * strides.first
            + second * strides.second
            + level * strides.level
            + entry * strides.entry
            + speed * strides.speed);
  }

  /** Returns the value at a place, from those of its nodes that have one. It is NaN if none has. */
  public double at(SiteNodes.Stencil place, int entry, int speed) {
    double mean = Double.NaN;
    double total = 0;
    for (MapNodes.Part part : place.parts()) {
      for (int side = 0; side < (place.share() > 0 ? 2 : 1); side++) {
        double value =
            atNode(
                part.first(),
                part.second(),
                side == 0 ? place.lower() : place.upper(),
                entry,
                speed);
        double weight = part.weight() * (side == 0 ? 1 - place.share() : place.share());
        if (!Double.isNaN(value)) {
          // A running mean keeps a constant exact.
          mean = total == 0 ? value : mean + weight / (total + weight) * (value - mean);
          total += weight;
        }
      }
    }
    return mean;
  }

  /**
   * Returns a step's value at a place. A gap or a marker at any of its nodes is returned as it is.
   */
  public double inStep(SiteNodes.Stencil place, int step, Measure measure) {
    double mean = Double.NaN;
    double total = 0;
    for (MapNodes.Part part : place.parts()) {
      double value = atNode(part.first(), part.second(), place.lower(), step, 0);
      if (place.share() > 0) {
        value =
            measure.between(
                value, atNode(part.first(), part.second(), place.upper(), step, 0), place.share());
      }
      mean =
          total == 0
              ? value
              : measure.between(mean, value, part.weight() / (total + part.weight()));
      total += part.weight();
    }
    return mean;
  }

  /** Returns the field at a stencil's height alone. */
  public SiteField atLevel(SiteNodes.Stencil place, Measure measure) {
    NumberArray all = values;
    int lower = place.lower() * strides.level;
    int upper = place.upper() * strides.level;
    double share = place.share();
    return new SiteField(
        index -> measure.between(all.get(index + lower), all.get(index + upper), share),
        new Strides(strides.first, strides.second, 0, strides.entry, strides.speed));
  }
}
