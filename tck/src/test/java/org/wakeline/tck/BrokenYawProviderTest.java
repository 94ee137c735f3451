package org.wakeline.tck;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wakeline.api.BlockageModel;
import org.wakeline.api.BlockageProvider;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.DeflectionProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Models;
import org.wakeline.api.Settings;

class BrokenYawProviderTest {
  private static final ModelInfo INFO = ModelInfo.of("broken", "Broken", "None");

  private record Deflection(int spiVersion, ModelInfo info, DeflectionModel model)
      implements DeflectionProvider {
    @Override
    public DeflectionModel create(Settings settings) {
      return model;
    }
  }

  private record Blockage(int spiVersion, ModelInfo info, BlockageModel model)
      implements BlockageProvider {
    @Override
    public BlockageModel create(Settings settings) {
      return model;
    }
  }

  private static DeflectionContract contractOf(DeflectionModel model) {
    return new DeflectionContract("broken", Map.of()) {
      @Override
      protected Models models() {
        return Models.of(List.of(new Deflection(3, INFO, model)));
      }
    };
  }

  @Test
  void deflectionToTheWrongSideOrWithoutYawOrToOneSideFails() {
    assertThatThrownBy(
            contractOf((source, deficit) -> x -> x > 0 ? source.yaw() : 0)
                ::movesToTheRightAndNeverBack)
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(contractOf((source, deficit) -> x -> -1)::isStraightWithoutACause)
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(contractOf((source, deficit) -> x -> -Math.abs(source.yaw()))::isSymmetric)
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void blockageThatIsSingularAndNeverFadesFails() {
    BlockageContract contract =
        new BlockageContract("broken", Map.of()) {
          @Override
          protected Models models() {
            return Models.of(List.of(new Blockage(3, INFO, source -> (x, y, z) -> 0.1 - 1 / x)));
          }
        };
    assertThatThrownBy(contract::isBoundedAndSymmetric).isInstanceOf(AssertionError.class);
    assertThatThrownBy(contract::fadesUpstream).isInstanceOf(AssertionError.class);
  }
}
