package org.wakeline.host.solver;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.CentreLine;
import org.wakeline.api.DifferentiableField;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.solver.CaseSlopes.Input;

/**
 * Passes slopes upstream through the wakes of an {@link ExactKernel}. It changes one wake at a time
 * to see what the rule gives, so it suits any model and any rule.
 */
final class ExactReverse {

  /** The point of a rotor whose TKE was scored, and the slope of that score. */
  private record WorstPoint(RecordedOverlap wakes, double slope) {}

  private static final int INPUTS = Input.values().length;

  private final ExactKernel kernel;
  private final CaseWakes solved;
  private final CaseSlopes slopes;
  private final GradientSum sum;
  private final ModelSet models;
  private final Rotors rotors;

  /** By turbine and input: what it sheds after that has taken a step. Each is made at first use. */
  private final CaseWakes.@Nullable Shed[] nudged;

  private final @Nullable WorstPoint[] worst;
  private final WakesAtPlace addedTke;
  private final @Nullable WakePaths paths;

  ExactReverse(ExactKernel kernel, CaseSlopes slopes, GradientSum sum) {
    this.kernel = kernel;
    this.slopes = slopes;
    this.sum = sum;
    solved = kernel.wakes;
    rotors = solved.rotors;
    models = rotors.solver.models();
    nudged = new CaseWakes.Shed[rotors.speed.length * INPUTS];
    worst = new WorstPoint[rotors.speed.length];
    addedTke = solved.finder(solved.addedTke);
    // Wind that does not turn at any hub may still turn beside it, or above it.
    paths =
        solved.paths == null
                && (rotors.ambient.varies() || (sum.hasHeight() && rotors.ambient.veer() != 0))
            ? new WakePaths(rotors.solver.farm(), solved.frame, rotors.ambient)
            : solved.paths;
  }

  /** Scores a turbine at the worst point of its rotor, unless that is no worse than the mean. */
  boolean scoreWorstPoint(int turbine, CaseScore score) {
    double tke = solved.worstTke(turbine, addedTke);
    if (tke > rotors.tke[turbine]) {
      worst[turbine] =
          new WorstPoint(
              new RecordedOverlap(addedTke, rotors.ambientTke[turbine], 0),
              score.add(turbine, tke));
    }
    return worst[turbine] != null;
  }

  /**
   * Passes a turbine's slopes on to its undisturbed wind and to the wakes that it feels. It returns
   * false if the turbine was settled before this kernel had a wake.
   */
  boolean passUpstream(int turbine) {
    RecordedOverlap deficits = kernel.deficitsAt[turbine];
    RecordedOverlap added = kernel.addedTkeAt[turbine];
    if (deficits == null || added == null) {
      return false;
    }
    double bySideways = 0;
    if (slopes.followsCrossflow(turbine)) {
      // The crossflow is the angle of the sideways speed over the turbine's own.
      double sideways = deficits.sideways();
      double speed = rotors.speed[turbine];
      double scale =
          Math.toDegrees(slopes.by(Input.CROSSFLOW, turbine))
              / (sideways * sideways + speed * speed);
      slopes.add(Input.SPEED, turbine, -scale * sideways);
      bySideways = scale * speed;
    }
    passUpstream(turbine, deficits, slopes.by(Input.SPEED, turbine), bySideways);
    passUpstream(turbine, added, slopes.by(Input.TKE, turbine), 0);
    WorstPoint point = worst[turbine];
    if (point != null) {
      passUpstream(turbine, point.wakes(), point.slope(), 0);
    }
    return true;
  }

  /** Passes the slope by a rotor's speed or TKE, and that by its sideways speed, to some wakes. */
  private void passUpstream(int turbine, RecordedOverlap overlap, double slope, double bySideways) {
    if (slope == 0 && bySideways == 0) {
      return;
    }
    Input ambientInput = isOfDeficits(overlap) ? Input.AMBIENT_SPEED : Input.AMBIENT_TKE;
    double ambient = overlap.base;
    double result = combine(ambient, overlap);
    double step = slopes.step(ambientInput, turbine);
    if (slopes.ambientMoves && step != 0) {
      double moved = Math.max(0, ambient + step);
      slopes.add(ambientInput, turbine, slope * (combine(moved, overlap) - result) / step);
    }
    double sideways = bySideways == 0 ? 0 : overlap.sideways();
    DoubleSupplier change =
        () ->
            slope * (combine(ambient, overlap) - result)
                + (bySideways == 0 ? 0 : bySideways * (overlap.sideways() - sideways));
    for (int wake = 0; wake < overlap.count(); wake++) {
      double value = overlap.values[wake];
      DifferentiableField.Slopes own = overlap.ownSlopes(wake);
      byPlace(turbine, overlap, wake, own, change);
      overlap.values[wake] = value;
      bySource(overlap, wake, own, change);
    }
  }

  private void byPlace(
      int turbine,
      RecordedOverlap overlap,
      int wake,
      DifferentiableField.@Nullable Slopes own,
      DoubleSupplier change) {
    double x = overlap.xs[wake];
    double value = overlap.values[wake];
    double step = DifferenceStep.SHARE * overlap.sources[wake].diameter();

    overlap.xs[wake] = x + step;
    overlap.values[wake] =
        own == null ? overlap.evaluate(wake) : possible(overlap, value + step * own.byX());
    double byAlong = change.getAsDouble() / step;
    overlap.xs[wake] = x;

    double byBeside =
        across(
            overlap.ys,
            wake,
            step,
            overlap,
            aside ->
                own == null ? overlap.evaluate(wake) : possible(overlap, value + aside * own.byY()),
            change);
    CentreLine line = overlap.lines[wake];
    byAlong -= byBeside * (line.offset(x + step) - line.offset(x)) / step;
    int source = overlap.wakes.turbines[overlap.places[wake]];
    if (sum.hasHeight()) {
      sum.addAbove(
          source,
          turbine,
          across(overlap.zs, wake, step, overlap, above -> overlap.evaluate(wake), change));
    }
    if (paths == null) {
      sum.addPair(solved.frame, source, turbine, byAlong, byBeside);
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

  /**
   * Returns the slope by one of a wake's offsets. The step leads away from the axis, and on the
   * axis to both sides, since a table has a kink there.
   */
  private static double across(
      double[] offsets,
      int wake,
      double step,
      RecordedOverlap overlap,
      DoubleUnaryOperator valueAfter,
      DoubleSupplier change) {
    double offset = offsets[wake];
    int sides = Math.abs(offset) < step ? 2 : 1;
    double slope = 0;
    for (int side = 0; side < sides; side++) {
      double moved = Math.copySign(step, side == 0 ? offset : -offset);
      offsets[wake] = offset + moved;
      overlap.values[wake] = valueAfter.applyAsDouble(moved);
      slope += change.getAsDouble() / moved / sides;
    }
    offsets[wake] = offset;
    return slope;
  }

  private void bySource(
      RecordedOverlap overlap,
      int wake,
      DifferentiableField.@Nullable Slopes own,
      DoubleSupplier change) {
    WakeSource source = overlap.sources[wake];
    int turbine = overlap.wakes.turbines[overlap.places[wake]];
    for (Input input : slopes.movable(turbine)) {
      byInput(input, overlap, wake, Deflector.isSkewed(source) ? null : own, change);
    }
    if (slopes.followsCrossflow(turbine)) {
      byInput(Input.CROSSFLOW, overlap, wake, null, change);
    }
    if (slopes.followsYaw(turbine)) {
      byInput(Input.YAW, overlap, wake, null, change);
    }
    if (sum.hasHeight()) {
      byInput(Input.HUB_HEIGHT, overlap, wake, null, change);
    }
  }

  private void byInput(
      Input input,
      RecordedOverlap overlap,
      int wake,
      DifferentiableField.@Nullable Slopes own,
      DoubleSupplier change) {
    int turbine = overlap.wakes.turbines[overlap.places[wake]];
    double step = slopes.step(input, turbine);
    if (step == 0) {
      return;
    }
    WakeSource source = overlap.sources[wake];
    WakeField field = overlap.fields[wake];
    CentreLine line = overlap.lines[wake];
    double value = overlap.values[wake];
    double y = overlap.ys[wake];
    CaseWakes.Shed other = nudged(turbine, input, source);
    double shift = other.line().offset(overlap.xs[wake]) - line.offset(overlap.xs[wake]);
    boolean ofInflow = input == Input.SPEED || input == Input.TKE;
    boolean ignoresInflow =
        isOfDeficits(overlap)
            ? rotors.solver.deficitIgnoresInflow
            : rotors.solver.turbulenceIgnoresInflow;
    overlap.sources[wake] = other.source();
    overlap.lines[wake] = other.line();
    overlap.ys[wake] = y - shift;
    if (!(ofInflow && ignoresInflow)) {
      overlap.fields[wake] = isOfDeficits(overlap) ? other.deficit() : other.addedTke();
    }
    if (shift != 0 || !overlap.fields[wake].equals(field)) {
      overlap.values[wake] =
          own != null && ofInflow
              ? possible(overlap, value + change(own, source, other.source()))
              : overlap.evaluate(wake);
    }
    slopes.add(input, turbine, change.getAsDouble() / step);
    overlap.sources[wake] = source;
    overlap.fields[wake] = field;
    overlap.lines[wake] = line;
    overlap.values[wake] = value;
    overlap.ys[wake] = y;
  }

  private CaseWakes.Shed nudged(int turbine, Input input, WakeSource state) {
    int at = turbine * INPUTS + input.place();
    CaseWakes.Shed found = nudged[at];
    if (found == null) {
      found = solved.shedIn(turbine, slopes.stateAfter(input, turbine, state));
      nudged[at] = found;
    }
    return found;
  }

  private static double change(DifferentiableField.Slopes own, WakeSource from, WakeSource to) {
    return own.byThrustCoefficient() * (to.thrustCoefficient() - from.thrustCoefficient())
        + own.bySpeed() * (to.speed() - from.speed())
        + own.byTotalIntensity() * (to.turbulence().total() - from.turbulence().total());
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
