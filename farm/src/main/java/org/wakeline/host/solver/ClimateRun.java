package org.wakeline.host.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;

/** Splits the cases of one climate into the batches of a {@link March}. Safe across threads. */
final class ClimateRun {

  /**
   * A flow case in one true direction, or the part of it in which sector management is the same.
   *
   * @param place of the case among those that were asked for
   * @param ambient its wind and its rules
   */
  record Part(int place, Ambient ambient) {}

  /** Takes a march whose lanes are some parts, while its tables are at hand. */
  interface Walk {
    void through(March march, List<Part> parts);
  }

  /** A fixed split, so that sums are taken in the same order on any number of threads. */
  private static final int BLOCKS = 180;

  /** In degrees. Over more, a parabola would not follow the wakes of far turbines. */
  private static final double WIDEST_BATCH = 1.5;

  /** Turbines times lanes, which bounds a thread's memory. */
  private static final int MOST_SOURCES = 100_000;

  /** The same where many wakes are exact, since a reverse pass keeps each pair of those. */
  private static final int MOST_EXACT_SOURCES = 4000;

  private final FarmSolver solver;
  private final WindClimate climate;
  private final FarmClimate cases;
  private final @Nullable FarmTables tabulated;
  private final int lanes;
  private final List<Yaw.Offset> offsets;
  private final Queue<TableKernel> idle = new ConcurrentLinkedQueue<>();

  /** How many cases of a rose with tables follow each other in one direction, and otherwise 1. */
  private final int together;

  ClimateRun(FarmSolver solver, WindClimate climate, @Nullable FarmTables tabulated) {
    this.solver = solver;
    this.climate = climate;
    cases = new FarmClimate(climate, solver);
    offsets = climate.yaw().offsets();
    this.tabulated = tabulated;
    together = tabulated == null || climate.isSeries() ? 1 : climate.speedBins().length;
    int most = climate.isSeries() ? Lanes.MOST : Math.min(Lanes.MOST, together);
    int sources =
        tabulated != null && tabulated.servesEveryPair() && !climate.yaw().hasAngles()
            ? MOST_SOURCES
            : MOST_EXACT_SOURCES;
    lanes = tabulated == null ? 1 : Math.max(1, Math.min(most, sources / solver.farm().size()));
  }

  /**
   * Returns the cases to solve for those from one number up to another. A rose's direction is
   * always solved whole, so that no result depends on where its sweep is split.
   *
   * @param anyOrder whether the steps of a series may be sorted, so that they share their marches
   */
  int[] casesFor(int from, int to, boolean anyOrder) {
    IntStream range =
        IntStream.range(from - from % together, (to + together - 1) / together * together);
    return anyOrder && tabulated != null && climate.isSeries()
        ? range
            .mapToLong(step -> (long) (1000 * cases.direction(step)) << Integer.SIZE | step)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray()
        : range.toArray();
  }

  /** Splits some cases into tasks of whole batches, each large enough for a sum of its own. */
  List<int[]> blocks(int[] flowCases) {
    int least = Math.max((flowCases.length + BLOCKS - 1) / BLOCKS, 2048 / solver.farm().size());
    List<int[]> blocks = new ArrayList<>();
    int from = 0;
    for (int to = 0; to < flowCases.length; ) {
      to = endOfBatch(flowCases, to);
      if (to - from >= least || to == flowCases.length) {
        blocks.add(Arrays.copyOfRange(flowCases, from, to));
        from = to;
      }
    }
    return blocks;
  }

  /** Solves some cases, and tallies those that are wanted. With a walk they are recorded for it. */
  <T extends Tally<T>> T into(T tally, int[] flowCases, IntPredicate wanted, @Nullable Walk walk) {
    forEachBatch(
        flowCases,
        (frame, parts) -> {
          FarmFlow[] flows = solve(frame, parts, walk);
          for (int i = 0; i < flows.length; i++) {
            int flowCase = flowCases[parts.get(i).place()];
            if (wanted.test(flowCase)) {
              tally.add(flowCase, flows[i]);
            }
          }
        });
    return tally;
  }

  /**
   * Solves some cases for a walk alone.
   *
   * @param estimate whether tables may give the steps of a batch one direction, which is three
   *     times as fast
   */
  void record(int[] flowCases, boolean estimate, Walk walk) {
    forEachBatch(flowCases, (frame, parts) -> march(frame, parts, true, estimate, walk));
  }

  /** A batch is one direction of a rose, or some steps of a series that differ little in theirs. */
  private int endOfBatch(int[] flowCases, int from) {
    int to = from + 1;
    if (!climate.isSeries()) {
      while (to < flowCases.length && flowCases[to] / together == flowCases[from] / together) {
        to++;
      }
      return to;
    }
    double least = cases.direction(flowCases[from]);
    double most = least;
    for (; to < flowCases.length && to - from < lanes; to++) {
      least = Math.min(least, cases.direction(flowCases[to]));
      most = Math.max(most, cases.direction(flowCases[to]));
      if (most - least > WIDEST_BATCH) {
        break;
      }
    }
    return to;
  }

  /** Leaves out the cases that never occur, and those in which every turbine stands still. */
  private void forEachBatch(int[] flowCases, BiConsumer<WindFrame, List<Part>> sink) {
    WindFrame frame = null;
    for (int from = 0; from < flowCases.length; ) {
      int to = endOfBatch(flowCases, from);
      for (Yaw.Offset offset : offsets) {
        List<Part> parts = new ArrayList<>(to - from);
        int fastest = Integer.MAX_VALUE;
        for (int place = from; place < to; place++) {
          if (flowCases[place] > fastest) {
            continue;
          }
          Ambient whole = cases.in(flowCases[place]).turned(offset);
          if (cases.matters(flowCases[place], whole)) {
            for (Ambient part : cases.parts(whole)) {
              parts.add(new Part(place, part));
            }
          } else if (cases.isPastEveryCutOut(whole)) {
            fastest = flowCases[place];
          }
        }
        if (!parts.isEmpty()) {
          frame = facing(parts, frame);
          sink.accept(frame, parts);
        }
      }
      from = to;
    }
  }

  /**
   * Returns the farm turned to the middle of some parts' directions, which may be the last again.
   */
  private WindFrame facing(List<Part> parts, @Nullable WindFrame last) {
    double first = parts.get(0).ambient().direction;
    double least = 0;
    double most = 0;
    for (Part part : parts) {
      double turn = WindFrame.turn(first, part.ambient().direction);
      least = Math.min(least, turn);
      most = Math.max(most, turn);
    }
    double direction = first + (least + most) / 2;
    return last != null && last.direction == direction
        ? last
        : new WindFrame(solver.east, solver.north, direction);
  }

  private void march(
      WindFrame frame, List<Part> parts, boolean recorded, boolean estimate, Walk walk) {
    TableKernel tables = idle.poll();
    if (tables == null && tabulated != null) {
      tables = new TableKernel(solver, tabulated, lanes);
    }
    if (tables != null) {
      tables.ownDirections = !estimate;
    }
    for (int first = 0; first < parts.size(); first += lanes) {
      List<Part> some = parts.subList(first, Math.min(parts.size(), first + lanes));
      Rotors[] batch = new Rotors[some.size()];
      Arrays.setAll(batch, lane -> new Rotors(solver, some.get(lane).ambient()));
      walk.through(new March(frame, batch, tables, recorded).solveWithBlockage(), some);
    }
    if (tables != null) {
      idle.add(tables);
    }
  }

  private FarmFlow[] solve(WindFrame frame, List<Part> parts, @Nullable Walk walk) {
    List<Rotors> settled = new ArrayList<>(parts.size());
    List<FarmFlow> exact = new ArrayList<>();
    march(
        frame,
        parts,
        walk != null,
        false,
        (march, some) -> {
          Collections.addAll(settled, march.lanes);
          if (tabulated == null) {
            exact.add(new FarmFlow(march.wakes()));
          }
          if (walk != null) {
            walk.through(march, some);
          }
        });
    if (tabulated == null) {
      return exact.toArray(FarmFlow[]::new);
    }
    FarmFlow[] flows = new FarmFlow[parts.size()];
    boolean managed = settled.stream().anyMatch(rotors -> rotors.managed);
    Map<Integer, FarmFlow> known = new HashMap<>();
    Arrays.setAll(
        flows,
        i ->
            new FarmFlow(
                settled.get(i),
                frame,
                managed ? () -> unmanaged(frame, parts, parts.get(i).place(), known) : null));
    return flows;
  }

  /** What rules cost is found against the very flows that the climate would have without them. */
  private FarmFlow unmanaged(
      WindFrame frame, List<Part> parts, int place, Map<Integer, FarmFlow> known) {
    synchronized (known) {
      if (known.isEmpty()) {
        Set<Integer> seen = new HashSet<>();
        List<Part> wholes =
            parts.stream()
                .filter(part -> seen.add(part.place()))
                .map(part -> new Part(part.place(), part.ambient().with(Ambient.Rules.NONE)))
                .toList();
        FarmFlow[] flows = solve(frame, wholes, null);
        for (int i = 0; i < flows.length; i++) {
          known.put(wholes.get(i).place(), flows[i]);
        }
      }
      return Objects.requireNonNull(known.get(place));
    }
  }
}
