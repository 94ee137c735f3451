package org.wakeline.du.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
  private final MemoryBudget budget = new MemoryBudget(40);
  private final List<String> computed = new ArrayList<>();

  @Test
  void cachesOfSeveralModelsShareOneLimit() {
    BoundedCache<String> first = cache("first", MemoryBudget.Cost.HIGH);
    BoundedCache<String> second = cache("second", MemoryBudget.Cost.HIGH);
    IntStream.range(0, 3).forEach(first::get);
    IntStream.range(0, 2).forEach(second::get);
    computed.clear();

    first.get(1);
    second.get(0);
    first.get(0);
    assertThat(computed).containsExactly("first 0");
  }

  @Test
  void derivedValuesGoBeforeMarchedOnes() {
    BoundedCache<String> marched = cache("marched", MemoryBudget.Cost.HIGH);
    marched.get(0);
    IntStream.range(0, 9).forEach(cache("derived", MemoryBudget.Cost.LOW)::get);
    marched.get(0);
    assertThat(computed).containsOnlyOnce("marched 0");
  }

  private BoundedCache<String> cache(String name, MemoryBudget.Cost cost) {
    return new BoundedCache<>(
        10,
        budget,
        cost,
        value -> 10,
        index -> {
          computed.add(name + " " + index);
          return name;
        });
  }
}
