package org.wakeline.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.wakeline.api.CentreLine;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.Role;
import org.wakeline.api.WakeSource;

/**
 * The contract of a deflection provider.
 *
 * @since SPI 3
 */
public abstract class DeflectionContract extends ProviderContract<DeflectionModel> {
  private static final double[] DIAMETERS = {1e-9, 0.5, 2, 3.3, 5, 8, 15, 40, 1000, 1e9, 1e200};
  private static final double[] YAWS = {1e-9, 10, 30, 60, 89.999};

  /** Tests the provider of this id, with these parameters. */
  protected DeflectionContract(String id, Map<String, String> parameters) {
    super(Role.DEFLECTION, id, parameters);
  }

  /** Without yaw, thrust or wind, and at or before the rotor, nothing is deflected. */
  @Test
  public void isStraightWithoutACause() {
    DeflectionModel model = newModel();
    for (WakeSource source : Samples.extreme()) {
      WakeSource yawed = source.toBuilder().yaw(20).build();
      assertEquals(0, model.mixingIntensity(source), 0, "Mixing behind " + source);
      assertEquals(0, lineOf(model, source).sideFlow(0.2), 0, "Side flow behind " + source);
      for (double x : Samples.metres(DIAMETERS)) {
        assertEquals(0, lineOf(model, yawed).offset(-x), 0, "Before " + yawed);
        for (WakeSource idle :
            List.of(
                source,
                yawed.toBuilder().thrustCoefficient(0).build(),
                yawed.toBuilder().speed(0).build())) {
          assertEquals(0, lineOf(model, idle).offset(x), 0, "Behind " + idle);
        }
      }
      assertEquals(0, lineOf(model, yawed).offset(0), 0, "At " + yawed);
    }
  }

  /** A positive yaw moves the wake to the right, by a finite distance that never shrinks. */
  @Test
  public void movesToTheRightAndNeverBack() {
    forEachYawed(
        (model, source) -> {
          CentreLine line = lineOf(model, source);
          double before = 0;
          for (double x : Samples.metres(DIAMETERS)) {
            double offset = line.offset(x);
            assertTrue(
                Double.isFinite(offset) && offset <= before * (1 - 1e-9),
                "The offset is %s m at %s m behind %s".formatted(offset, x, source));
            before = offset;
          }
          double mixing = model.mixingIntensity(source);
          assertTrue(mixing >= 0 && mixing <= 1, "The mixing is " + mixing + " behind " + source);
          assertTrue(
              Double.isFinite(line.sideFlow(0) + line.sideFlow(1)), "Side flow of " + source);
        });
  }

  /** The opposite angles give the mirror image. */
  @Test
  public void isSymmetric() {
    forEachYawed(
        (model, source) -> {
          WakeSource mirrored =
              source.toBuilder().yaw(-source.yaw()).crossflow(-source.crossflow()).build();
          CentreLine line = lineOf(model, source);
          CentreLine image = lineOf(model, mirrored);
          for (double x : Samples.metres(DIAMETERS)) {
            assertEquals(
                line.offset(x),
                -image.offset(x),
                1e-12 * Math.abs(line.offset(x)),
                "Behind " + source);
          }
          assertEquals(line.sideFlow(0.2), -image.sideFlow(0.2), 1e-12, "Side flow of " + source);
          assertEquals(
              model.mixingIntensity(source),
              model.mixingIntensity(mirrored),
              1e-12,
              "Mixing of " + source);
        });
  }

  @Override
  final List<DoubleSupplier> questions(DeflectionModel model) {
    List<DoubleSupplier> questions = new ArrayList<>();
    for (WakeSource source : Samples.usual()) {
      CentreLine line = lineOf(model, source.toBuilder().yaw(25).build());
      for (double x : Samples.metres(DIAMETERS)) {
        questions.add(() -> line.offset(x));
      }
    }
    return questions;
  }

  private void forEachYawed(BiConsumer<DeflectionModel, WakeSource> check) {
    DeflectionModel model = newModel();
    for (WakeSource source : Samples.extreme()) {
      for (double yaw : YAWS) {
        check.accept(model, source.toBuilder().yaw(yaw).build());
        check.accept(model, source.toBuilder().yaw(yaw).crossflow(yaw).build());
      }
    }
  }

  /** The deficit is a top hat's along its axis. */
  private static CentreLine lineOf(DeflectionModel model, WakeSource source) {
    double atRotor = source.shedsWake() ? Math.min(1, source.thrustCoefficient() / 1.5) : 0;
    return model.centreLineOf(
        source, (x, y, z) -> x > 0 ? atRotor / Math.pow(1 + 0.1 * x / source.diameter(), 2) : 0);
  }
}
