package org.wakeline.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wakeline.tck.Samples.DIAMETER;
import static org.wakeline.tck.Samples.metres;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wakeline.api.DifferentiableField;
import org.wakeline.api.Role;
import org.wakeline.api.SourceInput;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeModel;
import org.wakeline.api.WakeSource;

/**
 * What deficit and turbulence models must both do.
 *
 * @param <M> the kind of model
 */
public abstract class WakeModelContract<M extends WakeModel> extends ProviderContract<M> {

  private static final double STEP = 1e-4;

  WakeModelContract(Role<M> role, String id, Map<String, String> parameters) {
    super(role, id, parameters);
  }

  /** The field is exactly zero upstream and in the rotor plane. */
  @Test
  public void isZeroUpstream() {
    forEach(
        Samples.usual(), (source, wake) -> assertNoWake(source, wake, metres(-100, -1, -1e-9, 0)));
  }

  /** The field is exactly zero without thrust, and in a calm. */
  @Test
  public void isZeroAtZeroThrust() {
    forEach(
        List.of(Samples.source(0, 8, 0.06), Samples.source(0.8, 0, 0.06)),
        (source, wake) -> assertNoWake(source, wake, metres(0.5, 5, 50)));
  }

  /** Every accepted source gives finite values, from the rotor plane to far away. */
  @Test
  public void isFiniteOnEveryAcceptedInput() {
    forEach(
        Samples.extreme(),
        (source, wake) -> {
          for (double x : metres(1e-300, 1e-6, 0.5, 1, 2, 3, 7, 1000, 1e6, 1e200)) {
            for (double r : metres(0, 1e-300, 0.3, 0.5, 2, 1000, 1e200)) {
              for (double value :
                  new double[] {
                    wake.at(x, r, 0),
                    wake.at(x, 0, -r),
                    wake.rotorAverage(x, r, 0, source.diameter())
                  }) {
                assertTrue(
                    isPossible(value),
                    () -> "%s at x = %s m, r = %s m behind %s".formatted(value, x, r, source));
              }
            }
          }
        });
  }

  /** The array form gives the same bits as single points. */
  @Test
  public void arraysEqualPoints() {
    double[] x = metres(-1, 0, 0.5, 4, 4, 4, 9, 4, 40);
    double[] y = metres(0, 0, 0.5, 0, 0.4, -0.6, 0.2, 3, 1);
    double[] z = metres(0, 0, 0, 0.5, -0.4, 0.1, 0.7, 0, -0.5);
    forEach(
        Samples.usual(),
        (source, wake) -> {
          double[] values = new double[x.length];
          Arrays.fill(values, Double.NaN);
          wake.at(x, y, z, values);
          assertArrayEquals(
              IntStream.range(0, x.length).mapToDouble(i -> wake.at(x[i], y[i], z[i])).toArray(),
              values,
              source::toString);
        });
  }

  /** The field is negligible beyond its reach, which never shrinks downstream. */
  @Test
  public void reachIsHonest() {
    forEach(
        Samples.usual(),
        (source, wake) -> {
          double before = 0;
          for (double x = 0.2 * DIAMETER; x < 200 * DIAMETER; x *= 1.3) {
            double reach = wake.reach(x);
            String where = "The reach of %s m at x = %s m behind %s".formatted(reach, x, source);
            assertTrue(reach >= before, where + " is less than upstream");
            CrossPlane plane = new CrossPlane(wake, x);
            assertTrue(
                Double.isInfinite(reach)
                    || plane.largestBeyond(reach) <= WakeField.NEGLIGIBLE * plane.peak(),
                where + " cuts off part of the wake");
            before = reach;
          }
        });
  }

  /** The rotor average is the mean of the points, to 1 % of the cross-plane's peak. */
  @Test
  public void rotorAverageEqualsQuadrature() {
    double[][] discs = {
      metres(0, 0, 1),
      metres(0.45, 0, 1),
      metres(-1.1, 0, 1),
      metres(0.3, -0.25, 0.7),
      metres(0.5, 0.4, 1.7),
      metres(0.3, 0.1, 0)
    };
    forEach(
        Samples.usual(),
        (source, wake) -> {
          for (double x : metres(2, 4, 7, 30)) {
            CrossPlane plane = new CrossPlane(wake, x);
            double tolerance = 0.01 * plane.peak();
            for (double[] disc : discs) {
              assertEquals(
                  plane.discMean(disc[0], disc[1], disc[2]),
                  wake.rotorAverage(x, disc[0], disc[1], disc[2]),
                  tolerance,
                  () ->
                      "At x = %s m, over the disc (y, z, diameter) = %s behind %s"
                          .formatted(x, Arrays.toString(disc), source));
            }
          }
        });
  }

  /** The field does not depend on an input that the model says it leaves unread. */
  @Test
  public void readsOnlyTheInputsThatItDeclares() {
    M model = newModel();
    for (SourceInput input : SourceInput.values()) {
      for (WakeSource source :
          model.inputs().contains(input) ? List.<WakeSource>of() : Samples.usual()) {
        WakeField wake = model.wakeOf(source);
        WakeField varied = model.wakeOf(Samples.vary(source, input));
        for (double x : metres(1, 5, 20)) {
          assertEquals(wake.at(x, 20, -30), varied.at(x, 20, -30), "The field depends on " + input);
        }
      }
    }
  }

  /** A model's sum of products, if it has one, gives the means of its own fields. */
  @Test
  public void separatedFormAgreesWithTheField() {
    newModel()
        .separated()
        .ifPresent(
            separated ->
                forEach(
                    Samples.usual(),
                    (source, wake) ->
                        SeparatedCheck.check(
                            separated, source, wake, separatedUnit(source), undisturbed(source))));
  }

  /** A field's own derivatives, if it has them, are its central differences to 1 %. */
  @Test
  public void ownSlopesAreDerivatives() {
    M model = newModel();
    for (WakeSource source : Samples.usual()) {
      if (model.wakeOf(source) instanceof DifferentiableField wake) {
        for (double[] disc : List.of(metres(4, 0.3, 0.1, 0), metres(9, -0.6, 0, 1))) {
          DifferentiableField.Slopes own = wake.slopes(disc[0], disc[1], disc[2], disc[3]);
          double[] slopes = {
            own.byX() * DIAMETER,
            own.byY() * DIAMETER,
            own.byThrustCoefficient(),
            own.bySpeed(),
            own.byTotalIntensity()
          };
          for (int input = 0; input < slopes.length; input++) {
            double expected =
                (nudged(model, source, disc, input, STEP)
                        - nudged(model, source, disc, input, -STEP))
                    / (2 * STEP);
            assertEquals(
                expected,
                slopes[input],
                0.01 * Math.abs(expected) + 1e-9,
                "Part %s of %s behind %s".formatted(input + 1, own, source));
          }
        }
      }
    }
  }

  abstract boolean isPossible(double value);

  /** Returns what a sum of products is the field times. */
  abstract double separatedUnit(WakeSource source);

  /** Returns the size of the undisturbed wind in the field's unit. */
  abstract double undisturbed(WakeSource source);

  @Override
  final List<DoubleSupplier> questions(M model) {
    List<DoubleSupplier> questions = new ArrayList<>();
    for (WakeSource source : Samples.usual()) {
      WakeField shared = model.wakeOf(source);
      questions.add(() -> model.wakeOf(source).at(700, 10, 40));
      for (int i = 1; i <= 300; i++) {
        double x = 9.0 * i;
        questions.add(
            i % 10 == 0
                ? () -> shared.rotorAverage(x, 30, 0, DIAMETER)
                : () -> shared.at(x, 30, 20));
      }
    }
    return questions;
  }

  private void forEach(List<WakeSource> sources, BiConsumer<WakeSource, WakeField> check) {
    M model = newModel();
    sources.forEach(source -> check.accept(source, model.wakeOf(source)));
  }

  private static void assertNoWake(WakeSource source, WakeField wake, double[] distances) {
    for (double x : distances) {
      for (double z : metres(0, 0.5, -0.5)) {
        Supplier<String> where = () -> "At x = %s m, z = %s m behind %s".formatted(x, z, source);
        assertEquals(0, wake.at(x, 0, z), 0, where);
        assertEquals(0, wake.rotorAverage(x, 0, z, DIAMETER), 0, where);
      }
    }
  }

  /**
   * Returns a disc's mean after a step in one input, numbered as the parts of the slopes. Lengths
   * step in diameters.
   */
  private static double nudged(
      WakeModel model, WakeSource source, double[] disc, int input, double step) {
    double[] steps = new double[5];
    steps[input] = step;
    return model
        .wakeOf(Samples.nudge(source, steps[2], steps[3], steps[4]))
        .rotorAverage(
            disc[0] + steps[0] * DIAMETER, disc[1] + steps[1] * DIAMETER, disc[2], disc[3]);
  }
}
