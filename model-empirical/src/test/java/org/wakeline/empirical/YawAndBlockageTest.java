package org.wakeline.empirical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.CentreLine;
import org.wakeline.api.DeflectionModel;
import org.wakeline.api.InductionField;
import org.wakeline.api.Models;
import org.wakeline.api.Role;
import org.wakeline.api.SourceInput;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/** Values for a CT of 0.8 and an intensity of 0.08, from PyWake, FLORIS or the formula by hand. */
class YawAndBlockageTest {
  private static final Models MODELS = Models.discover();
  private static final WakeSource SOURCE =
      WakeSource.builder()
          .diameter(80)
          .hubHeight(70)
          .thrustCoefficient(0.8)
          .speed(8)
          .turbulence(TurbulenceIntensity.streamwise(0.08))
          .build();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "jimenez; beta=0.1; -0.279642; -0.454084; -0.752191; 1e-6",
        "jimenez; cosine-exponent=1; -0.29771; -0.48337; -0.86938; 1e-4",
        "bastankhah-2016; k=0.0344 k-per-intensity=0; -0.167748; -0.293927; -0.524120; 1e-6",
        "bastankhah-2016; variant=floris k=0.004 k-per-intensity=0.38; -0.167923; -0.298082;"
            + " -0.544305; 1e-6"
      })
  void deflectionGivesItsCheckValues(
      String id, String settings, double atThree, double atSix, double atTen, double tolerance) {
    DeflectionModel model =
        MODELS
            .create(
                Role.DEFLECTION,
                id,
                Arrays.stream(settings.split(" "))
                    .map(each -> each.split("="))
                    .collect(Collectors.toMap(each -> each[0], each -> each[1])))
            .model();
    CentreLine twenty = model.centreLineOf(SOURCE.toBuilder().yaw(20).build(), WakeField.none());
    CentreLine thirty = model.centreLineOf(SOURCE.toBuilder().yaw(30).build(), WakeField.none());
    assertThat(
            new double[] {
              twenty.offset(240) / 80, twenty.offset(480) / 80, thirty.offset(800) / 80
            })
        .containsExactly(new double[] {atThree, atSix, atTen}, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({
    "self-similar, 0.0362938, 0.0069138, 0.0163945, -0.0039287, 0.0107378",
    "rathmann, 0.0295090, 0.0054280, 0.0126234, -0.0031104, 0.0084898"
  })
  void blockageGivesPyWakesValues(
      String id, double near, double far, double beside, double behind, double withImage) {
    InductionField field = MODELS.create(Role.BLOCKAGE, id, Map.of()).model().inductionOf(SOURCE);
    assertThat(
            new double[] {
              field.at(-80, 0, 0),
              field.at(-200, 0, 0),
              field.at(-80, 80, 0),
              field.at(160, 160, 0),
              field.at(-200, 0, 0) + field.at(-200, 0, 140)
            })
        .containsExactly(new double[] {near, far, beside, behind, withImage}, within(1e-7));
  }

  @Test
  void thrustAboveOneGetsANoticeAndNoModelClaimsToReadYaw() {
    List<WakeSource> heavy = List.of(SOURCE.toBuilder().thrustCoefficient(1.2).build());
    assertThat(MODELS.create(Role.BLOCKAGE, "rathmann", Map.of()).notices(heavy, 0, 0)).hasSize(1);
    assertThat(MODELS.create(Role.DEFLECTION, "jimenez", Map.of()).notices(heavy, 0, 0)).hasSize(1);
    assertThat(
            Stream.of(Role.DEFICIT, Role.ADDED_TURBULENCE)
                .flatMap(
                    role ->
                        MODELS.list(role).stream()
                            .flatMap(
                                info ->
                                    MODELS
                                        .create(role, info.id(), Map.of())
                                        .model()
                                        .inputs()
                                        .stream())))
        .isNotEmpty()
        .doesNotContain(SourceInput.YAW, SourceInput.CROSSFLOW);
  }
}
