package org.wakeline.spark;

import java.util.List;
import org.wakeline.host.cli.Wakeline;

/** The entry point for {@code spark-submit}. */
public final class SparkWakeline {

  static final List<Class<?>> COMMANDS = List.of(SparkAep.class, SparkOptimize.class);

  private SparkWakeline() {}

  /** Takes the arguments of {@code wakeline aep} or {@code wakeline optimize}. */
  public static void main(String[] arguments) {
    int code = Wakeline.run(COMMANDS, arguments);
    Cluster.stop();
    // Some cluster managers take any call to exit for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }
}
