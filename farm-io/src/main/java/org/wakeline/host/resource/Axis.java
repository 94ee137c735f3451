package org.wakeline.host.resource;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;

/** The coordinates of a grid along one direction, in m and in any order. */
public final class Axis implements Serializable {

  /** An axis along which nothing varies. */
  public static final Axis NONE = new Axis(new double[1]);

  private static final long serialVersionUID = 1L;

  private final double[] given;
  private final double[] sorted;

  /** The index among the given of each sorted coordinate. */
  private final int[] indices;

  /** Takes one or more distinct coordinates. */
  public Axis(double[] coordinates) {
    given = coordinates.clone();
    indices =
        IntStream.range(0, given.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> given[i]))
            .mapToInt(i -> i)
            .toArray();
    sorted = Arrays.stream(indices).mapToDouble(i -> given[i]).toArray();
    if (given.length == 0 || Arrays.stream(sorted).distinct().count() < given.length) {
      throw new BadInputException(
          "The coordinates of a grid must be one or more, and each must be there once.");
    }
  }

  /** Returns the number of coordinates. */
  public int size() {
    return given.length;
  }

  /** Returns a copy of the coordinates, as they were given. */
  public double[] coordinates() {
    return given.clone();
  }

  /** Returns the index of a coordinate as it was given, by its rank from the lowest. */
  int index(int rank) {
    return indices[rank];
  }

  /** Returns the rank of a value with a fraction, held at the ends. */
  double rank(double value) {
    int found = Arrays.binarySearch(sorted, value);
    int above = -found - 1;
    if (found >= 0 || above == 0 || above == size()) {
      return found >= 0 ? found : Math.max(0, above - 1);
    }
    return above - 1 + (value - sorted[above - 1]) / (sorted[above] - sorted[above - 1]);
  }

  /**
   * Tells whether a value lies on the axis, with some slack in m or in cells. A lone coordinate
   * holds everywhere.
   */
  boolean holds(double value, double metres, double cells) {
    int last = size() - 1;
    return last == 0
        || (value >= sorted[0] - metres - cells * (sorted[1] - sorted[0])
            && value <= sorted[last] + metres + cells * (sorted[last] - sorted[last - 1]));
  }

  String describe() {
    return Numbers.show(sorted[0], 10) + " to " + Numbers.show(sorted[size() - 1], 10);
  }
}
