package org.wakeline.host.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows on standard error how far a run has come, once it has taken a while. That is a bar at a
 * terminal, and elsewhere a line every few seconds.
 */
final class Progress implements AutoCloseable {

  private static final Duration PATIENCE = Duration.ofMillis(1500);
  private static final Duration FIRST_LINE = Duration.ofSeconds(3);
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);
  private static final int WIDTH = 78;

  private final String task;
  private final PrintWriter err;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private final Timer timer = new Timer(true);
  private int tenthsLogged = -1;
  private double done;
  private boolean silent = true;

  Progress(String task, PrintWriter err) {
    this.task = task;
    this.err = err;
    if (!atTerminal()) {
      // A clock writes the lines, since one step of a large farm may take minutes.
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              logIfSilent();
            }
          },
          FIRST_LINE.toMillis(),
          BETWEEN_LINES.toMillis());
    }
  }

  synchronized void logIfSilent() {
    if (silent) {
      long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
      err.println(
          task
              + ": "
              + (done > 0 ? Math.round(100 * done) + " %" : "running")
              + " after "
              + seconds
              + " s");
    }
    silent = true;
  }

  /** Java cannot tell whether standard error is a terminal, so the Unix launcher says. */
  private static boolean atTerminal() {
    return Boolean.getBoolean("wakeline.terminal");
  }

  synchronized void show(double share) {
    done = share;
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    if (bar == null && atTerminal() && elapsed.compareTo(PATIENCE) > 0) {
      bar =
          ProgressBar.builder()
              .setTaskName(task)
              .setInitialMax(100)
              .startsFrom(0, elapsed)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      line -> err.append('\r').append(line).flush(), WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(Math.round(100 * share));
    }
  }

  /**
   * Shows a long run's share with a note. Away from a terminal it writes a line for each tenth,
   * which starts with a word such as "Searched".
   */
  synchronized void showOrLog(String verb, double share, String note) {
    show(share);
    if (bar != null) {
      bar.setExtraMessage(note);
    }
    if (!atTerminal() && (int) (10 * share) > tenthsLogged) {
      tenthsLogged = (int) (10 * share);
      silent = false;
      err.println(
          verb + " " + Math.round(100 * share) + " %" + (note.isEmpty() ? "" : ": " + note));
    }
  }

  @Override
  public void close() {
    timer.cancel();
    if (bar != null) {
      bar.close();
      err.println();
    }
  }
}
