package org.wakeline.host.layout;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wakeline.host.study.TurbulenceLimit;

/**
 * One independent piece of a search. It can travel to another process, where a {@link Search} of
 * the same problem runs it.
 */
public final class Task implements Serializable {

  private static final long serialVersionUID = 1L;

  /** What a task does. */
  enum Kind {
    /** Tries lattices, by pairs. */
    SCREEN,
    /** Anneals a layout, by pairs. */
    ANNEAL,
    /** Anneals a layout with the real models, and checks it on the full climate. */
    REFINE
  }

  /** What a task found. */
  public static final class Result implements Serializable {
    private static final long serialVersionUID = 1L;

    final List<Candidate> candidates;
    final long evaluations;

    Result(List<Candidate> candidates, long evaluations) {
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

  final Kind kind;
  final Layout start;
  final long seed;
  final Effort effort;

  /**
   * The first temperature over one turbine's energy; or, when screening, how many layouts to keep.
   */
  final double setting;

  final @Nullable TurbulenceLimit limit;

  /** What stands for the limit in the sketch of fatigue by pairs: an effective intensity. */
  final double sketchLimit;

  Task(
      Kind kind,
      Layout start,
      long seed,
      Effort effort,
      double setting,
      @Nullable TurbulenceLimit limit,
      double sketchLimit) {
    this.sketchLimit = sketchLimit;
    this.kind = kind;
    this.start = start;
    this.seed = seed;
    this.effort = effort;
    this.setting = setting;
    this.limit = limit;
  }
}
