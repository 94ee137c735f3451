package org.wakeline.du.separated;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wakeline.api.SeparatedWake;
import org.wakeline.du.deficit.Thrust;

/** One model's disc means, as the products of one or more scales. */
final class ProductTable implements SeparatedWake {

  private final Factors[] parts;
  private final ReachTable reach;
  private final int terms;

  ProductTable(List<Factors> parts, ReachTable reach) {
    this.parts = parts.toArray(new Factors[0]);
    this.reach = reach;
    terms = parts.stream().mapToInt(part -> part.scale.terms).sum();
  }

  /** Reads what {@link #toBytes} gave. */
  static ProductTable of(List<Scale> scales, byte[] bytes) {
    FloatBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    List<Factors> parts = new ArrayList<>();
    for (Scale scale : scales) {
      parts.add(
          new Factors(
              scale,
              nextNodes(numbers, SourceGrid.NODES, scale),
              nextNodes(numbers, PlaceGrid.NODES, scale)));
    }
    return new ProductTable(parts, new ReachTable(next(numbers, ReachTable.NODES)));
  }

  byte[] toBytes() {
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Float.BYTES * (terms * (SourceGrid.NODES + PlaceGrid.NODES) + ReachTable.NODES));
    FloatBuffer numbers = bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    for (Factors part : parts) {
      Arrays.stream(part.ofSources).forEach(numbers::put);
      Arrays.stream(part.ofPlaces).forEach(numbers::put);
    }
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
    return x >= PlaceGrid.NEAREST && x <= PlaceGrid.FARTHEST;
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
      found[2 * source] = Thrust.deficit(Thrust.limited(sources.thrustCoefficient(source)));
      found[2 * source + 1] = SourceGrid.intensityPosition(sources.totalIntensity(source));
    }
    for (int source = 0; source < count; source++) {
      double deficit = found[2 * source];
      double byThrust = SourceGrid.thrustPosition(deficit);
      double byIntensity = found[2 * source + 1];
      int i = Math.min((int) byThrust, SourceGrid.THRUSTS - 2);
      int j = Math.min((int) byIntensity, SourceGrid.INTENSITIES - 2);
      int at = from + source * stride;
      for (Factors part : parts) {
        part.ofSource(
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
    double row = PlaceGrid.row(x);
    double column = PlaceGrid.column(x, offset);
    int i = (int) (row + 0.5);
    int j = (int) (column + 0.5);
    int at = from;
    for (Factors part : parts) {
      part.ofPlace(i * PlaceGrid.COLUMNS + j, (float) (row - i), (float) (column - j), factors, at);
      at += part.scale.terms;
    }
  }

  private static float[] next(FloatBuffer numbers, int count) {
    float[] values = new float[count];
    numbers.get(values);
    return values;
  }

  private static float[][] nextNodes(FloatBuffer numbers, int count, Scale scale) {
    float[] all = next(numbers, count * scale.terms);
    float[][] nodes = new float[count][];
    for (int node = 0; node < count; node++) {
      nodes[node] = Arrays.copyOfRange(all, node * scale.terms, (node + 1) * scale.terms);
    }
    return nodes;
  }
}
