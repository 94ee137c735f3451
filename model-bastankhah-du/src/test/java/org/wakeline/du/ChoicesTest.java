package org.wakeline.du;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.ModelInstance;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;

/** What the paper leaves open. */
class ChoicesTest {

  @Test
  void publishedCorrectionRemovesBackgroundBehindAParkedRotorAndFadedDoesNot() {
    WakeSource parked = Wakes.source(0.001, 0.08);
    double background = 1.5 * 0.08 * 0.08;
    // The bottom of the ring of Eq. 31 at 8 D, where Eq. 29 is -5 B / 3.
    assertThat(
            Wakes.model("ground-correction", "published").wakeOf(parked).at(8, 0, -0.6)
                / background)
        .isCloseTo(-0.22 * 5 / 3, within(1e-4));
    assertThat(Wakes.model().wakeOf(parked).at(8, 0, -0.6) / background).isCloseTo(0, within(1e-4));
  }

  @Test
  void backgroundIsTheUndisturbedAtmosphere() {
    WakeSource alone = Wakes.source(0.8, 0.15);
    WakeSource waked = alone.toBuilder().ambient(1.25, TurbulenceIntensity.total(0.06)).build();
    double difference =
        Wakes.model().wakeOf(waked).at(4, 0, 0.54) - Wakes.model().wakeOf(alone).at(4, 0, 0.54);
    assertThat(difference)
        .isCloseTo(0.22 * 1.5 * (0.075 * 0.075 - 0.15 * 0.15), withinPercentage(0.01));
  }

  @Test
  void laterPressureRecoveryRaisesThePeak() {
    WakeSource source = Wakes.source(0.75, TurbulenceIntensity.totalAndStreamwise(0.047, 0.061));
    WakeField usual = Wakes.model("ground-correction", "none").wakeOf(source);
    WakeField later = Wakes.model("ground-correction", "none", "x0", "2").wakeOf(source);
    assertThat(Wakes.peak(z -> later.at(4, 0, z), 0) / Wakes.peak(z -> usual.at(4, 0, z), 0))
        .isCloseTo(1.25, within(0.02));
    assertThat(Wakes.peak(z -> later.at(8, 0, z), 0) / Wakes.peak(z -> usual.at(8, 0, z), 0))
        .isCloseTo(1.04, within(0.01));
  }

  @Test
  void eachClampAndTheRangeGiveOneNotice() {
    ModelInstance<AddedTurbulenceModel> model =
        Wakes.MODELS.create(Role.ADDED_TURBULENCE, "bastankhah-du", Map.of());
    assertThat(model.notices(List.of(Wakes.source(0.75, 0.047)), 2, 15)).isEmpty();
    assertThat(model.notices(List.of(Wakes.source(1.13, 0.015), Wakes.source(1.2, 0.01)), 2, 40))
        .extracting(Notice::message)
        .satisfiesExactly(
            thrust -> assertThat(thrust).startsWith("CT 1.13 counts as 0.9"),
            intensity -> assertThat(intensity).startsWith("Total intensity 0.015 counts as 0.04"),
            range ->
                assertThat(range).contains("CT 1.13 to 1.2", "x/D 2 to 40 (validated 2 to 15)"));
    assertThat(model.notices(List.of(Wakes.source(0.8, 0.4)), 2, 15))
        .anyMatch(notice -> notice.message().contains("x0"));
  }
}
