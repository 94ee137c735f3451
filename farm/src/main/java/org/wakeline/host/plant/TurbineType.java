package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;

/**
 * A make of turbine at one hub height. It runs where the power curve is defined and between cut-in
 * and cut-out, ends included. Elsewhere it is stopped, with no power and only its standstill
 * thrust. Where it makes power beyond an end of the CT curve, CT keeps the value at that end.
 */
public final class TurbineType implements Serializable {

  private static final long serialVersionUID = 1L;

  private final String name;
  private final double diameter;
  private final double hubHeight;
  private final PowerCurve power;
  private final Curve thrust;
  private final double cutIn;
  private final double cutOut;
  private final double standstillThrust;

  /** In m/s: the last node of the power curve at which it makes power. */
  private final double lastProducing;

  /** Makes a type with no standstill thrust, from its rotor in m and its curves of power and CT. */
  public TurbineType(
      String name, double diameter, double hubHeight, PowerCurve power, Curve thrust) {
    this(name, diameter, hubHeight, power, thrust, 0, WakeSource.MAX_SPEED, 0);
  }

  private TurbineType(
      String name,
      double diameter,
      double hubHeight,
      PowerCurve power,
      Curve thrust,
      double cutIn,
      double cutOut,
      double standstillThrust) {
    WakeSource.Builder rotor =
        WakeSource.builder()
            .diameter(diameter)
            .hubHeight(hubHeight)
            .speed(0)
            .turbulence(TurbulenceIntensity.total(0));
    DoubleStream.concat(
            DoubleStream.of(Arrays.stream(thrust.values()).max().orElseThrow(), standstillThrust),
            Arrays.stream(thrust.values()))
        .forEach(ct -> rotor.thrustCoefficient(ct).build());
    this.name = name;
    this.diameter = diameter;
    this.hubHeight = hubHeight;
    this.power = power;
    this.thrust = thrust;
    // Zeros that pad a power curve do not keep a turbine running past its CT curve.
    double[] producing = producingRange(power);
    this.cutIn =
        Math.max(cutIn, rounded(Math.max(power.from(), Math.min(thrust.from(), producing[0]))));
    this.cutOut =
        Math.min(cutOut, rounded(Math.min(power.to(), Math.max(thrust.to(), producing[1]))));
    this.standstillThrust = standstillThrust;
    this.lastProducing = lastProducing(power);
    if (!(this.cutIn < this.cutOut && thrust.from() < power.to() && power.from() < thrust.to())) {
      throw new BadInputException(
          "The turbine never runs: its power curve, CT curve, cut-in and cut-out share no speeds.");
    }
  }

  /** Returns a copy at another hub height, in m. */
  public TurbineType withHubHeight(double metres) {
    return new TurbineType(name, diameter, metres, power, thrust, cutIn, cutOut, standstillThrust);
  }

  /** Returns a copy that also stops outside these speeds, in m/s. */
  public TurbineType withCutInAndOut(double from, double to) {
    return new TurbineType(
        name,
        diameter,
        hubHeight,
        power,
        thrust,
        Math.max(cutIn, from),
        Math.min(cutOut, to),
        standstillThrust);
  }

  /** Returns a copy with this CT when it is stopped. */
  public TurbineType withStandstillThrust(double ct) {
    return new TurbineType(name, diameter, hubHeight, power, thrust, cutIn, cutOut, ct);
  }

  /** Returns the power in W at a speed in m/s. */
  public double watts(double speed) {
    return speed >= cutIn && speed <= cutOut ? power.watts(speed) : 0;
  }

  /**
   * Returns the power in W at a speed in m/s, in air of this density over the curve's, by IEC
   * 61400-12-1 for pitch control. Cut-in and cut-out stay.
   */
  public double watts(double speed, double densityRatio) {
    if (densityRatio == 1 || speed < cutIn || speed > cutOut) {
      return watts(speed);
    }
    double equivalent = speed * Math.cbrt(densityRatio);
    // Zeros that pad a curve stand for the cut-out, which dense air must not bring forward.
    return power.watts(
        speed > lastProducing
            ? speed
            : Math.max(power.from(), Math.min(lastProducing, equivalent)));
  }

  /** Returns CT at a speed in m/s. */
  public double thrustCoefficient(double speed) {
    return speed >= cutIn && speed <= cutOut ? thrust.at(speed) : standstillThrust;
  }

  /** Returns the lowest speed, to 0.05 m/s, at which the power is within 1 % of its largest. */
  public double ratedSpeed() {
    double[] speeds =
        DoubleStream.iterate(cutIn, speed -> speed <= cutOut, speed -> speed + 0.05).toArray();
    double most = Arrays.stream(speeds).map(this::watts).max().orElseThrow();
    return Arrays.stream(speeds)
        .filter(speed -> watts(speed) >= 0.99 * most)
        .findFirst()
        .orElse(cutIn);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the rotor diameter in m. */
  public double diameter() {
    return diameter;
  }

  /** Returns the hub height in m. */
  public double hubHeight() {
    return hubHeight;
  }

  /** Returns the power of the running turbine. */
  public PowerCurve powerCurve() {
    return power;
  }

  /** Returns the CT of the running turbine. */
  public Curve thrustCurve() {
    return thrust;
  }

  /** Returns the lowest speed at which it runs, in m/s. */
  public double cutIn() {
    return cutIn;
  }

  /** Returns the highest speed at which it runs, in m/s. */
  public double cutOut() {
    return cutOut;
  }

  /** Returns CT when it is stopped. */
  public double standstillThrust() {
    return standstillThrust;
  }

  /** Returns the speeds between which the power is above 0. */
  private static double[] producingRange(PowerCurve power) {
    if (power instanceof PowerCurve.Tabulated table) {
      return table.curve().positiveRange();
    }
    return power instanceof PowerCurve.FromCoefficient form
        ? form.cp().positiveRange()
        : new double[] {power.from(), power.to()};
  }

  private static double lastProducing(PowerCurve power) {
    double[] nodes =
        power instanceof PowerCurve.Tabulated table
            ? table.curve().speeds()
            : power instanceof PowerCurve.FromCoefficient form ? form.cp().speeds() : new double[0];
    return Arrays.stream(nodes).filter(speed -> power.watts(speed) > 0).max().orElse(power.to());
  }

  /** A table that was computed ends at 24.999999 m/s where 25 is meant. */
  private static double rounded(double speed) {
    double whole = Math.rint(speed * 100) / 100;
    return Math.abs(speed - whole) < 1e-5 ? whole : speed;
  }
}
