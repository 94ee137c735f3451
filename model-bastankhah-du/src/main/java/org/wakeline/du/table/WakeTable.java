package org.wakeline.du.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wakeline.du.numeric.BoundedCache;
import org.wakeline.du.numeric.MemoryBudget;
import org.wakeline.du.parts.MeanTke;

/**
 * One or more quantities at nodes of thrust and intensity. The nodes are fixed and each is marched
 * on its own at first use, so no answer depends on what was asked before.
 */
public final class WakeTable {
  private final Similarity similarity;
  private final Nodes nodes;
  private final int quantities;

  // All of these are derived from the nodes, as far as they are asked for.
  private final BoundedCache<float[]> reaches;
  private final BoundedCache<float[]> peaks;
  private final BoundedCache<float[]> points;
  private final BoundedCache<float[]> discs;

  /**
   * The numbers of intervals along a table's two axes. Nodes are numbered with the intensity
   * running fastest.
   */
  public record Nodes(int thrustIntervals, int intensityIntervals) {
    /** Returns how many there are. */
    public int count() {
      return (thrustIntervals + 1) * (intensityIntervals + 1);
    }

    /** Returns a node's position along the thrust axis. */
    public int thrustPosition(int node) {
      return node / (intensityIntervals + 1);
    }

    /** Returns a node's position along the intensity axis. */
    public int intensityPosition(int node) {
      return node % (intensityIntervals + 1);
    }

    private int at(int thrustPosition, int intensityPosition) {
      return thrustPosition * (intensityIntervals + 1) + intensityPosition;
    }
  }

  /** Makes an empty table, with a march that gives one node for each quantity. */
  public WakeTable(
      Similarity similarity, Nodes nodes, int quantities, IntFunction<List<TableNode>> march) {
    this.similarity = similarity;
    this.nodes = nodes;
    this.quantities = quantities;
    int count = nodes.count();
    BoundedCache<List<TableNode>> marched =
        new BoundedCache<>(
            count,
            MemoryBudget.SHARED,
            MemoryBudget.Cost.HIGH,
            node -> quantities * node.get(0).bytes(),
            march);
    reaches =
        BoundedCache.ofDerived(
            count * quantities,
            index ->
                largest(
                    corners(index / quantities)
                        .mapToObj(node -> marched.get(node).get(index % quantities).reaches())
                        .toList()));
    peaks = blocks(count, (node, quantity) -> marched.get(node).get(quantity).peaks());
    points = blocks(count, (node, quantity) -> marched.get(node).get(quantity).points());
    BoundedCache<float[]> discSheets =
        BoundedCache.ofDerived(
            count * DiscSheet.SIZES * quantities,
            index -> {
              int sizeAndNode = index / quantities;
              return DiscSheet.of(
                  marched.get(sizeAndNode % count).get(index % quantities),
                  DiscSheet.radius(sizeAndNode / count));
            });
    discs =
        blocks(
            count * DiscSheet.SIZES,
            (node, quantity) -> discSheets.get(node * quantities + quantity));
  }

  /**
   * Returns one quantity of the wake at a position along each axis, counted in intervals from the
   * first node.
   */
  public MeanTke field(
      int quantity, double thrustPosition, double intensityPosition, Similarity.Scales scales) {
    int i = Math.min((int) thrustPosition, nodes.thrustIntervals() - 1);
    int j = Math.min((int) intensityPosition, nodes.intensityIntervals() - 1);
    return new TabulatedField(
        this, quantity, nodes.at(i, j), thrustPosition - i, intensityPosition - j, scales);
  }

  Similarity similarity() {
    return similarity;
  }

  /** Returns how many values a block holds for one place. */
  int valuesAPlace() {
    return CornerBlock.CORNERS * quantities;
  }

  float[] peaks(int block) {
    return peaks.get(block);
  }

  float[] points(int block) {
    return points.get(block);
  }

  float[] discs(int block, int size) {
    return discs.get(size * nodes.count() + block);
  }

  float[] reaches(int block, int quantity) {
    return reaches.get(block * quantities + quantity);
  }

  private BoundedCache<float[]> blocks(int size, BiFunction<Integer, Integer, float[]> sheet) {
    return BoundedCache.ofDerived(
        size,
        block -> {
          List<float[]> sheets = new ArrayList<>();
          for (int quantity = 0; quantity < quantities; quantity++) {
            for (int node : corners(block).toArray()) {
              sheets.add(sheet.apply(node, quantity));
            }
          }
          return CornerBlock.interleave(sheets);
        });
  }

  /** A block has the number of its first corner. */
  private IntStream corners(int block) {
    int heavier = block + nodes.at(1, 0);
    return IntStream.of(block, block + 1, heavier, heavier + 1);
  }

  private static float[] largest(List<float[]> corners) {
    float[] largest = new float[corners.get(0).length];
    for (float[] corner : corners) {
      for (int row = 0; row < largest.length; row++) {
        largest[row] = Math.max(largest[row], corner[row]);
      }
    }
    return largest;
  }
}
