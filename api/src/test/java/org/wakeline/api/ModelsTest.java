package org.wakeline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {

  private record Deficit(
      ModelInfo info, int spiVersion, Function<Settings, WakeDeficitModel> factory)
      implements WakeDeficitProvider {
    @Override
    public WakeDeficitModel create(Settings settings) {
      return factory.apply(settings);
    }
  }

  private static final class Driven implements AddedTurbulenceProvider {
    @Override
    public int spiVersion() {
      return SPI_VERSION;
    }

    @Override
    public ModelInfo info() {
      return ModelInfo.of("driven", "", "")
          .with(Parameter.deficitModel("deficit", "", "flat"))
          .with(Parameter.choice("mode", "", "a", "b"));
    }

    @Override
    public AddedTurbulenceModel create(Settings settings) {
      return settings.deficitModel("deficit")::wakeOf;
    }
  }

  private static final Deficit FLAT =
      new Deficit(
          ModelInfo.of("flat", "", "").with(Parameter.number("level", "", 0.1, 0, 1)),
          1,
          settings ->
              (AxisymmetricDeficitModel) (ct, intensity) -> (x, r) -> settings.number("level"));
  private static final Deficit PLAIN =
      new Deficit(ModelInfo.of("plain", "", ""), 1, settings -> source -> WakeField.none());

  private final Models models = Models.of(List.of(FLAT, PLAIN, new Driven()));

  @Test
  void unknownIdOrParameterListsTheValidOnes() {
    assertThatThrownBy(() -> models.deficit("flta", Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("flat, plain");
    assertThatThrownBy(() -> models.addedTurbulence("driven", Map.of("mood", "a")))
        .hasMessageContaining("'mood'")
        .hasMessageContaining("deficit, mode, deficit.level");
    assertThatThrownBy(() -> models.addedTurbulence("driven", Map.of("mode", "c")))
        .hasMessageContaining("one of a, b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "-0.1", "NaN", "0,5", "0.5d", "", "1e999"})
  void refusesANumberOutOfRange(String value) {
    assertThatThrownBy(() -> models.deficit("flat", Map.of("level", value)))
        .hasMessageContaining("flat.level")
        .hasMessageContaining("from 0 to 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"level", "deficit.level"})
  void passesSettingsToTheSubModelAndRecordsThem(String key) {
    ModelInstance<AddedTurbulenceModel> built =
        models.create(Role.ADDED_TURBULENCE, "driven", Map.of(key, "0.3"));
    WakeSource source =
        WakeSource.builder()
            .diameter(1)
            .hubHeight(1)
            .speed(1)
            .thrustCoefficient(1)
            .turbulence(TurbulenceIntensity.total(0))
            .build();
    assertThat(built.model().wakeOf(source).at(1, 0, 0)).isEqualTo(0.3);
    assertThat(built).hasToString("driven (deficit=flat, mode=a, deficit.level=0.3)");
  }

  @Test
  void subModelMustBeAxisymmetric() {
    assertThatThrownBy(() -> models.addedTurbulence("driven", Map.of("deficit", "plain")))
        .hasMessageContaining("plain cannot drive")
        .hasMessageEndingWith("These can: flat.");
  }

  @Test
  void duplicateAndNewerProvidersLeaveTheOthersUsable() {
    Models mixed =
        Models.of(
            List.of(
                FLAT,
                PLAIN,
                PLAIN,
                new Deficit(
                    ModelInfo.of("future", "", ""),
                    Models.newestSpiVersion() + 1,
                    PLAIN.factory())));
    assertThat(mixed.list(Role.DEFICIT)).extracting(ModelInfo::id).containsExactly("flat");
    assertThat(mixed.problems()).hasSize(2);
    assertThatThrownBy(() -> mixed.deficit("plain", Map.of()))
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining("claimed by");
    assertThatThrownBy(() -> mixed.deficit("future", Map.of()))
        .hasMessageContaining("SPI version " + (Models.newestSpiVersion() + 1));
  }

  @Test
  void parametersGiveTheirRangesAsData() {
    Parameter level = FLAT.info().parameter("level").orElseThrow();
    Parameter mode = new Driven().info().parameter("mode").orElseThrow();
    assertThat(List.of(level.min(), level.max(), mode.min()))
        .containsExactly(OptionalDouble.of(0), OptionalDouble.of(1), OptionalDouble.empty());
    assertThat(mode.choices()).containsExactly("a", "b");
  }

  @Test
  void providerCanBeGivenSettingsWithoutAHost() {
    assertThat(Settings.of(FLAT.info(), Map.of()).number("level")).isEqualTo(0.1);
    assertThatThrownBy(() -> Settings.of(FLAT.info(), Map.of("level", "2")))
        .hasMessageContaining("from 0 to 1");
  }
}
