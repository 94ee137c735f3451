package org.wakeline.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Models;
import org.wakeline.api.Role;

/**
 * What every provider must do. Extend one of the classes for a role, not this one.
 *
 * @param <M> the kind of model
 */
public abstract class ProviderContract<M> {

  private static final int THREADS = 4;

  private final Role<M> role;
  private final String id;
  private final Map<String, String> parameters;

  ProviderContract(Role<M> role, String id, Map<String, String> parameters) {
    this.role = role;
    this.id = id;
    this.parameters = Map.copyOf(parameters);
  }

  /**
   * Returns where the provider is looked up. The default is discovery, which tests its registration
   * too.
   */
  protected Models models() {
    return Models.discover();
  }

  /** The provider is found, and says what it is. */
  @Test
  public void describesItself() {
    ModelInfo info = models().info(role, id);
    assertFalse(info.summary().isBlank(), "The summary is blank");
    assertFalse(info.citation().isBlank(), "The citation is blank");
  }

  /**
   * One model, asked in other orders on several threads at once, gives the same bits as one asked
   * alone.
   */
  @Test
  public void isSafeAcrossThreads() throws InterruptedException, ExecutionException {
    double[] alone =
        questions(newModel()).stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
    List<DoubleSupplier> shared = questions(newModel());
    List<Callable<double[]>> racers =
        IntStream.range(0, THREADS)
            .<Callable<double[]>>mapToObj(seed -> () -> shuffled(shared, seed))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<double[]> answers : pool.invokeAll(racers)) {
        assertArrayEquals(alone, answers.get(), "An answer depends on earlier or concurrent calls");
      }
    } finally {
      pool.shutdown();
    }
  }

  abstract List<DoubleSupplier> questions(M model);

  final M newModel() {
    return models().create(role, id, parameters).model();
  }

  private static double[] shuffled(List<DoubleSupplier> questions, int seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, questions.size()).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    double[] answers = new double[order.size()];
    order.forEach(i -> answers[i] = questions.get(i).getAsDouble());
    return answers;
  }
}
