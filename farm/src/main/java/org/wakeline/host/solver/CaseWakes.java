package org.wakeline.host.solver;

import org.jspecify.annotations.Nullable;
import org.wakeline.api.CentreLine;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.internal.VeeredField;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.plant.TurbineType;

/** The wakes of one flow case as the models' own fields. */
final class CaseWakes {

  /** What a turbine sheds in some state. */
  record Shed(WakeSource source, WakeField deficit, WakeField addedTke, CentreLine line) {}

  final Rotors rotors;
  final WindFrame frame;
  final Wakes deficits;
  final Wakes addedTke;

  /** Null while every wake runs along the wind, over flat land. */
  final @Nullable WakePaths paths;

  private final FarmSolver solver;

  CaseWakes(Rotors rotors, WindFrame frame) {
    this.rotors = rotors;
    this.frame = frame;
    solver = rotors.solver;
    int size = solver.farm().size();
    paths =
        rotors.ambient.hasStraightWakes() && rotors.ambient.direction == frame.direction
            ? null
            : new WakePaths(solver.farm(), frame, rotors.ambient);
    deficits = new Wakes(solver.models().deficit(), 0, 1, size, rotors.ambient.isYawed());
    addedTke =
        new Wakes(
            solver.models().turbulence(),
            -Double.MAX_VALUE,
            Double.MAX_VALUE,
            size,
            rotors.ambient.isYawed());
  }

  /** Returns all wakes of turbines that are settled. */
  static CaseWakes shedBy(Rotors rotors, WindFrame frame) {
    CaseWakes wakes = new CaseWakes(rotors, frame);
    for (int turbine : frame.order) {
      wakes.shed(turbine);
    }
    return wakes;
  }

  WakesAtPlace finder(Wakes wakes) {
    return paths == null ? new WakesAtPlace(wakes) : new WakesAlongPaths(wakes, paths);
  }

  double downstream(int turbine) {
    return frame.downstream(solver.east[turbine], solver.north[turbine]);
  }

  double left(int turbine) {
    return frame.left(solver.east[turbine], solver.north[turbine]);
  }

  /** Returns the diameter over which a turbine feels wakes, or 0 for its hub alone. */
  double disc(int turbine) {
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

  /** Adds the wakes of a settled turbine, after those of all that stand upstream. */
  void shed(int turbine) {
    Shed shed = shedIn(turbine, rotors.state(turbine));
    double x = downstream(turbine);
    double y = left(turbine);
    deficits.add(turbine, x, y, shed.source(), shed.deficit(), shed.line());
    addedTke.add(turbine, x, y, shed.source(), shed.addedTke(), shed.line());
  }

  Shed shedIn(int turbine, WakeSource state) {
    Deflector deflector = solver.models().deflector();
    WakeSource mixed = deflector.mixed(state);
    WakeSource alone =
        solver.deficitIgnoresInflow || solver.turbulenceIgnoresInflow
            ? rotors.alone(turbine, state)
            : state;
    WakeField deficit = deficits.fieldOf(solver.deficitIgnoresInflow ? alone : mixed);
    return new Shed(
        state,
        VeeredField.of(deficit, state),
        VeeredField.of(addedTke.fieldOf(solver.turbulenceIgnoresInflow ? alone : mixed), state),
        deflector.lineOf(state, deficit));
  }
}
