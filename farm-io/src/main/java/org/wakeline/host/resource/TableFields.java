package org.wakeline.host.resource;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.WindVariation;

/**
 * A table of probabilities at the nodes of a site. Every place has the same speeds, and its own
 * weights.
 *
 * @param nodes where it is known
 * @param directions how many there are
 * @param speeds in m/s
 * @param probability joint, or conditional on the direction where there are sectors
 * @param sectors each direction's probability, or null
 * @param intensity streamwise, or null
 */
public record TableFields(
    SiteNodes nodes,
    int directions,
    List<Double> speeds,
    SiteField probability,
    @Nullable SiteField sectors,
    @Nullable SiteField intensity)
    implements WindVariation {

  /** Returns the joint probability of a direction and a speed at a place, by their indices. */
  public double joint(SiteNodes.Stencil place, int direction, int speed) {
    return probability.at(place, direction, speed)
        * (sectors == null ? 1 : sectors.at(place, direction, 0));
  }

  @Override
  public IntFunction<LocalWind> at(double east, double north, double height) {
    SiteNodes.Stencil place = nodes.at(east, north, height);
    return flowCase -> {
      int direction = flowCase / speeds.size();
      int speed = flowCase % speeds.size();
      return new LocalWind(
          place.shearFactor(),
          0,
          intensity == null
              ? OptionalDouble.empty()
              : OptionalDouble.of(intensity.at(place, direction, speed)),
          joint(place, direction, speed));
    };
  }

  @Override
  public double meanSpeed(double east, double north, double height) {
    SiteNodes.Stencil place = nodes.at(east, north, height);
    double run = 0;
    double total = 0;
    for (int i = 0; i < directions * speeds.size(); i++) {
      double share = joint(place, i / speeds.size(), i % speeds.size());
      run += share * speeds.get(i % speeds.size());
      total += share;
    }
    return total > 0 ? place.shearFactor() * run / total : 0;
  }

  @Override
  public Coverage coverage() {
    return nodes.map();
  }
}
