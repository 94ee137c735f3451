package org.wakeline.host.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wakeline.host.Examples.TOP_HATS;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.row;
import static org.wakeline.host.Examples.topHats;
import static org.wakeline.host.Examples.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BadInputException;
import org.wakeline.host.plant.Curve;
import org.wakeline.host.plant.PowerCurve;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.plant.WindClimate;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void resultsAndProgressComeInOrderOnTheCallersThread(int threads) {
    List<Object> heard = new ArrayList<>();
    Set<Thread> hearers = new HashSet<>();
    Workers workers = Workers.of(threads).reportingTo(heard::add);
    workers.inOrder(
        64,
        i -> "result " + i,
        (i, result) -> {
          heard.addAll(List.of(i, result));
          hearers.add(Thread.currentThread());
        });
    assertThat(heard)
        .isEqualTo(
            IntStream.range(0, 64)
                .boxed()
                .flatMap(i -> Stream.of(i, "result " + i, (i + 1) / 64.0))
                .toList());
    assertThat(hearers).containsExactly(Thread.currentThread());
    assertThat(workers.threads()).isEqualTo(threads);
  }

  @ParameterizedTest
  @CsvSource({"1, 2, true", "2, 1, true", "2, 2, false"})
  void oneThreadOrOneTaskRunsOnTheCaller(int threads, int tasks, boolean onCaller) {
    List<Thread> used = new ArrayList<>();
    Workers.of(threads)
        .inOrder(tasks, i -> Thread.currentThread(), (i, thread) -> used.add(thread));
    assertThat(used.contains(Thread.currentThread())).isEqualTo(onCaller);
  }

  @Test
  void failureOfATaskReachesTheCallerAsItIs() {
    RuntimeException failure = new BadInputException("Bad.");
    Error error = new LinkageError("Worse.");
    assertThatThrownBy(
            () ->
                Workers.of(2)
                    .inOrder(
                        4,
                        i -> {
                          throw failure;
                        },
                        (i, result) -> {}))
        .isSameAs(failure);
    assertThatThrownBy(
            () ->
                Workers.of(2)
                    .inOrder(
                        4,
                        i -> {
                          throw error;
                        },
                        (i, result) -> {}))
        .isSameAs(error);
  }

  @Test
  void numberOfThreadsHasLimits() {
    assertThat(Workers.of(4096).threads()).isEqualTo(4096);
    assertThat(Workers.allCores().threads()).isEqualTo(Runtime.getRuntime().availableProcessors());
    assertRefused(() -> Workers.of(0), "from 1 to 4096");
    assertRefused(() -> Workers.of(4097), "from 1 to 4096");
  }

  @Test
  void sweepVisitsEachCaseOfItsRangeOnceUnlessItNeverOccursOrNothingRuns() {
    double[] speeds = IntStream.range(0, 5000).mapToDouble(i -> i % 30).toArray();
    double[] shares = IntStream.range(0, 5000).mapToDouble(i -> i % 7 == 0 ? 0 : 1e-4).toArray();
    WindClimate climate = WindClimate.series(new double[5000], speeds, shares).withIntensity(0.08);
    assertThat(topHats(0, 500).sweep(climate, 1300, 4600, Workers.of(2), Visits::new).cases)
        .isEqualTo(
            IntStream.range(1300, 4600)
                .filter(i -> shares[i] > 0 && speeds[i] >= 3 && speeds[i] <= 25)
                .boxed()
                .toList());
  }

  @Test
  void interruptCancelsTheStudyAndStaysSet() {
    CountDownLatch never = new CountDownLatch(1);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Workers.of(2).inOrder(2, i -> awaits(never), (i, result) -> {}))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static boolean awaits(CountDownLatch latch) {
    try {
      latch.await();
      return true;
    } catch (InterruptedException e) {
      return false;
    }
  }

  @Test
  void sweepKeepsCasesInWhichATurbineOnlyShedsAWakeOrOnlyIdles() {
    WindClimate climate =
        WindClimate.series(new double[4], values(2, 3, 25, 26)).withIntensity(0.08);
    Curve zero = new Curve(values(3, 25), values(0, 0));
    FarmSolver idling =
        new FarmSolver(
            row(new TurbineType("T", 100, 90, new PowerCurve.Tabulated(zero), zero), 0), TOP_HATS);
    FarmSolver parked = new FarmSolver(row(TYPE.withStandstillThrust(0.1), 0), TOP_HATS);
    assertThat(idling.sweep(climate, Workers.of(1), Visits::new).cases).containsExactly(1, 2);
    assertThat(parked.sweep(climate, Workers.of(1), Visits::new).cases).containsExactly(0, 1, 2, 3);
  }

  private static final class Visits implements Tally<Visits> {
    final List<Integer> cases = new ArrayList<>();

    @Override
    public void add(int flowCase, FarmFlow flow) {
      cases.add(flowCase);
    }

    @Override
    public void merge(Visits other) {
      cases.addAll(other.cases);
    }
  }
}
