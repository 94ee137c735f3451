package org.wakeline.host.solver;

import org.jspecify.annotations.Nullable;
import org.wakeline.api.CentreLine;
import org.wakeline.api.Overlap;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.TurbineType;

/**
 * The wakes of one flow case as the models' own fields, and the plain path, which solves a case
 * with them.
 */
final class CaseWakes {

  /** Hears of the wakes at each rotor as it is solved. The overlaps are reused. */
  interface Listener {
    void found(int turbine, double disc, WakesAtPlace deficits, WakesAtPlace addedTke);
  }

  final Rotors rotors;
  final Alignment alignment;
  final Wakes deficits;
  final Wakes addedTke;

  /** Null while every wake runs along the wind, over flat land. */
  final @Nullable WakePaths paths;

  private final FarmSolver solver;

  CaseWakes(Rotors rotors, Alignment alignment) {
    this.rotors = rotors;
    this.alignment = alignment;
    solver = rotors.solver;
    int size = solver.farm().size();
    paths =
        rotors.ambient.hasStraightWakes()
            ? null
            : new WakePaths(solver.farm(), alignment, rotors.ambient);
    deficits = new Wakes(solver.models().deficit(), 0, 1, size, rotors.ambient.isYawed());
    addedTke =
        new Wakes(
            solver.models().turbulence(),
            -Double.MAX_VALUE,
            Double.MAX_VALUE,
            size,
            rotors.ambient.isYawed());
  }

  static CaseWakes solve(
      FarmSolver solver, Alignment alignment, Ambient ambient, @Nullable Listener listener) {
    return solve(new Rotors(solver, ambient), alignment, listener);
  }

  /** Does the same for turbines that are not yet settled. */
  static CaseWakes solve(Rotors rotors, Alignment alignment, @Nullable Listener listener) {
    CaseWakes wakes = new CaseWakes(rotors, alignment);
    WakesAtPlace deficitsHere = wakes.finder(wakes.deficits);
    WakesAtPlace addedHere = wakes.finder(wakes.addedTke);
    for (int turbine : alignment.order) {
      wakes.solveTurbine(turbine, deficitsHere, addedHere);
      if (listener != null) {
        listener.found(turbine, wakes.disc(turbine), deficitsHere, addedHere);
      }
    }
    return wakes;
  }

  /** Returns the wakes of turbines that another path has settled. */
  static CaseWakes shedBy(Rotors rotors, Alignment alignment) {
    CaseWakes wakes = new CaseWakes(rotors, alignment);
    for (int turbine : alignment.order) {
      wakes.shed(turbine);
    }
    return wakes;
  }

  WakesAtPlace finder(Wakes wakes) {
    return paths == null ? new WakesAtPlace(wakes) : new WakesAlongPaths(wakes, paths);
  }

  double downstream(int turbine) {
    return alignment.downstream(solver.east[turbine], solver.north[turbine]);
  }

  double left(int turbine) {
    return alignment.left(solver.east[turbine], solver.north[turbine]);
  }

  /** Returns the diameter over which a turbine feels wakes, or 0 for its hub alone. */
  private double disc(int turbine) {
    return solver.models().rotorAverage() == ModelChoice.RotorAverage.DISC
        ? solver.typeOf[turbine].diameter()
        : 0;
  }

  /**
   * Finds the added TKE at the point of a rotor where the total is largest, and returns that total
   * in m²/s². The finder is left at that point.
   */
  double worstTke(int turbine, WakesAtPlace added) {
    TurbineType type = solver.typeOf[turbine];
    double y = left(turbine);
    added.find(downstream(turbine), y, type.diameter() / 2);
    return RotorPoints.largest(
        type.diameter() / 2,
        (aside, up) ->
            Sums.tke(
                solver.models(),
                rotors.ambientTke[turbine],
                added.evaluate(y + aside, type.hubHeight() + up, 0)));
  }

  /** Finds and evaluates the wakes that a rotor feels, and returns the finder. */
  WakesAtPlace atRotor(int turbine, WakesAtPlace finder) {
    double y = left(turbine);
    double disc = disc(turbine);
    return finder
        .find(downstream(turbine), y, disc / 2)
        .evaluate(y, solver.typeOf[turbine].hubHeight(), disc);
  }

  /** Settles a turbine, after all that stand upstream, and sheds its wakes. */
  void solveTurbine(int turbine, WakesAtPlace deficitsHere, WakesAtPlace addedHere) {
    double speed =
        Sums.speed(solver.models(), rotors.ambientSpeed[turbine], atRotor(turbine, deficitsHere));
    double tke = Sums.tke(solver.models(), rotors.ambientTke[turbine], atRotor(turbine, addedHere));
    BlockedSolve.Round blockage = rotors.blockage;
    if (blockage != null) {
      speed = blockage.slowed(rotors, turbine, speed);
    }
    rotors.settle(turbine, speed, tke, deficitsHere.count() + addedHere.count() > 0);
    if (blockage != null) {
      rotors.thrust[turbine] = Math.min(rotors.thrust[turbine], blockage.mostThrust[turbine]);
    }
    if (rotors.ambient.isYawed()) {
      rotors.crossflow[turbine] = crossflow(deficitsHere, speed);
    }
    noteDistances(deficitsHere);
    shed(turbine);
  }

  /** Returns the angle in degrees by which some wakes turn a wind of this speed in m/s. */
  private double crossflow(WakesAtPlace felt, double speed) {
    double sideways = 0;
    for (int wake = 0; wake < felt.count(); wake++) {
      sideways +=
          felt.source(wake).speed() * deficits.lines[felt.found[wake]].sideFlow(felt.value(wake));
    }
    return sideways == 0 ? 0 : Math.toDegrees(Math.atan2(sideways, speed));
  }

  private void shed(int turbine) {
    Deflector deflector = solver.models().deflector();
    WakeSource state = rotors.state(turbine);
    WakeSource mixed = deflector.mixed(state);
    WakeSource alone =
        solver.deficitIgnoresInflow || solver.turbulenceIgnoresInflow
            ? rotors.alone(turbine, state)
            : state;
    WakeField deficit = deficits.fieldOf(solver.deficitIgnoresInflow ? alone : mixed);
    CentreLine line = deflector.lineOf(state, deficit);
    double x = downstream(turbine);
    double y = left(turbine);
    deficits.add(turbine, x, y, state, deficit, line);
    addedTke.add(
        turbine,
        x,
        y,
        state,
        addedTke.fieldOf(solver.turbulenceIgnoresInflow ? alone : mixed),
        line);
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
      rotors.nearestWake =
          Math.min(rotors.nearestWake, overlap.x(last) / overlap.source(last).diameter());
      rotors.farthestWake =
          Math.max(rotors.farthestWake, overlap.x(first) / overlap.source(first).diameter());
    }
  }
}
