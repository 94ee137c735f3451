package org.wakeline.host.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Turns Ctrl-C into a request to stop, and holds the exit until the command has written what it
 * has.
 */
final class Interrupt implements AutoCloseable {

  private static final long PATIENCE_MINUTES = 5;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final AtomicBoolean happened = new AtomicBoolean();
  private final Thread hook;

  Interrupt(Runnable stop) {
    hook =
        new Thread(
            () -> {
              happened.set(true);
              stop.run();
              try {
                finished.await(PATIENCE_MINUTES, TimeUnit.MINUTES);
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean happened() {
    return happened.get();
  }

  @Override
  public void close() {
    finished.countDown();
    if (!happened()) {
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }
}
