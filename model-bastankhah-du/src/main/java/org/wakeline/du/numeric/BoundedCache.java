package org.wakeline.du.numeric;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Values by dense index, computed at first use and dropped, oldest first, past a memory budget. A
 * read takes no lock and allocates nothing, which a map with boxed keys could not promise. Two
 * threads may compute the same value, so the function must be pure.
 */
public final class BoundedCache<V> {

  private record Kept(int index, long bytes) {}

  private final AtomicReferenceArray<@Nullable V> slots;
  private final IntFunction<V> compute;
  private final ToLongFunction<V> bytesOf;
  private final long budget;
  private final Queue<Kept> oldestFirst = new ArrayDeque<>();
  private long bytes;

  /** Makes an empty cache for the indices below {@code size}. */
  public BoundedCache(
      int size, long budgetBytes, ToLongFunction<V> bytesOf, IntFunction<V> compute) {
    this.slots = new AtomicReferenceArray<>(size);
    this.budget = budgetBytes;
    this.bytesOf = bytesOf;
    this.compute = compute;
  }

  /** Returns the value at an index. */
  public V get(int index) {
    V value = slots.get(index);
    return value != null ? value : keep(index, compute.apply(index));
  }

  private synchronized V keep(int index, V value) {
    if (slots.compareAndSet(index, null, value)) {
      Kept kept = new Kept(index, bytesOf.applyAsLong(value));
      oldestFirst.add(kept);
      bytes += kept.bytes();
      while (bytes > budget) {
        Kept dropped = oldestFirst.remove();
        slots.set(dropped.index(), null);
        bytes -= dropped.bytes();
      }
    }
    return value;
  }
}
