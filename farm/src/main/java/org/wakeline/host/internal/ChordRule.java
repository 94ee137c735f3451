package org.wakeline.host.internal;

import java.util.Arrays;

/**
 * The horizontal chords by which a mean over the unit disc is taken. This is the Gauss-Chebyshev
 * rule of the second kind.
 */
public final class ChordRule {
  private final double[] heights;
  private final double[] halfLengths;

  /** Makes a rule that is exact for polynomials in the height of less than twice this degree. */
  public ChordRule(int chords) {
    heights = new double[chords];
    halfLengths = new double[chords];
    Arrays.setAll(heights, chord -> Math.cos(Math.PI * (chord + 1) / (chords + 1)));
    Arrays.setAll(halfLengths, chord -> Math.sin(Math.PI * (chord + 1) / (chords + 1)));
  }

  /** Returns the number of chords. */
  public int size() {
    return heights.length;
  }

  /** Returns how far a chord lies above the centre. */
  public double height(int chord) {
    return heights[chord];
  }

  /** Returns half of a chord's length. */
  public double halfLength(int chord) {
    return halfLengths[chord];
  }

  /** Returns the share of a chord's own mean in that of the disc. */
  public double weight(int chord) {
    return 2 * halfLengths[chord] * halfLengths[chord] / (size() + 1);
  }
}
