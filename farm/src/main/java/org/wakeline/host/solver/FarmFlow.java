package org.wakeline.host.solver;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.Overlap;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.LocalWind;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.Turbine;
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

  private final FarmSolver solver;
  private final Alignment alignment;
  private final Wakes deficits;
  private final Wakes addedTke;

  private final Ambient ambient;

  /** Null while every wake runs along the wind, over flat land. */
  private final @Nullable WakePaths paths;

  private final WakeSource[] states;
  private final double[] tke;
  private final double[] watts;
  private boolean managed;

  // In diameters of the turbine that sheds the wake.
  private double nearestWake = Double.POSITIVE_INFINITY;
  private double farthestWake;

  FarmFlow(FarmSolver solver, Alignment alignment, Ambient ambient) {
    int size = solver.farm().size();
    if (ambient.stopped.length() > size) {
      throw new BadInputException(
          "Turbine number %s is switched off, but the farm has only %s."
              .formatted(ambient.stopped.length(), size));
    }

    this.solver = solver;
    this.alignment = alignment;
    this.ambient = ambient;
    paths = ambient.hasStraightWakes() ? null : new WakePaths(solver.farm(), alignment, ambient);
    deficits = new Wakes(solver.models().deficit(), 0, 1, size);
    addedTke = new Wakes(solver.models().turbulence(), -Double.MAX_VALUE, Double.MAX_VALUE, size);
    states = new WakeSource[size];
    tke = new double[size];
    watts = new double[size];
    WakesAtPlace deficitsHere = finder(deficits);
    WakesAtPlace addedHere = finder(addedTke);
    for (int turbine : alignment.order) {
      solveTurbine(turbine, deficitsHere, addedHere);
    }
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
    return states[turbine].speed();
  }

  /** Returns the undisturbed speed at a hub, in m/s. */
  public double ambientSpeed(int turbine) {
    return states[turbine].ambientSpeed();
  }

  /** Returns the total TKE that reaches a rotor, in m²/s². */
  public double tke(int turbine) {
    return tke[turbine];
  }

  /** Returns the undisturbed TKE at a hub, in m²/s². */
  public double ambientTke(int turbine) {
    return ambient.intensity(ambient.atHub(turbine)).tke(ambientSpeed(turbine));
  }

  /**
   * Returns the streamwise intensity over the turbine's own speed. It stops at 1.28, a total
   * intensity of 1.
   */
  public double streamwiseIntensity(int turbine) {
    return states[turbine].turbulence().streamwise();
  }

  /** Returns a turbine's CT. */
  public double thrustCoefficient(int turbine) {
    return states[turbine].thrustCoefficient();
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
   * Returns the share of its flow case that this flow stands for. It is below 1 only where a limit
   * of sector management cuts a Weibull bin, whose parts a sweep solves apart.
   */
  public double shareOfCase() {
    return ambient.rules.share();
  }

  /** Returns the undisturbed wind at a hub, if it varies over the site. */
  public Optional<LocalWind> localWind(int turbine) {
    return Optional.ofNullable(ambient.atHub(turbine));
  }

  /**
   * Returns the power that each turbine would make in the undisturbed wind and without sector
   * management, in W.
   */
  public double[] grossWatts() {
    double[] gross = new double[watts.length];
    double unwaked = 0;
    for (int turbine = 0; turbine < gross.length; turbine++) {
      TurbineType type = farm().turbine(turbine).type();
      boolean asBefore =
          turbine > 0 && !ambient.varies() && type.equals(farm().turbine(turbine - 1).type());
      unwaked = asBefore ? unwaked : type.watts(ambientSpeed(turbine), ambient.densityRatio);
      gross[turbine] = isSwitchedOff(turbine) ? 0 : unwaked;
    }
    return gross;
  }

  /** Returns this case without sector management. It is solved anew if a rule acts in it. */
  public FarmFlow unmanaged() {
    return managed ? new FarmFlow(solver, alignment, ambient.with(Ambient.Rules.NONE)) : this;
  }

  /** Returns a turbine's power, in W. */
  public double watts(int turbine) {
    return watts[turbine];
  }

  /** Returns the flow at a point east, north and above ground, in m. */
  public Sample at(double east, double north, double height) {
    if (!(height > 0 && height <= 1e5 && Math.abs(east) + Math.abs(north) <= 1e9)) {
      throw new BadInputException(
          "The point (%s, %s, %s) m must be finite, and lie above ground."
              .formatted(Numbers.show(east), Numbers.show(north), Numbers.show(height)));
    }
    double x = alignment.downstream(east, north);
    double y = alignment.left(east, north);
    LocalWind here = ambient.at(east, north, height);
    double ambientSpeed = ambient.speed(here, height);
    TurbulenceIntensity ambientIntensity = ambient.intensity(here);
    double ambientTke = ambientIntensity.tke(ambientSpeed);
    double speed =
        Sums.speed(
            solver.models(), ambientSpeed, finder(deficits).find(x, y, 0).evaluate(y, height, 0));
    double total =
        Sums.tke(
            solver.models(), ambientTke, finder(addedTke).find(x, y, 0).evaluate(y, height, 0));
    return new Sample(
        speed, total, total - ambientTke, intensity(total, speed, ambientIntensity).streamwise());
  }

  /**
   * Returns the largest total TKE among 73 points of each rotor, in m²/s², with the hub's ambient
   * value at all of them.
   */
  public double[] worstTke() {
    double[] worst = new double[tke.length];
    WakesAtPlace added = finder(addedTke);
    for (int index : alignment.order) {
      Turbine turbine = farm().turbine(index);
      double radius = turbine.type().diameter() / 2;
      double y = alignment.left(turbine.x(), turbine.y());
      added.find(alignment.downstream(turbine.x(), turbine.y()), y, radius);
      // No mean can exceed the worst point, though sampling might make it seem so.
      worst[index] =
          Math.max(
              tke[index],
              RotorPoints.largest(
                  radius,
                  (left, up) ->
                      Sums.tke(
                          solver.models(),
                          ambientTke(index),
                          added.evaluate(y + left, turbine.type().hubHeight() + up, 0))));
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

  WakeSource state(int turbine) {
    return states[turbine];
  }

  boolean isUncovered() {
    return ambient.uncovered;
  }

  double nearestWake() {
    return nearestWake;
  }

  double farthestWake() {
    return farthestWake;
  }

  private WakesAtPlace finder(Wakes wakes) {
    return paths == null ? new WakesAtPlace(wakes) : new WakesAlongPaths(wakes, paths);
  }

  /** Returns the intensity of some TKE at a speed. */
  private static TurbulenceIntensity intensity(
      double totalTke, double speed, TurbulenceIntensity ambientIntensity) {
    double variance = totalTke * (2.0 / 3);
    if (variance < speed * speed) {
      return TurbulenceIntensity.total(Math.min(1, Math.sqrt(variance) / speed));
    }
    return variance > 0 ? TurbulenceIntensity.total(1) : ambientIntensity;
  }

  private void solveTurbine(int turbine, WakesAtPlace deficitsHere, WakesAtPlace addedHere) {
    TurbineType type = solver.farm().turbine(turbine).type();
    double x = alignment.downstream(solver.east[turbine], solver.north[turbine]);
    double y = alignment.left(solver.east[turbine], solver.north[turbine]);
    double disc =
        solver.models().rotorAverage() == ModelChoice.RotorAverage.DISC ? type.diameter() : 0;
    LocalWind here = ambient.atHub(turbine);
    double ambientSpeed = ambient.speed(here, type.hubHeight());
    TurbulenceIntensity ambientIntensity = ambient.intensity(here);
    double speed =
        Sums.speed(
            solver.models(),
            ambientSpeed,
            deficitsHere.find(x, y, disc / 2).evaluate(y, type.hubHeight(), disc));
    tke[turbine] =
        Sums.tke(
            solver.models(),
            ambientIntensity.tke(ambientSpeed),
            addedHere.find(x, y, disc / 2).evaluate(y, type.hubHeight(), disc));
    double maxWatts = isSwitchedOff(turbine) ? 0 : ambient.maxWatts(turbine, ambientSpeed);
    watts[turbine] =
        maxWatts == 0 ? 0 : Math.min(maxWatts, type.watts(speed, ambient.densityRatio));
    managed |= maxWatts < Double.POSITIVE_INFINITY && !isSwitchedOff(turbine);
    noteDistances(deficitsHere);

    boolean unwaked = deficitsHere.count() + addedHere.count() == 0;
    WakeSource.Builder rotor =
        WakeSource.builder()
            .diameter(type.diameter())
            .hubHeight(type.hubHeight())
            .ambient(ambientSpeed, ambientIntensity);
    WakeSource state =
        rotor
            .thrustCoefficient(thrust(type, speed, maxWatts))
            .speed(speed)
            .turbulence(
                unwaked ? ambientIntensity : intensity(tke[turbine], speed, ambientIntensity))
            .build();
    states[turbine] = state;
    WakeSource alone =
        solver.deficitIgnoresInflow || solver.turbulenceIgnoresInflow
            ? rotor
                .thrustCoefficient(thrust(type, ambientSpeed, maxWatts))
                .speed(ambientSpeed)
                .turbulence(ambientIntensity)
                .build()
            : state;
    deficits.add(turbine, x, y, state, solver.deficitIgnoresInflow ? alone : state);
    addedTke.add(turbine, x, y, state, solver.turbulenceIgnoresInflow ? alone : state);
  }

  /** A derated turbine's CT falls in proportion to its power, as FLORIS has it. */
  private double thrust(TurbineType type, double speed, double maxWatts) {
    if (maxWatts == Double.POSITIVE_INFINITY) {
      return type.thrustCoefficient(speed);
    }
    return maxWatts == 0
        ? type.standstillThrust()
        : type.thrustCoefficient(speed)
            * maxWatts
            / Math.max(maxWatts, type.watts(speed, ambient.densityRatio));
  }

  /** The wakes are in order, so the last one that is felt is the nearest. */
  private void noteDistances(Overlap overlap) {
    int first = 0;
    int last = overlap.count() - 1;
    while (last >= 0 && overlap.value(last) < Extremes.FELT) {
      last--;
    }
    while (first < last && overlap.value(first) < Extremes.FELT) {
      first++;
    }
    if (last >= 0) {
      nearestWake = Math.min(nearestWake, overlap.x(last) / overlap.source(last).diameter());
      farthestWake = Math.max(farthestWake, overlap.x(first) / overlap.source(first).diameter());
    }
  }
}
