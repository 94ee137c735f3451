package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.MODELS;
import static org.wakeline.host.Examples.assertRefused;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.assembly.ModelAssembler;
import org.wakeline.host.plant.ModelChoice;

class ModelSetTest {
  private static final ModelChoice DEFAULT = ModelChoice.defaults();

  @Test
  void chosenDeficitDrivesTheTurbulenceWithItsParameters() {
    for (ModelChoice choice :
        List.of(
            DEFAULT.with(Role.DEFICIT, "super-gaussian", Map.of("x0", "2")),
            DEFAULT.withSetting("super-gaussian.x0", "2"))) {
      ModelSet models = build(choice);
      assertThat(models.deficit().parameters()).containsEntry("x0", "2");
      assertThat(models.turbulence().parameters()).containsEntry("deficit.x0", "2");
      assertThat(models.notices()).isEmpty();
    }
    assertThat(build(DEFAULT.with(Role.DEFICIT, "gaussian")).turbulence().parameters())
        .containsEntry("deficit", "gaussian");
  }

  @Test
  void deficitThatCannotDriveTheTurbulenceLeavesItToTheDefault() {
    ModelSet models = build(DEFAULT.with(Role.DEFICIT, "jensen"));
    assertThat(models.turbulence().parameters()).containsEntry("deficit", "super-gaussian");
    assertThat(models.notices())
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("jensen cannot drive");
  }

  @Test
  void savedChoiceBuildsTheSameModels() {
    ModelSet first =
        build(
            ModelChoice.preset("iea37")
                .with(Role.DEFICIT, "jensen")
                .withSetting("jensen.k", "0.05"));
    ModelSet again = build(first.choice());
    assertThat(again.deficit().parameters()).containsEntry("k", "0.05");
    assertThat(again.deficitSum().info().id()).isEqualTo("root-sum-square");
    assertThat(again.rotorAverage()).isEqualTo(ModelChoice.RotorAverage.HUB);
    assertThat(again.choice().directions()).contains(ModelChoice.Directions.AS_GIVEN);
  }

  @Test
  void savedTurbulenceFollowsANewDeficitOrANewSetting() {
    ModelChoice saved =
        build(
                DEFAULT
                    .withSetting("super-gaussian.x0", "2")
                    .withSetting("bastankhah-du.solver", "march"))
            .choice();
    assertThat(build(saved.with(Role.DEFICIT, "super-gaussian")).deficit().parameters())
        .containsEntry("x0", "2");
    assertThat(build(saved.with(Role.DEFICIT, "gaussian")).turbulence().parameters())
        .containsEntry("deficit", "gaussian")
        .containsEntry("solver", "march")
        .doesNotContainKey("deficit.x0");
    for (String key :
        List.of("super-gaussian.x0", "bastankhah-du.x0", "bastankhah-du.deficit.x0")) {
      assertThat(build(saved.withSetting(key, "1.5")).turbulence().parameters())
          .containsEntry("deficit.x0", "1.5");
    }
    ModelSet apart = build(saved.withSetting("bastankhah-du.deficit", "gaussian"));
    assertThat(apart.turbulence().parameters())
        .containsEntry("deficit", "gaussian")
        .doesNotContainKey("deficit.x0");
    assertThat(apart.notices()).extracting(Notice::topic).containsExactly("sub-model");
  }

  @Test
  void turbulenceWithItsOwnDeficitSharesItsParametersOrSaysThatItDoesNot() {
    ModelChoice coupled = ModelChoice.preset("coupled");
    ModelSet shared = build(coupled.with(Role.DEFICIT, "coupled", Map.of("dissipation", "3")));
    assertThat(shared.turbulence().parameters()).containsEntry("dissipation", "3");
    assertThat(shared.notices()).isEmpty();
    for (ModelChoice apart :
        List.of(
            coupled.with(Role.DEFICIT, "jensen"),
            coupled.with(Role.ADDED_TURBULENCE, "coupled", Map.of("dissipation", "3")))) {
      assertThat(build(apart).notices()).extracting(Notice::topic).containsExactly("own deficit");
    }
  }

  @Test
  void forcedValueBeatsASettingWhichBeatsAPreset() {
    ModelChoice choice =
        DEFAULT.with(Role.DEFICIT, "jensen", Map.of("k", "0.02")).withSetting("jensen.k", "0.03");
    ModelAssembler assembler = new ModelAssembler(MODELS, choice);
    assertThat(assembler.create(Role.DEFICIT).parameters()).containsEntry("k", "0.03");
    assertThat(assembler.create(Role.DEFICIT, "jensen", Map.of("k", "0.04")).parameters())
        .containsEntry("k", "0.04");
    assertThat(assembler.create(Role.DEFICIT, "niayifar", Map.of()).parameters())
        .isEqualTo(MODELS.create(Role.DEFICIT, "niayifar", Map.of()).parameters());
  }

  @Test
  void turbulenceKeepsItsOwnParametersWhateverDrivesIt() {
    ModelChoice choice =
        DEFAULT
            .with(Role.DEFICIT, "super-gaussian", Map.of("x0", "2"))
            .with(
                Role.ADDED_TURBULENCE,
                "bastankhah-du",
                Map.of("solver", "march", "deficit.x0", "1.5"));
    assertThat(build(choice).turbulence().parameters()).containsEntry("deficit.x0", "1.5");
    assertThat(
            build(choice.withSetting("bastankhah-du.deficit", "gaussian"))
                .turbulence()
                .parameters())
        .containsEntry("solver", "march");
    ModelAssembler assembler = new ModelAssembler(MODELS, choice);
    assertThat(
            assembler
                .turbulence(
                    "bastankhah-du", assembler.create(Role.DEFICIT), Map.of("solver", "green"))
                .parameters())
        .containsEntry("solver", "green");
  }

  @Test
  void settingThatReachesNoModelIsRefused() {
    assertRefused(() -> build(DEFAULT.withSetting("jensen.k", "0.1")), "'jensen' is not in use");
    assertRefused(() -> build(DEFAULT.withSetting("super-gaussian.k", "1")), "parameter 'k'", "x0");
    assertRefused(() -> build(DEFAULT.withSetting("linear-tke.k", "1")), "takes none");
    assertRefused(() -> DEFAULT.withSetting(".k", "1"), "ID.KEY");
    assertRefused(() -> ModelChoice.preset("best"), "no preset 'best'", "coupled");
  }

  private static ModelSet build(ModelChoice choice) {
    return ModelSet.of(MODELS, choice);
  }
}
