package org.wakeline.host.wake;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.wakeline.api.Role;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;

/**
 * The deficit and the added TKE behind one turbine.
 *
 * @param deficit a fraction of the hub speed
 * @param addedTke over the squared hub speed
 */
public record SingleWake(ScaledWake deficit, ScaledWake addedTke) {

  /**
   * The wake at one distance.
   *
   * @param x the distance
   * @param axisDeficit on the wake's centre line
   * @param rotorDeficit over a rotor in line
   * @param peakTke the largest added TKE above ground
   * @param peakY where it lies, to the left
   * @param peakZ where it lies, above the hub
   * @param rotorIntensity streamwise, from the mean TKE over a rotor in line, and over the hub
   *     speed
   */
  public record Station(
      double x,
      double axisDeficit,
      double rotorDeficit,
      double peakTke,
      double peakY,
      double peakZ,
      double rotorIntensity) {}

  /** Returns the wake of these models. */
  public static SingleWake of(ModelSet models, WakeSource source, Workers workers) {
    return new SingleWake(
        ScaledWake.of(
            models.deficit(), Role.DEFICIT, source, models.deflector(), models.deficit(), workers),
        ScaledWake.of(
            models.turbulence(),
            Role.ADDED_TURBULENCE,
            source,
            models.deflector(),
            models.deficit(),
            workers));
  }

  /** Returns one of the two fields. */
  public ScaledWake field(Quantity quantity) {
    return quantity == Quantity.DEFICIT ? deficit : addedTke;
  }

  /** Sums up the wake at a distance. */
  public Station station(double x) {
    double[] at = {x};
    // The search window and its step both grow with the wake.
    int perDiameter = Math.max(1, (int) (10 / (1 + x / 30)));
    double span = 15.0 / perDiameter;
    double centre = deficit.centre(x);
    Points coarse =
        Points.grid(
            at,
            shifted(Points.steps(-span, span, perDiameter), centre),
            Points.steps(Math.max(-span, addedTke.ground()), span, perDiameter));
    int top = highest(coarse, addedTke.at(addedTke.followingVeer(coarse)), centre);
    double step = 1.0 / perDiameter;
    Points fine =
        Points.grid(
            at,
            shifted(
                Points.steps(
                    coarse.y(top) - centre - step, coarse.y(top) - centre + step, 10 * perDiameter),
                centre),
            Points.steps(
                Math.max(coarse.z(top) - step, addedTke.ground()),
                coarse.z(top) + step,
                10 * perDiameter));
    Points sheared = addedTke.followingVeer(fine);
    double[] values = addedTke.at(sheared);
    top = highest(fine, values, centre);
    double axis = deficit.at(new Points(at, new double[] {centre}, new double[1]))[0];
    return new Station(
        x,
        axis,
        deficit.rotorAverage(x),
        values[top],
        sheared.y(top),
        fine.z(top),
        streamwiseIntensity(addedTke.rotorAverage(x)));
  }

  /**
   * Returns the streamwise intensity, over the hub speed, with this added TKE. It is 0 where the
   * total TKE would be negative.
   */
  public double streamwiseIntensity(double added) {
    double total =
        TurbulenceIntensity.streamwiseToTke(addedTke.source().turbulence().streamwise(), 1) + added;
    return TurbulenceIntensity.tkeToStreamwise(Math.max(0, total), 1);
  }

  /**
   * A ring or a top hat has no one peak. So take the vertical line nearest the centre that comes
   * within 0.5 % of the largest value, and on it the highest value: the one nearest the hub, then
   * the upper one, if they tie.
   */
  private static int highest(Points points, double[] values, double centre) {
    double peak = Arrays.stream(values).max().orElseThrow();
    return IntStream.range(0, values.length)
        .filter(i -> values[i] >= peak - 0.005 * Math.abs(peak))
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(i -> Math.abs(points.y(i) - centre))
                .thenComparingDouble(i -> -values[i])
                .thenComparingDouble(i -> Math.abs(points.z(i)))
                .thenComparingDouble(i -> -points.z(i)))
        .orElseThrow();
  }

  private static double[] shifted(double[] places, double by) {
    return Arrays.stream(places).map(place -> place + by).toArray();
  }
}
