package org.wakeline.host.series;

import java.io.Serializable;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeMap;

/**
 * The levels at which a series was measured. A floating lidar's height wavers, and is still one
 * level.
 */
public final class HeightLevels implements Serializable {
  private static final long serialVersionUID = 1L;

  /** In m. Heights this close are the same. */
  public static final double SAME_HEIGHT = 0.5;

  /** Each level's middle height, by its lowest. */
  private final TreeMap<Double, Double> byLowest = new TreeMap<>();

  /** Groups one or more heights, in m. */
  public HeightLevels(SortedSet<Double> heights) {
    List<Double> sorted = List.copyOf(heights);
    int lowest = 0;
    for (int next = 1; next <= sorted.size(); next++) {
      if (next == sorted.size() || sorted.get(next) - sorted.get(next - 1) > SAME_HEIGHT) {
        byLowest.put(sorted.get(lowest), sorted.get((lowest + next) / 2));
        lowest = next;
      }
    }
  }

  /** Returns the levels, from the ground up. */
  public List<Double> levels() {
    return List.copyOf(byLowest.values());
  }

  /** Returns the level to which a height belongs. */
  public double levelOf(double height) {
    return byLowest.floorEntry(Math.max(height, byLowest.firstKey())).getValue();
  }
}
