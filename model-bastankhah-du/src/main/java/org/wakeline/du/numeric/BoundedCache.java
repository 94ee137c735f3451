package org.wakeline.du.numeric;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Values by dense index, computed at first use and dropped past a {@link MemoryBudget}. A read
 * takes no lock and allocates nothing, which a map with boxed keys could not promise. Two threads
 * may compute the same value, so the function must be pure.
 */
public final class BoundedCache<V> {

  private final AtomicReferenceArray<@Nullable V> slots;
  private final MemoryBudget budget;
  private final MemoryBudget.Cost cost;
  private final ToLongFunction<V> bytesOf;
  private final IntFunction<V> compute;

  /** Makes an empty cache for the indices below {@code size}. */
  public BoundedCache(
      int size,
      MemoryBudget budget,
      MemoryBudget.Cost cost,
      ToLongFunction<V> bytesOf,
      IntFunction<V> compute) {
    this.slots = new AtomicReferenceArray<>(size);
    this.budget = budget;
    this.cost = cost;
    this.bytesOf = bytesOf;
    this.compute = compute;
  }

  /** Makes a cache of arrays that are quick to compute again, within the shared budget. */
  public static BoundedCache<float[]> ofDerived(int size, IntFunction<float[]> compute) {
    return new BoundedCache<>(
        size, MemoryBudget.SHARED, MemoryBudget.Cost.LOW, values -> 4L * values.length, compute);
  }

  /** Returns the value at an index. */
  public V get(int index) {
    V value = slots.get(index);
    return value != null ? value : keep(index, compute.apply(index));
  }

  void drop(int index) {
    slots.set(index, null);
  }

  private V keep(int index, V value) {
    if (slots.compareAndSet(index, null, value)) {
      budget.charge(this, index, bytesOf.applyAsLong(value), cost);
    }
    return value;
  }
}
