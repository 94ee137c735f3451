package org.wakeline.host.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error, which appears only at a terminal and after a run has taken a while. */
final class Progress implements AutoCloseable {

  private static final Duration PATIENCE = Duration.ofMillis(1500);
  private static final int WIDTH = 78;

  private final String task;
  private final PrintWriter err;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private int tenthsLogged = -1;

  Progress(String task, PrintWriter err) {
    this.task = task;
    this.err = err;
  }

  /** Java cannot tell whether standard error is a terminal, so the Unix launcher says. */
  private static boolean atTerminal() {
    return Boolean.getBoolean("wakeline.terminal");
  }

  void show(double share) {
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
  void showOrLog(String done, double share, String note) {
    show(share);
    if (bar != null) {
      bar.setExtraMessage(note);
    }
    if (!atTerminal() && (int) (10 * share) > tenthsLogged) {
      tenthsLogged = (int) (10 * share);
      err.println(
          done + " " + Math.round(100 * share) + " %" + (note.isEmpty() ? "" : ": " + note));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      err.println();
    }
  }
}
