package org.wakeline.host.solver;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.DifferentiableField;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.solver.CaseSlopes.Input;

/**
 * The gradient of one flow case by the plain path. It solves the case and keeps the wakes at each
 * rotor. Then it goes back upstream, and changes one wake at a time to see what the rule gives. So
 * it suits any model and any rule.
 */
final class PlainReverse {

  /** A wake after an input of its turbine has taken a step. */
  private record Nudged(WakeSource source, WakeField field, double step) {}

  /** The point of a rotor whose TKE was scored, and the slope of that score. */
  private record WorstPoint(RecordedOverlap wakes, double slope) {}

  private final CaseWakes solved;
  private final CaseSlopes slopes;
  private final GradientSum sum;
  private final ModelSet models;
  private final Rotors rotors;

  /** By kind of wake, then its place among the wakes and the input. Each is made at first use. */
  private final @Nullable Nudged[][] nudged;

  private final @Nullable WakePaths paths;

  private PlainReverse(CaseWakes solved, CaseSlopes slopes, GradientSum sum) {
    this.solved = solved;
    this.slopes = slopes;
    this.sum = sum;
    rotors = solved.rotors;
    models = rotors.solver.models();
    nudged = new Nudged[2][rotors.speed.length * Input.values().length];
    // Wind that does not turn at any hub may still turn beside it.
    paths =
        solved.paths == null && rotors.ambient.varies()
            ? new WakePaths(rotors.solver.farm(), solved.alignment, rotors.ambient)
            : solved.paths;
  }

  /**
   * Adds what the places of the wakes contribute to a sum, and returns the slopes by each turbine's
   * inflow.
   */
  static CaseSlopes of(
      FarmSolver solver,
      Alignment alignment,
      Sweep.Part part,
      Scores scores,
      double weight,
      GradientSum sum) {
    int size = solver.farm().size();
    RecordedOverlap[] deficits = new RecordedOverlap[size];
    RecordedOverlap[] addedTke = new RecordedOverlap[size];
    CaseWakes solved =
        CaseWakes.solve(
            solver,
            alignment,
            part.ambient(),
            (turbine, disc, deficitsHere, addedHere) -> {
              deficits[turbine] = new RecordedOverlap(deficitsHere, disc);
              addedTke[turbine] = new RecordedOverlap(addedHere, disc);
            });
    CaseSlopes slopes = new CaseSlopes(solved.rotors, part.flowCase(), scores, weight);
    @Nullable WorstPoint[] worst = score(solved, slopes, scores.atWorstPoint());
    if (slopes.hasSlopes) {
      PlainReverse reverse = new PlainReverse(solved, slopes, sum);
      for (int rank = size - 1; rank >= 0; rank--) {
        int turbine = alignment.order[rank];
        reverse.passUpstream(turbine, deficits[turbine], slopes.by(Input.SPEED, turbine));
        reverse.passUpstream(turbine, addedTke[turbine], slopes.by(Input.TKE, turbine));
        WorstPoint point = worst[turbine];
        if (point != null) {
          reverse.passUpstream(turbine, point.wakes(), point.slope());
        }
      }
    }
    return slopes;
  }

  private static @Nullable WorstPoint[] score(
      CaseWakes solved, CaseSlopes slopes, boolean atWorstPoint) {
    @Nullable WorstPoint[] points = new WorstPoint[solved.alignment.order.length];
    WakesAtPlace finder = solved.finder(solved.addedTke);
    for (int turbine : solved.alignment.order) {
      double mean = solved.rotors.tke[turbine];
      double worst = atWorstPoint ? solved.worstTke(turbine, finder) : mean;
      if (worst > mean) {
        points[turbine] =
            new WorstPoint(new RecordedOverlap(finder, 0), slopes.score(turbine, worst));
      } else {
        slopes.add(Input.TKE, turbine, slopes.score(turbine, mean));
      }
    }
    return points;
  }

  /** Passes the slope by a rotor's speed or TKE on to the wakes that made it. */
  private void passUpstream(int turbine, RecordedOverlap overlap, double slope) {
    if (slope == 0) {
      return;
    }
    Input ambientInput = isOfDeficits(overlap) ? Input.AMBIENT_SPEED : Input.AMBIENT_TKE;
    double ambient =
        isOfDeficits(overlap) ? rotors.ambientSpeed[turbine] : rotors.ambientTke[turbine];
    double result = combine(ambient, overlap);
    double step = slopes.step(ambientInput, turbine);
    if (rotors.ambient.varies() && step != 0) {
      slopes.add(ambientInput, turbine, slope * (combine(ambient + step, overlap) - result) / step);
    }
    DoubleSupplier change = () -> slope * (combine(ambient, overlap) - result);
    for (int wake = 0; wake < overlap.count(); wake++) {
      double value = overlap.values[wake];
      DifferentiableField.Slopes own = overlap.ownSlopes(wake);
      byPlace(turbine, overlap, wake, own, change);
      overlap.values[wake] = value;
      bySource(overlap, wake, own, change);
      overlap.values[wake] = value;
    }
  }

  private void byPlace(
      int turbine,
      RecordedOverlap overlap,
      int wake,
      DifferentiableField.@Nullable Slopes own,
      DoubleSupplier change) {
    double x = overlap.xs[wake];
    double y = overlap.ys[wake];
    double value = overlap.values[wake];
    double step = Rotors.NUDGE * overlap.sources[wake].diameter();

    overlap.xs[wake] = x + step;
    overlap.values[wake] =
        own == null ? overlap.evaluate(wake) : possible(overlap, value + step * own.byX());
    double byAlong = change.getAsDouble() / step;
    overlap.xs[wake] = x;

    // The step leads away from the axis, and on the axis to both sides, since a table has a kink
    // there.
    int sides = Math.abs(y) < step ? 2 : 1;
    double byBeside = 0;
    for (int side = 0; side < sides; side++) {
      double aside = Math.copySign(step, side == 0 ? y : -y);
      overlap.ys[wake] = y + aside;
      overlap.values[wake] =
          own == null ? overlap.evaluate(wake) : possible(overlap, value + aside * own.byY());
      byBeside += change.getAsDouble() / aside / sides;
    }
    overlap.ys[wake] = y;

    int source = overlap.wakes.turbines[overlap.places[wake]];
    if (paths == null) {
      sum.addPair(solved.alignment, source, turbine, byAlong, byBeside);
    } else {
      slopes.byTurning[source] +=
          paths.addPair(
              sum,
              source,
              turbine,
              solved.downstream(turbine) - solved.downstream(source),
              solved.left(turbine) - solved.left(source),
              byAlong,
              byBeside);
    }
  }

  private void bySource(
      RecordedOverlap overlap,
      int wake,
      DifferentiableField.@Nullable Slopes own,
      DoubleSupplier change) {
    WakeSource source = overlap.sources[wake];
    WakeField field = overlap.fields[wake];
    double value = overlap.values[wake];
    int turbine = overlap.wakes.turbines[overlap.places[wake]];
    for (Input input : slopes.movable(turbine)) {
      Nudged other = nudged(overlap, overlap.places[wake], input);
      if (other.step() == 0) {
        continue;
      }
      overlap.sources[wake] = other.source();
      overlap.fields[wake] = other.field();
      if (other.field().equals(field)) {
        overlap.values[wake] = value;
      } else if (own != null && (input == Input.SPEED || input == Input.TKE)) {
        overlap.values[wake] =
            possible(
                overlap,
                value
                    + own.byThrustCoefficient()
                        * (other.source().thrustCoefficient() - source.thrustCoefficient())
                    + own.bySpeed() * (other.source().speed() - source.speed())
                    + own.byTotalIntensity()
                        * (other.source().turbulence().total() - source.turbulence().total()));
      } else {
        overlap.values[wake] = overlap.evaluate(wake);
      }
      slopes.add(input, turbine, change.getAsDouble() / other.step());
    }
    overlap.sources[wake] = source;
    overlap.fields[wake] = field;
  }

  private Nudged nudged(RecordedOverlap overlap, int place, Input input) {
    @Nullable Nudged[] known = nudged[isOfDeficits(overlap) ? 0 : 1];
    int at = input.place() * rotors.speed.length + place;
    Nudged found = known[at];
    if (found == null) {
      Wakes wakes = overlap.wakes;
      int turbine = wakes.turbines[place];
      WakeSource state = slopes.stateAfter(input, turbine, wakes.sources[place]);
      boolean ignoresInflow =
          isOfDeficits(overlap)
              ? rotors.solver.deficitIgnoresInflow
              : rotors.solver.turbulenceIgnoresInflow;
      WakeField field =
          ignoresInflow && (input == Input.SPEED || input == Input.TKE)
              ? wakes.fields[place]
              : wakes.fieldOf(ignoresInflow ? rotors.alone(turbine, state) : state);
      found = new Nudged(state, field, slopes.step(input, turbine));
      known[at] = found;
    }
    return found;
  }

  private double combine(double ambient, RecordedOverlap overlap) {
    return isOfDeficits(overlap)
        ? Sums.speed(models, ambient, overlap)
        : Sums.tke(models, ambient, overlap);
  }

  private boolean isOfDeficits(RecordedOverlap overlap) {
    return overlap.wakes.equals(solved.deficits);
  }

  /** A step along a tangent must not hand a rule a value that no model could give. */
  private static double possible(RecordedOverlap overlap, double value) {
    return Math.max(overlap.wakes.least, Math.min(overlap.wakes.most, value));
  }
}
