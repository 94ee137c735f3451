package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.solver.ModelSet;

class ModelFileTest {
  private static final Models MODELS = Models.discover();

  @TempDir Path folder;

  static Stream<ModelChoice> choices() {
    return Stream.concat(
        ModelChoice.presets().stream().map(ModelChoice::preset),
        Stream.of(
            ModelChoice.defaults().plain(),
            ModelChoice.defaults()
                .withSetting("super-gaussian.x0", "2.50")
                .with(ModelChoice.RotorAverage.HUB),
            ModelChoice.defaults()
                .with(Role.DEFICIT, "jensen")
                .withSetting("bastankhah-du.x0", "1e-1"),
            ModelChoice.defaults()
                .with(Role.DEFICIT, "niayifar", Map.of("intensity", "ambient"))
                .withSetting("niayifar.k-per-intensity", "0")));
  }

  @ParameterizedTest
  @MethodSource("choices")
  void savedModelsAreBuiltAgainAsTheyWere(ModelChoice choice) throws IOException {
    ModelSet built = ModelSet.of(MODELS, choice);
    ModelSet again = ModelSet.of(MODELS, saved(built));
    assertThat(again.choice()).usingRecursiveComparison().isEqualTo(built.choice());
  }

  @Test
  void laterChoicesReachTheSavedSubModel() throws IOException {
    ModelChoice saved =
        saved(ModelSet.of(MODELS, ModelChoice.defaults().withSetting("super-gaussian.x0", "2")));
    assertThat(
            ModelSet.of(MODELS, saved.withSetting("super-gaussian.x0", "3"))
                .turbulence()
                .parameters())
        .containsEntry("deficit.x0", "3");
    assertThat(ModelSet.of(MODELS, saved.with(Role.DEFICIT, "gaussian")).turbulence().parameters())
        .containsEntry("deficit", "gaussian");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "format_version: 1; format_version: 2; Upgrade",
        "rotor_average; rotor_avg; rotor_avg",
        "disc; ring; disc or hub"
      })
  void faultsNameTheFileAndTheLine(String text, String replacement, String words)
      throws IOException {
    saved(ModelSet.of(MODELS, ModelChoice.defaults()));
    Path file = folder.resolve("models.yaml");
    Files.writeString(file, Files.readString(file).replace(text, replacement));
    assertThatThrownBy(() -> ModelFile.read(file))
        .hasMessageContainingAll("models.yaml, line", words);
  }

  private ModelChoice saved(ModelSet models) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve("models.yaml"))) {
      ModelFile.write(models.choice(), out);
    }
    return ModelFile.read(folder.resolve("models.yaml"));
  }

  @Test
  void choicesAreEqualByValue() {
    assertThat(
            ModelChoice.defaults()
                .with(Role.DEFICIT, "coupled")
                .with(Role.ADDED_TURBULENCE, "coupled"))
        .isEqualTo(ModelChoice.preset("coupled"))
        .hasSameHashCodeAs(ModelChoice.preset("coupled"))
        .isNotEqualTo(ModelChoice.preset("coupled").withSetting("coupled.eddy", "1"));
  }
}
