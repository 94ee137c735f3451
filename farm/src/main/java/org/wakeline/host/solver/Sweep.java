package org.wakeline.host.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.plant.Yaw;

/**
 * Solves the cases of one climate for one farm, by the separated path where it applies, and
 * otherwise by the plain one. Safe across threads.
 */
final class Sweep {

  /** A flow case, or the part of one in which sector management is the same. */
  record Part(int flowCase, Ambient ambient) {}

  /** A fixed split, so that sums are taken in the same order on any number of threads. */
  private static final int BLOCKS = 180;

  // On a smaller rose the errors of the separated path would not average out.
  private static final int LEAST_DIRECTIONS = 72;
  private static final int LEAST_SPEEDS = 8;

  /** More lanes would save little, and the factors would leave the cache. */
  private static final int MOST_LANES = 32;

  /** Turbines times lanes, which bounds a thread's memory. */
  private static final int MOST_SOURCES = 100_000;

  private final FarmSolver solver;
  private final FarmClimate cases;

  /**
   * How many cases follow each other in one direction and are solved together. It is 1 on the plain
   * path.
   */
  final int together;

  private final ModelSet.@Nullable Separated separated;
  private final int lanes;
  private final List<Yaw.Offset> offsets;
  private final Queue<SeparatedSolve> idle = new ConcurrentLinkedQueue<>();

  Sweep(FarmSolver solver, WindClimate climate) {
    this.solver = solver;
    cases = new FarmClimate(climate, solver.farm());
    offsets = climate.yaw().offsets();
    int speeds = climate.isSeries() ? 0 : climate.speedBins().length;
    boolean pays =
        solver.rotorsAreAlike
            && speeds >= LEAST_SPEEDS
            && climate.size() >= LEAST_DIRECTIONS * speeds
            && climate.terrain().isEmpty();
    separated = pays ? solver.models().separated().orElse(null) : null;
    together = separated == null ? 1 : speeds;
    lanes =
        Math.max(1, Math.min(Math.min(MOST_LANES, speeds), MOST_SOURCES / solver.farm().size()));
  }

  /**
   * Returns how many of some cases go to one task. Blocks hold whole directions, and are large
   * enough to be worth a sum of their own.
   */
  int blockSize(int count) {
    return (plainBlockSize(count) + together - 1) / together * together;
  }

  /** Does the same for cases that are solved one by one. */
  int plainBlockSize(int count) {
    return Math.max((count + BLOCKS - 1) / BLOCKS, Math.max(1, 2048 / solver.farm().size()));
  }

  /** Solves some cases by the plain path. */
  <T extends Tally<T>> T plainlyInto(T tally, int[] flowCases) {
    Alignment alignment = null;
    for (int flowCase : flowCases) {
      for (Yaw.Offset offset : offsets) {
        List<Part> parts = new ArrayList<>();
        addParts(flowCase, offset, true, parts);
        for (Part part : parts) {
          alignment = facing(parts, alignment);
          tally.add(flowCase, solver.solve(alignment, part.ambient()));
        }
      }
    }
    return tally;
  }

  /**
   * Solves the cases from one number up to another. A direction is always solved whole, so that no
   * result depends on where a sweep is split.
   */
  <T extends Tally<T>> T into(T tally, int from, int to) {
    Alignment alignment = null;
    for (int first = from - from % together; first < to; first += together) {
      for (Yaw.Offset offset : offsets) {
        List<Part> parts = parts(first, offset, true);
        if (parts.isEmpty()) {
          continue;
        }
        alignment = facing(parts, alignment);
        FarmFlow[] flows = solve(alignment, parts, first, offset);
        for (int i = 0; i < flows.length; i++) {
          int flowCase = parts.get(i).flowCase();
          if (flowCase >= from && flowCase < to) {
            tally.add(flowCase, flows[i]);
          }
        }
      }
    }
    return tally;
  }

  /**
   * For a certain direction, adds the parts of a case to a list, unless it never occurs or every
   * turbine stands still.
   */
  void addParts(int flowCase, List<Part> parts) {
    addParts(flowCase, offsets.get(0), true, parts);
  }

  private void addParts(int flowCase, Yaw.Offset offset, boolean withRules, List<Part> parts) {
    Ambient whole = cases.in(flowCase).turned(offset);
    if (cases.matters(flowCase, whole)) {
      for (Ambient part :
          withRules ? cases.parts(whole) : List.of(whole.with(Ambient.Rules.NONE))) {
        parts.add(new Part(flowCase, part));
      }
    }
  }

  /** Returns the farm turned to the direction of some parts, which may be the last one again. */
  Alignment facing(List<Part> parts, @Nullable Alignment last) {
    double direction = parts.get(0).ambient().wind.direction();
    return last != null && last.direction == direction
        ? last
        : new Alignment(solver.east, solver.north, direction);
  }

  /**
   * Solves some parts of one direction by the separated path. It returns their turbines, with null
   * for those that need the plain path. A listener gets each batch of lanes with its pairs, and the
   * place of its first part.
   */
  @Nullable Rotors[] separate(Alignment alignment, List<Part> parts, @Nullable Batches listener) {
    @Nullable Rotors[] settled = new Rotors[parts.size()];
    if (separated == null || !hasStraightWakes(parts)) {
      return settled;
    }
    SeparatedSolve solve = idle.poll();
    if (solve == null) {
      solve = new SeparatedSolve(solver, separated, lanes);
    }
    for (int first = 0; first < settled.length; first += lanes) {
      Rotors[] batch = new Rotors[Math.min(lanes, settled.length - first)];
      for (int lane = 0; lane < batch.length; lane++) {
        batch[lane] = new Rotors(solver, parts.get(first + lane).ambient());
      }
      solve.solve(alignment, batch, listener != null);
      for (int lane = 0; lane < batch.length; lane++) {
        settled[first + lane] =
            solve.uncovered[lane] || batch[lane].ambient.isYawed() ? null : batch[lane];
      }
      if (listener != null) {
        listener.solved(solve, batch, first);
      }
    }
    idle.add(solve);
    return settled;
  }

  /** Hears of each batch while its factors are at hand. */
  interface Batches {
    void solved(SeparatedSolve solve, Rotors[] lanes, int firstPart);
  }

  private static boolean hasStraightWakes(List<Part> parts) {
    for (Part part : parts) {
      if (!part.ambient().hasStraightWakes()) {
        return false;
      }
    }
    return true;
  }

  private List<Part> parts(int first, Yaw.Offset offset, boolean withRules) {
    List<Part> parts = new ArrayList<>(together);
    for (int flowCase = first; flowCase < first + together; flowCase++) {
      addParts(flowCase, offset, withRules, parts);
    }
    return parts;
  }

  private FarmFlow[] solve(Alignment alignment, List<Part> parts, int first, Yaw.Offset offset) {
    @Nullable Rotors[] settled = separate(alignment, parts, null);
    boolean managed = false;
    for (Rotors rotors : settled) {
      managed |= rotors != null && rotors.managed;
    }
    // What rules cost is found against the very flows that the climate would have without them.
    Map<Integer, FarmFlow> unmanaged = new HashMap<>();
    FarmFlow[] flows = new FarmFlow[settled.length];
    for (int i = 0; i < flows.length; i++) {
      Rotors rotors = settled[i];
      int flowCase = parts.get(i).flowCase();
      flows[i] =
          rotors == null
              ? solver.solve(alignment, parts.get(i).ambient())
              : new FarmFlow(
                  rotors,
                  alignment,
                  managed ? () -> unmanaged(alignment, first, offset, flowCase, unmanaged) : null);
    }
    return flows;
  }

  private FarmFlow unmanaged(
      Alignment alignment,
      int first,
      Yaw.Offset offset,
      int flowCase,
      Map<Integer, FarmFlow> known) {
    synchronized (known) {
      if (known.isEmpty()) {
        List<Part> parts = parts(first, offset, false);
        FarmFlow[] flows = solve(alignment, parts, first, offset);
        for (int i = 0; i < flows.length; i++) {
          known.put(parts.get(i).flowCase(), flows[i]);
        }
      }
      return Objects.requireNonNull(known.get(flowCase));
    }
  }
}
