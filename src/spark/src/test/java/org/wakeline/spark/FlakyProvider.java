package org.wakeline.spark;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.wakeline.api.AddedTurbulenceModel;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Models;
import org.wakeline.api.Settings;

/** Larsen's turbulence, in a model that fails the first attempt at one task. */
public final class FlakyProvider implements AddedTurbulenceProvider {

  static final AtomicInteger FAILURES = new AtomicInteger();
  static final AtomicInteger BUILDS = new AtomicInteger();

  @Override
  public int spiVersion() {
    return SPI_VERSION;
  }

  @Override
  public ModelInfo info() {
    return ModelInfo.of("flaky", "A test", "None");
  }

  @Override
  public AddedTurbulenceModel create(Settings settings) {
    BUILDS.incrementAndGet();
    AddedTurbulenceModel sound = Models.discover().addedTurbulence("larsen", Map.of());
    return source -> {
      // A rose has whole speeds, unlike the trial of a table, whose failures end no task.
      if (source.ambientSpeed() % 1 == 0
          && TaskContext.get().partitionId() == 1
          && TaskContext.get().attemptNumber() == 0
          && source.ambientSpeed() > 20) {
        FAILURES.incrementAndGet();
        throw new IllegalStateException("A planned failure");
      }
      return sound.wakeOf(source);
    };
  }
}
