package org.wakeline.spark;

import java.util.Optional;
import org.wakeline.host.cli.Wakeline;

/** The entry point for {@code spark-submit}. */
public final class SparkWakeline {

  private SparkWakeline() {}

  /** Takes the arguments of {@code wakeline aep} or {@code wakeline optimize}. */
  public static void main(String[] arguments) {
    int code = Wakeline.run(Optional.of(new SparkBackend()), arguments);
    Cluster.stop();
    // Some cluster managers take any call to exit for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }
}
