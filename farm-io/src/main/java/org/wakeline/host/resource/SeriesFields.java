package org.wakeline.host.resource;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.Coverage;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.WindVariation;
import org.wakeline.host.series.Measure;

/**
 * A series at the nodes of a site. Each hub has its own speed, direction and intensity in each
 * step.
 *
 * @param nodes where it is known
 * @param speed m/s
 * @param direction degrees
 * @param intensity streamwise, or null
 */
public record SeriesFields(
    SiteNodes nodes, SiteField speed, SiteField direction, @Nullable SiteField intensity)
    implements Serializable {

  /** The mean speed of a place is taken from at most this many steps, evenly spread. */
  private static final int STEPS_OF_A_MEAN = 997;

  /** Returns the speed of the windiest hub in each step. A gap at any hub is one of the step. */
  public double[] referenceSpeeds(Farm farm, int steps) {
    List<SiteNodes.Stencil> hubs = hubs(nodes, farm);
    double[] fastest = new double[steps];
    for (int step = 0; step < steps; step++) {
      for (int hub = 0; hub < hubs.size() && Measure.SPEED.isSound(fastest[step]); hub++) {
        double here = speed.inStep(hubs.get(hub), step, Measure.SPEED);
        fastest[step] =
            Measure.SPEED.isSound(here)
                ? Math.max(fastest[step], hubs.get(hub).shearFactor() * here)
                : here;
      }
    }
    return fastest;
  }

  /** Returns a field's mean over the hubs in each step, with gaps in the same way. */
  public static double[] meanOfHubs(
      SiteField field, Measure measure, SiteNodes nodes, Farm farm, int steps) {
    List<SiteNodes.Stencil> hubs = hubs(nodes, farm);
    double[] means = new double[steps];
    for (int step = 0; step < steps; step++) {
      for (int hub = 0; hub < hubs.size(); hub++) {
        double here = field.inStep(hubs.get(hub), step, measure);
        means[step] = hub == 0 ? here : measure.between(means[step], here, 1.0 / (hub + 1));
      }
    }
    return means;
  }

  /**
   * Returns a climate of the reference's steps with the wind at each place, given the step that
   * each case came from.
   */
  public WindClimate addTo(WindClimate reference, int[] stepOfCase) {
    return nodes.varies()
        ? reference.withVariation(new Variation(this, reference, stepOfCase))
        : reference;
  }

  private static List<SiteNodes.Stencil> hubs(SiteNodes nodes, Farm farm) {
    return farm.turbines().stream()
        .limit(nodes.varies() ? farm.size() : 1)
        .map(nodes::at)
        .distinct()
        .toList();
  }

  /** Away from the hubs a step may have gaps. The reference's value then stands in. */
  @SuppressWarnings("ArrayRecordComponent") // A series has millions of steps.
  private record Variation(SeriesFields fields, WindClimate reference, int[] stepOfCase)
      implements WindVariation {

    @Override
    public IntFunction<LocalWind> at(double east, double north, double height) {
      SiteNodes.Stencil place = fields.nodes.at(east, north, height);
      return flowCase -> {
        int step = stepOfCase[flowCase];
        double direction = fields.direction.inStep(place, step, Measure.DIRECTION);
        double intensity =
            fields.intensity == null
                ? Double.NaN
                : fields.intensity.inStep(place, step, Measure.INTENSITY);
        return new LocalWind(
            reference.speed(flowCase) > 0
                ? speedAt(place, flowCase) / reference.speed(flowCase)
                : 1,
            Measure.DIRECTION.isSound(direction)
                ? Math.IEEEremainder(direction - reference.direction(flowCase), 360)
                : 0,
            Measure.INTENSITY.isSound(intensity)
                ? OptionalDouble.of(Math.min(1, intensity))
                : OptionalDouble.empty(),
            reference.probability(flowCase));
      };
    }

    @Override
    public double meanSpeed(double east, double north, double height) {
      SiteNodes.Stencil place = fields.nodes.at(east, north, height);
      int count = Math.min(STEPS_OF_A_MEAN, stepOfCase.length);
      double run = 0;
      double total = 0;
      for (int i = 0; i < count; i++) {
        int flowCase = (int) ((long) i * stepOfCase.length / count);
        run += reference.probability(flowCase) * speedAt(place, flowCase);
        total += reference.probability(flowCase);
      }
      return total > 0 ? run / total : 0;
    }

    @Override
    public Coverage coverage() {
      return fields.nodes.map();
    }

    private double speedAt(SiteNodes.Stencil place, int flowCase) {
      double speed = fields.speed.inStep(place, stepOfCase[flowCase], Measure.SPEED);
      return Measure.SPEED.isSound(speed) ? place.shearFactor() * speed : reference.speed(flowCase);
    }
  }
}
