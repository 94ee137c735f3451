package org.wakeline.host.solver;

import java.util.BitSet;
import java.util.List;
import org.wakeline.api.BadInputException;
import org.wakeline.api.DeficitSuperposition;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.api.Overlap;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.TurbulenceSuperposition;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.internal.ProviderGuard;
import org.wakeline.host.plant.Farm;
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

  private final Wind wind;
  private final BitSet stopped;
  private final TurbulenceIntensity ambientIntensity;
  private final WakeSource[] states;
  private final double[] tke;
  private final double[] watts;

  // In diameters of the turbine that sheds the wake.
  private double nearestWake = Double.POSITIVE_INFINITY;
  private double farthestWake;

  FarmFlow(FarmSolver solver, Alignment alignment, Wind wind, BitSet stopped) {
    int size = solver.farm().size();
    if (stopped.length() > size) {
      throw new BadInputException(
          "Turbine number %s is switched off, but the farm has only %s."
              .formatted(stopped.length(), size));
    }
    this.stopped = stopped;
    this.solver = solver;
    this.alignment = alignment;
    this.wind = wind;
    ambientIntensity = TurbulenceIntensity.streamwise(wind.streamwiseIntensity());
    deficits = new Wakes(solver.models().deficit(), 0, 1, size);
    addedTke = new Wakes(solver.models().turbulence(), -Double.MAX_VALUE, Double.MAX_VALUE, size);
    states = new WakeSource[size];
    tke = new double[size];
    watts = new double[size];
    WakesAtPlace deficitsHere = new WakesAtPlace(deficits);
    WakesAtPlace addedHere = new WakesAtPlace(addedTke);
    for (int turbine : alignment.order) {
      solveTurbine(turbine, deficitsHere, addedHere);
    }
  }

  /** Returns the undisturbed wind. */
  public Wind wind() {
    return wind;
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
    return ambientIntensity.tke(ambientSpeed(turbine));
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
    return stopped.get(turbine);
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
    double ambientSpeed = wind.speedAt(height);
    double ambientTke = ambientIntensity.tke(ambientSpeed);
    double speed =
        combineDeficits(
            ambientSpeed, new WakesAtPlace(deficits).find(x, y, 0).evaluate(y, height, 0));
    double total =
        combineTke(ambientTke, new WakesAtPlace(addedTke).find(x, y, 0).evaluate(y, height, 0));
    return new Sample(speed, total, total - ambientTke, intensity(total, speed).streamwise());
  }

  /**
   * Returns the largest total TKE among 73 points of each rotor, in m²/s², with the hub's ambient
   * value at all of them.
   */
  public double[] worstTke() {
    double[] worst = new double[tke.length];
    WakesAtPlace added = new WakesAtPlace(addedTke);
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
                      combineTke(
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
        wind.speed() > 0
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

  double nearestWake() {
    return nearestWake;
  }

  double farthestWake() {
    return farthestWake;
  }

  /** Returns the intensity of some TKE at a speed. */
  private TurbulenceIntensity intensity(double totalTke, double speed) {
    double variance = totalTke * (2.0 / 3);
    if (variance < speed * speed) {
      return TurbulenceIntensity.total(Math.min(1, Math.sqrt(variance) / speed));
    }
    return variance > 0 ? TurbulenceIntensity.total(1) : ambientIntensity;
  }

  private double combineDeficits(double ambientSpeed, Overlap overlap) {
    ModelInstance<DeficitSuperposition> rule = solver.models().deficitSum();
    try {
      return checked(
          rule,
          overlap.count() == 0 ? ambientSpeed : rule.model().speed(ambientSpeed, overlap),
          ambientSpeed);
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(rule, e);
    }
  }

  private double combineTke(double ambientTke, Overlap overlap) {
    ModelInstance<TurbulenceSuperposition> rule = solver.models().turbulenceSum();
    try {
      return checked(
          rule,
          overlap.count() == 0 ? ambientTke : rule.model().totalTke(ambientTke, overlap),
          Double.MAX_VALUE);
    } catch (RuntimeException | LinkageError e) {
      throw ProviderGuard.of(rule, e);
    }
  }

  private static double checked(ModelInstance<?> rule, double value, double most) {
    if (!(value >= 0 && value <= most)) {
      throw ProviderGuard.outOfRange(rule, value);
    }
    return value;
  }

  private void solveTurbine(int turbine, WakesAtPlace deficitsHere, WakesAtPlace addedHere) {
    TurbineType type = solver.farm().turbine(turbine).type();
    double x = alignment.downstream(solver.east[turbine], solver.north[turbine]);
    double y = alignment.left(solver.east[turbine], solver.north[turbine]);
    double disc =
        solver.models().rotorAverage() == ModelChoice.RotorAverage.DISC ? type.diameter() : 0;
    double ambientSpeed = wind.speedAt(type.hubHeight());
    double speed =
        combineDeficits(
            ambientSpeed, deficitsHere.find(x, y, disc / 2).evaluate(y, type.hubHeight(), disc));
    tke[turbine] =
        combineTke(
            ambientIntensity.tke(ambientSpeed),
            addedHere.find(x, y, disc / 2).evaluate(y, type.hubHeight(), disc));
    watts[turbine] = stopped.get(turbine) ? 0 : type.watts(speed);
    noteDistances(deficitsHere);

    boolean unwaked = deficitsHere.count() + addedHere.count() == 0;
    WakeSource state =
        source(
            turbine,
            speed,
            unwaked ? ambientIntensity : intensity(tke[turbine], speed),
            ambientSpeed);
    states[turbine] = state;
    deficits.add(
        x,
        y,
        state,
        solver.deficitIgnoresInflow
            ? source(turbine, ambientSpeed, ambientIntensity, ambientSpeed)
            : state);
    addedTke.add(
        x,
        y,
        state,
        solver.turbulenceIgnoresInflow
            ? source(turbine, ambientSpeed, ambientIntensity, ambientSpeed)
            : state);
  }

  private WakeSource source(
      int turbine, double speed, TurbulenceIntensity intensity, double ambientSpeed) {
    TurbineType type = farm().turbine(turbine).type();
    return WakeSource.builder()
        .diameter(type.diameter())
        .hubHeight(type.hubHeight())
        .thrustCoefficient(
            stopped.get(turbine) ? type.standstillThrust() : type.thrustCoefficient(speed))
        .speed(speed)
        .turbulence(intensity)
        .ambient(ambientSpeed, ambientIntensity)
        .build();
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
