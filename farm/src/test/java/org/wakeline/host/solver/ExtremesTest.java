package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.tkeOf;
import static org.wakeline.host.Examples.toys;
import static org.wakeline.host.Examples.values;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wakeline.api.Notice;
import org.wakeline.api.WakeField;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.Wind;

class ExtremesTest {
  private static final Wind WEST = new Wind(270, 10, 0.08);

  /** The toys are validated from 4 to 12 D, for CT from 0.5 to 0.7, and for 5 to 20 % intensity. */
  private static final ModelSet MILD = uniform(0.01, 0);

  @Test
  void runWithinEveryRangeHasNoNotice() {
    assertThat(solve(MILD, TYPE, WEST, 0, 400, 1200).notices()).isEmpty();
    assertThat(solve(MILD, TYPE, new Wind(270, 0, 0.08), 0, 100).notices()).isEmpty();
    assertThat(new Extremes().notices(MILD)).isEmpty();
  }

  @Test
  void nearestAndFarthestWakesAreReportedIfTheyAreFelt() {
    assertThat(solve(MILD, TYPE, WEST, 0, 1100, 1300).notices())
        .hasSize(2)
        .allMatch(notice -> notice.message().contains("x/D 2 to 13 ("));
    ModelSet fading =
        toys(
            source -> (x, y, z) -> x > 250 && x < 1400 ? 0.005 : 0.004, source -> WakeField.none());
    assertThat(solve(fading, TYPE, WEST, 0, 1300, 1500, 1600).notices().get(0).message())
        .contains("x/D 3 to 13 (");
  }

  @Test
  void extremesOfAllCasesSurviveAMergeInEitherOrder() {
    TurbineType falling = typeWithThrust(values(3, 25), values(0.97, 0.09));
    // CT is 0.89 at 5 m/s, 0.69 at 10 m/s and 0.29 at 20 m/s.
    FarmFlow light = solve(MILD, falling, new Wind(270, 5, 0.3), 0);
    FarmFlow fresh = solve(MILD, falling, WEST, 0, 300);
    FarmFlow strong = solve(MILD, falling, new Wind(270, 20, 0.02), 0);
    for (Extremes all : List.of(merged(light, fresh, strong), merged(strong, fresh, light))) {
      assertThat(all.notices(MILD).get(0).message())
          .contains(
              "x/D 3 (",
              "CT 0.29 to 0.89",
              "; streamwise intensity 0.02 to 0.3",
              "ambient streamwise intensity 0.02 to 0.3");
    }
  }

  @Test
  void windThatWakesStopIsHeldAtZeroAndNoticed() {
    FarmFlow flow = solve(uniform(1, 0), TYPE, WEST, 0, 500);
    assertThat(flow.speed(1)).isZero();
    assertThat(flow.streamwiseIntensity(1)).isEqualTo(1.28);
    assertNoticed(flow, "stalled");
    assertNoticed(solve(uniform(0.99, 0), TYPE, WEST, 0, 500), "stalled");
    assertThat(flow.noticesAt(List.of(flow.at(100, 0, 90))))
        .extracting(Notice::topic)
        .containsExactly("floors");
    assertThat(flow.noticesAt(List.of(flow.at(-100, 0, 90)))).isEmpty();
  }

  @Test
  void tkeThatWakesRemoveIsHeldAtZeroAndNoticed() {
    FarmFlow flow = solve(uniform(0, -9), TYPE, WEST, 0, 500);
    assertThat(flow.tke(1)).isZero();
    assertThat(merged(flow).notices(MILD)).extracting(Notice::topic).contains("laminar");
    assertThat(flow.noticesAt(List.of(flow.at(100, 0, 90)))).hasSize(1);
    for (Wind still : List.of(new Wind(270, 0, 0.08), new Wind(270, 10, 0))) {
      FarmFlow calm = solve(MILD, TYPE, still, 0, 500);
      assertThat(calm.notices()).extracting(Notice::topic).doesNotContain("laminar", "stalled");
      assertThat(calm.noticesAt(List.of(calm.at(100, 0, 90)))).isEmpty();
    }
  }

  @Test
  void eachKindOfExtremeIsKeptThoughItsTurbineIsOrdinaryInTheOthers() {
    Extremes all = new Extremes();
    all.add(0, solve(MILD, TYPE, new Wind(270, 10, 0.1), 0));
    for (double ct : values(0.3, 0.9)) {
      all.add(
          0, solve(MILD, typeWithThrust(values(3, 25), values(ct, ct)), new Wind(270, 10, 0.1), 0));
    }
    // Wakes take the intensity from 0.1 to 0.01 and 0.3, beyond the ambient 0.02 and 0.25.
    for (double[] pair : new double[][] {{0.1, 0.01}, {0.1, 0.3}, {0.02, 0.1}, {0.25, 0.1}}) {
      ModelSet models = uniform(0, tkeOf(pair[1], 10) - tkeOf(pair[0], 10));
      all.add(0, solve(models, TYPE, new Wind(270, 10, pair[0]), 0, 500));
    }
    assertThat(all.notices(MILD).get(0).message())
        .contains(
            "CT 0.3 to 0.9",
            "; streamwise intensity 0.01 to 0.3",
            "ambient streamwise intensity 0.02 to 0.25");
  }

  @Test
  void rotorWithNeitherWindNorTkeKeepsTheAmbientIntensity() {
    assertThat(solve(uniform(1, -9), TYPE, WEST, 0, 500).streamwiseIntensity(1)).isEqualTo(0.08);
  }

  @Test
  void thrustThatIsHeldBeyondItsCurveIsNoticedWhileTheTurbineRuns() {
    TurbineType type = typeWithThrust(values(5.000001, 19.999999), values(0.6, 0.6));
    for (double speed : values(4, 21)) {
      assertNoticed(solve(MILD, type, new Wind(270, speed, 0.08), 0), "thrust held");
    }
    for (double speed : values(2, 5, 20, 26)) {
      assertThat(solve(MILD, type, new Wind(270, speed, 0.08), 0).notices()).isEmpty();
    }
  }

  private static void assertNoticed(FarmFlow flow, String topic) {
    Extremes all = merged(flow, solve(MILD, TYPE, WEST, 0));
    assertThat(all.notices(MILD)).extracting(Notice::topic).containsExactly(topic);
  }

  private static Extremes merged(FarmFlow... flows) {
    Extremes all = new Extremes();
    for (FarmFlow flow : flows) {
      Extremes one = new Extremes();
      one.add(0, flow);
      all.merge(one);
    }
    return all;
  }

  private static TurbineType typeWithThrust(double[] speeds, double[] thrust) {
    return new TurbineType("T", 100, 90, TYPE.powerCurve(), new Curve(speeds, thrust));
  }

  private static ModelSet uniform(double deficit, double addedTke) {
    return toys(source -> (x, y, z) -> deficit, source -> (x, y, z) -> addedTke);
  }

  private static FarmFlow solve(ModelSet models, TurbineType type, Wind wind, double... east) {
    return new FarmSolver(row(type, east), models).solve(wind);
  }
}
