package org.wakeline.host.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Internal;
import org.wakeline.api.Notice;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;

/**
 * One solved flow case. Turbines are numbered as in the farm. Immutable and safe across threads.
 */
public final class FarmFlow {

  /**
   * The flow at one point.
   *
   * @param speed m/s
   * @param tke the total, m²/s²
   * @param addedTke the total less the undisturbed TKE at that height
   * @param streamwiseIntensity over the local speed, and at most 1.28
   */
  public record Sample(double speed, double tke, double addedTke, double streamwiseIntensity) {}

  final Rotors rotors;

  private final FarmSolver solver;
  private final WindFrame frame;
  private final Ambient ambient;

  /** Gives the case without sector management, or is null if it is the same. */
  private final @Nullable Supplier<FarmFlow> unmanaged;

  /** Tables have no need of them, so they wait for the first point. */
  private volatile @Nullable CaseWakes wakes;

  /** Takes a case that was solved without tables. */
  FarmFlow(CaseWakes wakes) {
    this(
        wakes.rotors,
        wakes.frame,
        wakes.rotors.managed
            ? () ->
                wakes.rotors.solver.solve(
                    wakes.frame, wakes.rotors.ambient.with(Ambient.Rules.NONE))
            : null);
    this.wakes = wakes;
  }

  FarmFlow(Rotors rotors, WindFrame frame, @Nullable Supplier<FarmFlow> unmanaged) {
    this.rotors = rotors;
    this.frame = frame;
    this.unmanaged = unmanaged;
    solver = rotors.solver;
    ambient = rotors.ambient;
  }

  /** Returns the undisturbed wind. Where that varies over the site, it is the reference's. */
  public Wind wind() {
    return ambient.wind;
  }

  /** Returns the farm. */
  public Farm farm() {
    return solver.farm();
  }

  /** Returns the speed that reaches a rotor, in m/s. */
  public double speed(int turbine) {
    return rotors.speed[turbine];
  }

  /** Returns the undisturbed speed at a hub, in m/s. */
  public double ambientSpeed(int turbine) {
    return rotors.ambientSpeed[turbine];
  }

  /** Returns the undisturbed direction at a hub, in degrees. */
  public double ambientDirection(int turbine) {
    return ambient.direction + ambient.turning(turbine);
  }

  /** Returns the speed in m/s that a turbine's rules are tested at, in this share of the case. */
  @Internal
  public double speedTestedByRules(int turbine) {
    return ambient.rules.speedFactor() * ambientSpeed(turbine);
  }

  /** Returns the total TKE that reaches a rotor, in m²/s². */
  public double tke(int turbine) {
    return rotors.tke[turbine];
  }

  /** Returns the undisturbed TKE at a hub, in m²/s². */
  public double ambientTke(int turbine) {
    return rotors.ambientTke[turbine];
  }

  /**
   * Returns the streamwise intensity over the turbine's own speed. It stops at 1.28, a total
   * intensity of 1.
   */
  public double streamwiseIntensity(int turbine) {
    return rotors.intensity(turbine).streamwise();
  }

  /** Returns a turbine's CT. */
  public double thrustCoefficient(int turbine) {
    return rotors.thrust[turbine];
  }

  /** Tells whether a turbine was switched off, whatever the wind. */
  public boolean isSwitchedOff(int turbine) {
    return ambient.stopped.get(turbine);
  }

  /** Tells whether sector management stops a turbine. */
  public boolean isStoppedByRule(int turbine) {
    return ambient.maxWatts(turbine, ambientSpeed(turbine)) == 0;
  }

  /**
   * Returns the share of its flow case that this flow stands for. It is below 1 where a limit of
   * sector management cuts a Weibull bin, or the direction is uncertain. A sweep solves such parts
   * apart.
   */
  public double shareOfCase() {
    return ambient.rules.share() * ambient.offset.share();
  }

  /** Returns the undisturbed wind at a hub, unless all hubs have the case's own. */
  public Optional<LocalWind> localWind(int turbine) {
    return Optional.ofNullable(ambient.atHub(turbine));
  }

  /**
   * Returns the power that each turbine would make in the undisturbed wind and without sector
   * management, in W.
   */
  public double[] grossWatts() {
    double[] gross = new double[rotors.watts.length];
    SpeedBin bin = ambient.bin;
    double unwaked = 0;
    for (int turbine = 0; turbine < gross.length; turbine++) {
      TurbineType type = solver.typeOf[turbine];
      boolean asBefore =
          turbine > 0 && !ambient.varies() && type.equals(solver.typeOf[turbine - 1]);
      if (bin != null) {
        unwaked =
            bin.meanWatts(
                turbine,
                ambientSpeed(turbine),
                speed -> type.watts(speed, ambient.wind.densityRatio()));
      } else if (!asBefore) {
        unwaked = type.watts(ambientSpeed(turbine), ambient.wind.densityRatio());
      }
      gross[turbine] = isSwitchedOff(turbine) ? 0 : unwaked;
    }
    return gross;
  }

  /** Returns this case without sector management. It is solved anew if a rule acts in it. */
  public FarmFlow unmanaged() {
    return unmanaged == null ? this : unmanaged.get();
  }

  /**
   * Returns a turbine's power, in W. In a case of Weibull sectors that vary over the site, it is
   * the mean over the case's bin of speeds.
   */
  public double watts(int turbine) {
    return rotors.watts[turbine];
  }

  /** Returns a turbine's yaw in degrees. One that does not run has none. */
  public double yaw(int turbine) {
    return rotors.yaw(turbine);
  }

  /** Tells whether blockage was modelled. */
  public boolean hasBlockage() {
    return rotors.blockage != null;
  }

  /** Returns the power in W that a turbine would make if no rotor had any blockage. */
  public double wattsWithoutBlockage(int turbine) {
    BlockedSolve.Round blockage = rotors.blockage;
    return (blockage == null ? rotors.watts : blockage.wattsWithout)[turbine];
  }

  /** Returns the flow at a point east, north and above ground, in m. */
  public Sample at(double east, double north, double height) {
    return new FlowProbe(this).at(east, north, height);
  }

  /**
   * Returns the largest total TKE among 73 points of each rotor, in m²/s², with the hub's ambient
   * value at all of them.
   */
  public double[] worstTke() {
    CaseWakes shed = wakes();
    double[] worst = new double[rotors.tke.length];
    WakesAtPlace added = shed.finder(shed.addedTke);
    for (int turbine : shed.frame.order) {
      // No mean can exceed the worst point, though sampling might make it seem so.
      worst[turbine] = Math.max(rotors.tke[turbine], shed.worstTke(turbine, added));
    }
    return worst;
  }

  /** Returns what was clamped or extrapolated. */
  public List<Notice> notices() {
    Extremes extremes = new Extremes();
    extremes.add(0, this);
    return extremes.notices(solver.models());
  }

  /**
   * Returns a notice if the speed or the TKE was held at zero in any of these samples of this flow.
   */
  public List<Notice> noticesAt(List<Sample> samples) {
    boolean held =
        wind().speed() > 0
            && samples.stream()
                .anyMatch(
                    sample -> sample.speed() == 0 || (sample.tke() == 0 && sample.addedTke() < 0));
    return held
        ? List.of(
            new Notice(
                "floors",
                "At some points the wakes would take the speed or the total TKE below 0, as can"
                    + " happen near the ground. It is held at 0 there."))
        : List.of();
  }

  CaseWakes wakes() {
    CaseWakes known = wakes;
    if (known == null) {
      double direction = ambient.direction;
      known =
          CaseWakes.shedBy(
              rotors,
              direction == frame.direction
                  ? frame
                  : new WindFrame(solver.east, solver.north, direction));
      wakes = known;
    }
    return known;
  }
}
