package org.wakeline.du.numeric;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * The memory that some {@link BoundedCache}s may hold between them. Past it the oldest values go.
 */
public final class MemoryBudget {

  /** For every table of every model: two fifths of the heap, which leaves the host the rest. */
  public static final MemoryBudget SHARED =
      new MemoryBudget(Runtime.getRuntime().maxMemory() / 5 * 2);

  /** What it takes to compute a value again. */
  public enum Cost {
    /** It comes from a march. */
    HIGH,
    /** It is derived from other values, so it is dropped first. */
    LOW
  }

  /** The reference is weak, so that a model which is no longer used takes its tables with it. */
  private record Entry(WeakReference<BoundedCache<?>> cache, int index, long bytes) {}

  private final long limit;
  private final Queue<Entry> costly = new ArrayDeque<>();
  private final Queue<Entry> cheap = new ArrayDeque<>();
  private long costlyBytes;
  private long cheapBytes;

  /** Makes a budget of this many bytes. */
  public MemoryBudget(long limit) {
    this.limit = limit;
  }

  synchronized void charge(BoundedCache<?> cache, int index, long bytes, Cost cost) {
    Entry entry = new Entry(new WeakReference<>(cache), index, bytes);
    if (cost == Cost.HIGH) {
      costly.add(entry);
      costlyBytes += bytes;
    } else {
      cheap.add(entry);
      cheapBytes += bytes;
    }
    while (costlyBytes + cheapBytes > limit) {
      // Queries read the derived values, so those keep half of the room.
      if (cheapBytes > limit / 2) {
        cheapBytes -= drop(cheap.remove());
      } else {
        costlyBytes -= drop(costly.remove());
      }
    }
  }

  private static long drop(Entry entry) {
    BoundedCache<?> cache = entry.cache().get();
    if (cache != null) {
      cache.drop(entry.index());
    }
    return entry.bytes();
  }
}
