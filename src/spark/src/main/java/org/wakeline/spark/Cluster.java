package org.wakeline.spark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.wakeline.api.BadInputException;
import org.wakeline.api.ProviderException;

/** The Spark session. It starts at first use, so that bad input is refused before it. */
final class Cluster {

  private static final Duration EXECUTOR_PATIENCE = Duration.ofSeconds(2);

  private Cluster() {}

  static SparkSession session() {
    return SparkSession.builder().appName("Wakeline").getOrCreate();
  }

  /** Returns the context, after sending the plug-ins' jars to the executors. */
  static JavaSparkContext context(List<Path> pluginJars) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(session().sparkContext());
    pluginJars.forEach(jar -> context.addJar(jar.toUri().toString()));
    return context;
  }

  /**
   * Returns how many tasks run at once. A cluster counts only the executors that have come up, so
   * this waits for the first, and then for as long as more keep coming.
   */
  static int parallelism(JavaSparkContext context) {
    int cores = 0;
    if (!context.isLocal()) {
      context.parallelize(List.of(0), 1).count();
    }
    while (!context.isLocal() && context.defaultParallelism() > cores) {
      cores = context.defaultParallelism();
      LockSupport.parkNanos(EXECUTOR_PATIENCE.toNanos());
    }
    return context.defaultParallelism();
  }

  /** Runs a job, and passes a task's complaint on as the local command would give it. */
  static <T> T run(Callable<T> job) {
    try {
      return job.call();
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof BadInputException || cause instanceof ProviderException) {
          throw (RuntimeException) cause;
        }
      }
      throw new IllegalStateException("The Spark job failed.", e);
    }
  }

  static void stop() {
    if (SparkSession.getDefaultSession().isDefined()) {
      session().stop();
    }
  }
}
