package org.wakeline.host.layout;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Internal;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * One independent piece of a search. It can travel to another process, where a {@link Search} of
 * the same problem runs it.
 */
@Internal
public final class Task implements Serializable {

  private static final long serialVersionUID = 1L;

  /** What a task does. A temperature is the first one, over one turbine's energy. */
  sealed interface Work extends Serializable {}

  /** Tries lattices by the sums over pairs, and keeps the best few. */
  record Screening(int layoutsKept) implements Work {}

  /** Anneals a layout by the sums over pairs. */
  record Annealing(double temperature) implements Work {}

  /** Takes a climb from one share of its way to another, and checks it on the full climate. */
  record Climbing(Climb climb, double from, double to) implements Work {}

  /** What a task found. */
  public static final class Result implements Serializable {
    private static final long serialVersionUID = 1L;

    final List<Candidate> candidates;
    final long evaluations;

    /** The climb as its leg left it, which is a copy if that ran in another process. */
    final @Nullable Climb climb;

    Result(List<Candidate> candidates, long evaluations, @Nullable Climb climb) {
      this.climb = climb;
      this.candidates = candidates;
      this.evaluations = evaluations;
    }
  }

  /** Runs the tasks of one round, here or elsewhere. */
  public interface Runner {
    /** Returns how many tasks run at once. */
    int parallelism();

    /**
     * Runs tasks, and hands their results over in order. The search is at hand for a runner in this
     * process.
     */
    void run(Search search, List<Task> tasks, Consumer<Result> results);
  }

  final Work work;
  final Layout start;
  final long seed;
  final Effort effort;

  final @Nullable TurbulenceLimit limit;

  Task(Work work, Layout start, long seed, Effort effort, @Nullable TurbulenceLimit limit) {
    this.work = work;
    this.start = start;
    this.seed = seed;
    this.effort = effort;

    this.limit = limit;
  }
}
