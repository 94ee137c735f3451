package org.wakeline.tabulation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wakeline.api.SeparatedWake;

/** One model's disc means, as the products of one or more scales. */
public final class ProductTable implements SeparatedWake {

  private final SourceFactors[] parts;
  private final PlaceFactors places;
  private final ReachTable reach;
  private final int terms;

  ProductTable(List<SourceFactors> parts, PlaceFactors places, ReachTable reach) {
    this.parts = parts.toArray(new SourceFactors[0]);
    this.places = places;
    this.reach = reach;
    terms = places.nodes[0].length;
  }

  /** Reads what {@link #toBytes} gave. */
  public static ProductTable of(FieldKind kind, byte[] bytes) {
    FloatBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    List<SourceFactors> parts = new ArrayList<>();
    int terms = 0;
    for (Scale scale : kind.scales) {
      parts.add(new SourceFactors(scale, next(numbers, SourceGrid.NODES, scale.terms)));
      terms += scale.terms;
    }
    return new ProductTable(
        parts,
        new PlaceFactors(next(numbers, PlaceGrid.NODES, terms)),
        new ReachTable(next(numbers, 1, ReachTable.NODES)[0]));
  }

  /** Returns all of its numbers. */
  public byte[] toBytes() {
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Float.BYTES * (terms * (SourceGrid.NODES + PlaceGrid.NODES) + ReachTable.NODES));
    FloatBuffer numbers = bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    for (SourceFactors part : parts) {
      Arrays.stream(part.nodes).forEach(numbers::put);
    }
    Arrays.stream(places.nodes).forEach(numbers::put);
    numbers.put(reach.reaches);
    return bytes.array();
  }

  @Override
  public int terms() {
    return terms;
  }

  @Override
  public boolean coversIntensity(double totalIntensity) {
    return totalIntensity >= SourceGrid.LEAST_INTENSITY
        && totalIntensity <= SourceGrid.MOST_INTENSITY;
  }

  @Override
  public boolean coversDistance(double x) {
    return Tabulator.coversDistance(x);
  }

  @Override
  public double reach(double totalIntensity, double x) {
    return reach.at(totalIntensity, x);
  }

  @Override
  public void ofSources(Sources sources, float[] factors, int from, int stride) {
    // Roots and divisions have a loop of their own, in which they need not wait for each other.
    int count = sources.count();
    double[] found = new double[2 * count];
    for (int source = 0; source < count; source++) {
      found[2 * source] = SourceGrid.deficitOf(sources.thrustCoefficient(source));
      found[2 * source + 1] = SourceGrid.intensityPosition(sources.totalIntensity(source));
    }
    for (int source = 0; source < count; source++) {
      double deficit = found[2 * source];
      double byThrust = SourceGrid.thrustPosition(deficit);
      double byIntensity = found[2 * source + 1];
      int i = Math.min((int) byThrust, SourceGrid.THRUSTS - 2);
      int j = Math.min((int) byIntensity, SourceGrid.INTENSITIES - 2);
      int at = from + source * stride;
      for (SourceFactors part : parts) {
        part.blend(
            i * SourceGrid.INTENSITIES + j,
            (float) (byThrust - i),
            (float) (byIntensity - j),
            (float) part.scale.of(deficit, sources.speed(source), sources.ambientTke(source)),
            factors,
            at);
        at += part.scale.terms;
      }
    }
  }

  @Override
  public void ofPlace(double x, double offset, float[] factors, int from) {
    places.at(x, offset, factors, from);
  }

  private static float[][] next(FloatBuffer numbers, int rows, int length) {
    // One bulk read is much faster than many, before the code is compiled.
    float[] all = new float[rows * length];
    numbers.get(all);
    float[][] split = new float[rows][];
    for (int row = 0; row < rows; row++) {
      split[row] = Arrays.copyOfRange(all, row * length, (row + 1) * length);
    }
    return split;
  }
}
