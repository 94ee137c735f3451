package org.wakeline.du;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.du.numeric.BoundedCache;
import org.wakeline.du.numeric.MemoryBudget;

class TableTest {

  @ParameterizedTest
  @CsvSource({"super-gaussian, faded", "super-gaussian, none", "gaussian, none"})
  void agreesWithTheMarchToOnePerCent(String deficit, String ground) {
    Random random = new Random(20251125);
    for (int i = 0; i < 120; i++) {
      WakeSource source =
          Wakes.source(0.05 + 0.85 * random.nextDouble(), 0.01 * Math.pow(40, random.nextDouble()));
      WakeField table = Wakes.model("deficit", deficit, "ground-correction", ground).wakeOf(source);
      WakeField march =
          Wakes.model("deficit", deficit, "ground-correction", ground, "solver", "march")
              .wakeOf(source);
      for (int j = 0; j < 20; j++) {
        double x = 2 * Math.pow(75, random.nextDouble());
        assertThat(Wakes.peak(z -> table.at(x, 0, z) - march.at(x, 0, z), x))
            .as("%s at %s D", source, x)
            .isLessThan(0.01 * Wakes.peak(z -> march.at(x, 0, z), x));
      }
    }
  }

  @Test
  void givesTheSameBitsWhateverWasAskedBeforeAndOnAnyThread() {
    List<WakeSource> sources =
        IntStream.range(0, 60)
            .mapToObj(i -> Wakes.source(0.6 + 0.004 * i, 0.06 + 0.003 * (i % 7)))
            .toList();
    AddedTurbulenceModel shared = Wakes.fresh();
    List<double[]> raced = sources.parallelStream().map(source -> sample(shared, source)).toList();
    AddedTurbulenceModel backwards = Wakes.fresh();
    for (int i = sources.size() - 1; i >= 0; i--) {
      assertThat(sample(backwards, sources.get(i))).isEqualTo(raced.get(i));
    }
    assertThat(sample(Wakes.fresh(), sources.get(31))).isEqualTo(raced.get(31));
  }

  @Test
  void marchesAnotherRatioOfIntensities() {
    WakeSource source = Wakes.source(0.75, TurbulenceIntensity.totalAndStreamwise(0.06, 0.09));
    assertThat(sample(Wakes.model(), source))
        .isEqualTo(sample(Wakes.model("solver", "march"), source));
  }

  @Test
  void cacheDropsTheOldestPastItsBudgetAndComputesItAgain() {
    List<Integer> computed = new ArrayList<>();
    BoundedCache<String> cache =
        new BoundedCache<>(
            10,
            new MemoryBudget(25),
            MemoryBudget.Cost.HIGH,
            value -> 10,
            index -> {
              computed.add(index);
              return "value " + index;
            });
    IntStream.of(1, 2, 1, 3, 2, 1)
        .forEach(index -> assertThat(cache.get(index)).isEqualTo("value " + index));
    assertThat(computed).containsExactly(1, 2, 3, 1);
  }

  private static double[] sample(AddedTurbulenceModel model, WakeSource source) {
    WakeField wake = model.wakeOf(source);
    return new double[] {
      wake.at(5, 0.2, 0.4),
      wake.rotorAverage(7, 0.3, 0, 1),
      wake.rotorAverage(9, 0.3, 0.2, 1.3),
      wake.reach(7)
    };
  }
}
