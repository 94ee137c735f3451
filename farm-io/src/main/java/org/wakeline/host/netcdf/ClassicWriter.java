package org.wakeline.host.netcdf;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes classic NetCDF with 64-bit offsets, one record after another, so that no result has to be
 * held in memory. Every reader of NetCDF opens that form.
 */
public final class ClassicWriter {

  // The tags and the types of the format.
  private static final int DIMENSIONS = 10;
  private static final int VARIABLES = 11;
  private static final int ATTRIBUTES = 12;
  private static final int CHAR = 2;
  private static final int INT = 4;
  private static final int DOUBLE = 6;

  /**
   * One variable.
   *
   * @param bytes of its data, or of one record's, with the padding
   */
  private record Entry(
      String name, List<String> dims, int type, Map<String, String> attributes, long bytes) {}

  private final DataOutputStream out;
  private final String recordDimension;
  private final Map<String, Integer> lengths = new LinkedHashMap<>();
  private final List<Entry> fixed = new ArrayList<>();
  private final List<Entry> inRecords = new ArrayList<>();
  private final ByteArrayOutputStream fixedData = new ByteArrayOutputStream();

  /** Takes the name of the dimension that the records follow. */
  public ClassicWriter(OutputStream out, String recordDimension) {
    this.out = new DataOutputStream(new BufferedOutputStream(out));
    this.recordDimension = recordDimension;
    lengths.put(recordDimension, 0);
  }

  /** Adds a dimension, with its coordinates. */
  public void axis(String name, String units, double[] values) throws IOException {
    lengths.put(name, values.length);
    fixed.add(entry(name, List.of(name), DOUBLE, Map.of("units", units)));
    fixedData.write(bytesOf(values));
  }

  /** Adds a dimension whose coordinates count from 0. */
  public void numbering(String name, int count) throws IOException {
    lengths.put(name, count);
    fixed.add(entry(name, List.of(name), INT, Map.of()));
    ByteBuffer numbers = ByteBuffer.allocate(Integer.BYTES * count);
    IntStream.range(0, count).forEach(numbers::putInt);
    fixedData.write(numbers.array());
  }

  /** Adds a variable of numbers, which has these dimensions in each record. */
  public void numbers(String name, Map<String, String> attributes, String... dims) {
    inRecords.add(
        entry(
            name,
            Stream.concat(Stream.of(recordDimension), Stream.of(dims)).toList(),
            DOUBLE,
            attributes));
  }

  /** Adds a variable that has a text of up to some bytes in each record. */
  public void texts(String name, int length) {
    lengths.put(name + "_characters", length);
    inRecords.add(
        entry(
            name,
            List.of(recordDimension, name + "_characters"),
            CHAR,
            Map.of("_Encoding", "utf-8")));
  }

  /** Ends the declarations. Each record must then give every variable, in their order. */
  public void begin(int records, Map<String, String> attributes) throws IOException {
    out.write(header(records, attributes, header(records, attributes, 0).length));
    fixedData.writeTo(out);
  }

  /** Writes the next variable's numbers. */
  public void write(double... values) throws IOException {
    out.write(bytesOf(values));
  }

  /** Writes the next variable's text, which has this length. */
  public void write(String text, int length) throws IOException {
    out.write(Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), (int) padded(length)));
  }

  /** Writes what is still buffered. The stream stays open. */
  public void end() throws IOException {
    out.flush();
  }

  private Entry entry(String name, List<String> dims, int type, Map<String, String> attributes) {
    long bytes = type == DOUBLE ? Double.BYTES : type == INT ? Integer.BYTES : 1;
    for (String dim : dims) {
      bytes *= Math.max(1, Objects.requireNonNull(lengths.get(dim)));
    }
    return new Entry(name, dims, type, attributes, padded(bytes));
  }

  private byte[] header(int records, Map<String, String> attributes, long start)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream header = new DataOutputStream(bytes);
    header.write(new byte[] {'C', 'D', 'F', 2});
    header.writeInt(records);
    list(header, DIMENSIONS, lengths.size());
    for (Map.Entry<String, Integer> dimension : lengths.entrySet()) {
      text(header, dimension.getKey());
      header.writeInt(dimension.getValue());
    }
    attributes(header, attributes);
    list(header, VARIABLES, fixed.size() + inRecords.size());
    long offset = start;
    for (Entry entry : Stream.concat(fixed.stream(), inRecords.stream()).toList()) {
      text(header, entry.name());
      header.writeInt(entry.dims().size());
      for (String dim : entry.dims()) {
        header.writeInt(List.copyOf(lengths.keySet()).indexOf(dim));
      }
      attributes(header, entry.attributes());
      header.writeInt(entry.type());
      header.writeInt(Math.toIntExact(entry.bytes()));
      header.writeLong(offset);
      offset += entry.bytes();
    }
    return bytes.toByteArray();
  }

  private static void attributes(DataOutputStream header, Map<String, String> attributes)
      throws IOException {
    list(header, ATTRIBUTES, attributes.size());
    for (Map.Entry<String, String> attribute : new TreeMap<>(attributes).entrySet()) {
      text(header, attribute.getKey());
      header.writeInt(CHAR);
      text(header, attribute.getValue());
    }
  }

  private static void list(DataOutputStream header, int tag, int count) throws IOException {
    header.writeInt(count == 0 ? 0 : tag);
    header.writeInt(count);
  }

  private static void text(DataOutputStream header, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    header.writeInt(bytes.length);
    header.write(Arrays.copyOf(bytes, (int) padded(bytes.length)));
  }

  private static long padded(long bytes) {
    return (bytes + 3) / 4 * 4;
  }

  private static byte[] bytesOf(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    return bytes.array();
  }
}
