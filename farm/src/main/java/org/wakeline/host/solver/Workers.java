package org.wakeline.host.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.wakeline.api.BadInputException;

/** How many threads a study may use, and who hears of its progress. No result depends on either. */
public final class Workers {

  private final int threads;
  private final DoubleConsumer progress;

  private Workers(int threads, DoubleConsumer progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** Uses this many threads; with 1, only the caller's. */
  public static Workers of(int threads) {
    if (threads < 1 || threads > 4096) {
      throw new BadInputException(
          "The number of threads is " + threads + ", but must be from 1 to 4096.");
    }
    return new Workers(threads, share -> {});
  }

  /** Uses one thread for each core. */
  public static Workers allCores() {
    return of(Runtime.getRuntime().availableProcessors());
  }

  /** Returns a copy that tells a listener the share done, from 0 to 1, on the caller's thread. */
  public Workers reportingTo(DoubleConsumer listener) {
    return new Workers(threads, listener);
  }

  /** Returns a copy for one stage of a study, which reports its progress between these shares. */
  public Workers reportingPart(double from, double to) {
    return reportingTo(share -> progress.accept(from + share * (to - from)));
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /**
   * Runs numbered tasks side by side, and hands each result to the sink in order, on the caller's
   * thread.
   */
  public <T> void inOrder(int count, IntFunction<T> task, BiConsumer<Integer, T> sink) {
    if (threads == 1 || count <= 1) {
      for (int i = 0; i < count; i++) {
        sink.accept(i, task.apply(i));
        progress.accept((i + 1.0) / count);
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count));
    try {
      // A window, so that finished results cannot pile up.
      Deque<Future<T>> running = new ArrayDeque<>();
      for (int done = 0; done < count; done++) {
        while (running.size() < 8 * threads && done + running.size() < count) {
          int next = done + running.size();
          running.add(pool.submit(() -> task.apply(next)));
        }
        sink.accept(done, await(running.remove()));
        progress.accept((done + 1.0) / count);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The study was interrupted.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }
}
