package org.wakeline.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.InductionField;
import org.wakeline.api.Role;
import org.wakeline.api.WakeSource;

/**
 * The contract of a blockage provider.
 *
 * @since SPI 3
 */
public abstract class BlockageContract extends ProviderContract<BlockageModel> {
  private static final double[] ALONG =
      Samples.metres(-1e200, -1e6, -30, -2.5, -0.3, -1e-12, 0, 1e-12, 0.3, 2, 1e200);
  private static final double[] ACROSS = Samples.metres(0, 1e-12, 0.2, 0.5, 1, 4, 1e4, 1e200);

  /** Tests the provider of this id, with these parameters. */
  protected BlockageContract(String id, Map<String, String> parameters) {
    super(Role.BLOCKAGE, id, parameters);
  }

  /** Every value lies from -1 to 1, is the same on both sides, and is 0 without thrust or wind. */
  @Test
  public void isBoundedAndSymmetric() {
    BlockageModel model = newModel();
    for (WakeSource source : Samples.extreme()) {
      InductionField field = model.inductionOf(source);
      InductionField stopped = model.inductionOf(source.toBuilder().thrustCoefficient(0).build());
      InductionField calm = model.inductionOf(source.toBuilder().speed(0).build());
      for (double x : ALONG) {
        for (double y : ACROSS) {
          String where = "At (%s, %s) m from %s".formatted(x, y, source);
          assertTrue(Math.abs(field.at(x, y, 0)) <= 1, where);
          assertEquals(field.at(x, y, 0), field.at(x, -y, 0), 1e-12, where);
          assertEquals(0, Math.abs(stopped.at(x, y, 0)) + Math.abs(calm.at(x, y, 0)), 0, where);
        }
      }
    }
  }

  /** On the axis upstream the wind is never faster, and the slow-down dies away. */
  @Test
  public void fadesUpstream() {
    for (WakeSource source : Samples.usual()) {
      InductionField field = newModel().inductionOf(source);
      double nearer = 1;
      for (double x : Samples.metres(-1, -2.5, -10, -1000)) {
        double value = field.at(x, 0, 0);
        assertTrue(
            value >= 0 && value <= nearer, "It is %s at %s m from %s".formatted(value, x, source));
        nearer = value;
      }
      assertEquals(0, nearer, 1e-4, "Far upstream of " + source);
    }
  }

  @Override
  final List<DoubleSupplier> questions(BlockageModel model) {
    List<DoubleSupplier> questions = new ArrayList<>();
    for (WakeSource source : Samples.usual()) {
      for (double x : ALONG) {
        questions.add(() -> model.inductionOf(source).at(x, 40, 10));
      }
    }
    return questions;
  }
}
