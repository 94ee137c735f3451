package org.wakeline.host.netcdf;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.wakeline.api.BadInputException;

/**
 * Reads the variables of classic NetCDF: CDF-1, CDF-2 with 64-bit offsets, and CDF-5 with 64-bit
 * sizes too.
 */
final class ClassicFile {

  /** The types in the order of their codes, from 1. */
  private enum Type {
    BYTE(1),
    CHAR(1),
    SHORT(2),
    INT(4),
    FLOAT(4),
    DOUBLE(8),
    UNSIGNED_BYTE(1),
    UNSIGNED_SHORT(2),
    UNSIGNED_INT(4),
    LONG(8),
    UNSIGNED_LONG(8);

    final int bytes;

    Type(int bytes) {
      this.bytes = bytes;
    }
  }

  /**
   * What the header says of a variable.
   *
   * @param name its name
   * @param dims the numbers of its dimensions
   * @param attributes by name
   * @param type of its values
   * @param start the offset of its first value
   */
  private record Entry(
      String name, List<Integer> dims, Map<String, Object> attributes, Type type, long start) {}

  private final ByteBuffer bytes;
  private final int version;
  private final long records;
  private final List<String> dimensionNames = new ArrayList<>();

  /** The one dimension along which the file may grow has the length 0. */
  private final List<Integer> lengths = new ArrayList<>();

  private final List<Entry> entries = new ArrayList<>();

  private ClassicFile(ByteBuffer bytes) {
    this.bytes = bytes;
    version = bytes.position(3).get();
    if (version != 1 && version != 2 && version != 5) {
      throw new IllegalArgumentException("version " + version);
    }
    records = version == 5 ? bytes.getLong() : bytes.getInt();
    for (int left = listLength(); left > 0; left--) {
      dimensionNames.add(name());
      lengths.add(size());
    }
    attributes();
    for (int left = listLength(); left > 0; left--) {
      String name = name();
      List<Integer> dims = new ArrayList<>();
      for (int rank = size(); rank > 0; rank--) {
        dims.add(size());
      }
      Map<String, Object> attributes = attributes();
      Type type = type();
      // The stated size is padded, and overflows for large variables.
      bytes.position(bytes.position() + (version == 5 ? 8 : 4));
      entries.add(
          new Entry(name, dims, attributes, type, version == 1 ? bytes.getInt() : bytes.getLong()));
    }
  }

  /** The listener is told each variable's name and size before it is read. */
  static List<Variable> read(Path path, Optional<byte[]> held, ObjLongConsumer<String> sizes)
      throws IOException {
    try {
      ClassicFile file =
          new ClassicFile(held.isPresent() ? ByteBuffer.wrap(held.get()) : mapped(path));
      file.entries.forEach(entry -> sizes.accept(entry.name(), count(file.shape(entry))));
      return file.entries.stream().map(file::variable).toList();
    } catch (BadInputException e) {
      throw e;
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw new BadInputException(
          path + ": this NetCDF file is damaged or cut short. Download it again.", e);
    }
  }

  private static ByteBuffer mapped(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }

  private Variable variable(Entry entry) {
    List<Integer> shape = shape(entry);
    List<String> dims = entry.dims().stream().map(dimensionNames::get).toList();
    int count = (int) count(shape);
    int slab = grows(entry) ? (int) count(shape.subList(1, shape.size())) : count;
    if ((long) count * entry.type().bytes > bytes.limit()) {
      throw new BufferUnderflowException();
    }
    long recordBytes = recordBytes();
    Object data =
        values(
            entry.type(),
            count,
            i ->
                Math.toIntExact(
                    entry.start()
                        + i / slab * recordBytes
                        + (long) (i % slab) * entry.type().bytes));
    if (data instanceof byte[] letters) {
      // The last dimension of a text is its letters.
      int outer = Math.max(0, shape.size() - 1);
      int width = Math.max(1, shape.isEmpty() ? 1 : shape.get(outer));
      return new Variable(
          entry.name(),
          dims.subList(0, outer),
          shape.subList(0, outer),
          entry.attributes(),
          IntStream.range(0, count / width)
              .mapToObj(i -> text(Arrays.copyOfRange(letters, i * width, (i + 1) * width)))
              .toArray(String[]::new),
          0);
    }
    return new Variable(
        entry.name(),
        dims,
        shape,
        entry.attributes(),
        data,
        entry.type() == Type.FLOAT || entry.type() == Type.DOUBLE ? 0 : 8 * entry.type().bytes);
  }

  private boolean grows(Entry entry) {
    return !entry.dims().isEmpty() && lengths.get(entry.dims().get(0)) == 0;
  }

  private List<Integer> shape(Entry entry) {
    return entry.dims().stream()
        .map(lengths::get)
        .map(length -> length == 0 ? Math.toIntExact(records) : length)
        .toList();
  }

  /**
   * Each record holds a slab of every variable that grows. Slabs are padded to four bytes, unless
   * there is only one.
   */
  private long recordBytes() {
    long[] slabs =
        entries.stream()
            .filter(this::grows)
            .mapToLong(
                entry -> count(shape(entry).subList(1, entry.dims().size())) * entry.type().bytes)
            .toArray();
    return slabs.length == 1 ? slabs[0] : Arrays.stream(slabs).map(ClassicFile::padded).sum();
  }

  private Object values(Type type, int count, IntUnaryOperator offset) {
    if (type == Type.CHAR) {
      byte[] letters = new byte[count];
      IntStream.range(0, count).forEach(i -> letters[i] = bytes.get(offset.applyAsInt(i)));
      return letters;
    }
    if (type == Type.FLOAT || type.bytes < 4) {
      float[] numbers = new float[count];
      IntStream.range(0, count)
          .forEach(i -> numbers[i] = (float) number(type, offset.applyAsInt(i)));
      return numbers;
    }
    double[] numbers = new double[count];
    Arrays.setAll(numbers, i -> number(type, offset.applyAsInt(i)));
    return numbers;
  }

  private double number(Type type, int offset) {
    return switch (type) {
      case BYTE, CHAR -> bytes.get(offset);
      case UNSIGNED_BYTE -> Byte.toUnsignedInt(bytes.get(offset));
      case SHORT -> bytes.getShort(offset);
      case UNSIGNED_SHORT -> Short.toUnsignedInt(bytes.getShort(offset));
      case INT -> bytes.getInt(offset);
      case UNSIGNED_INT -> (double) Integer.toUnsignedLong(bytes.getInt(offset));
      case LONG, UNSIGNED_LONG -> (double) bytes.getLong(offset);
      case FLOAT -> bytes.getFloat(offset);
      case DOUBLE -> bytes.getDouble(offset);
    };
  }

  private Map<String, Object> attributes() {
    Map<String, Object> attributes = new HashMap<>();
    for (int left = listLength(); left > 0; left--) {
      String name = name();
      Object value = next(type());
      attributes.put(name, value instanceof byte[] letters ? text(letters) : value);
    }
    return attributes;
  }

  /** Reads a count, that many values, and their padding. */
  private Object next(Type type) {
    int count = size();
    int start = bytes.position();
    bytes.position(Math.toIntExact(start + padded((long) count * type.bytes)));
    return values(type, count, i -> start + i * type.bytes);
  }

  private String name() {
    return text((byte[]) next(Type.CHAR));
  }

  private Type type() {
    return Type.values()[bytes.getInt() - 1];
  }

  /** A list starts with a tag for its kind, which its place already shows. */
  private int listLength() {
    bytes.getInt();
    return size();
  }

  private int size() {
    int size = version == 5 ? Math.toIntExact(bytes.getLong()) : bytes.getInt();
    if (size < 0) {
      throw new IllegalArgumentException("a negative size");
    }
    return size;
  }

  private static long count(List<Integer> shape) {
    return shape.stream().mapToLong(length -> length).reduce(1, Math::multiplyExact);
  }

  private static long padded(long length) {
    return (length + 3) / 4 * 4;
  }

  private static String text(byte[] letters) {
    return new String(letters, StandardCharsets.UTF_8).replace("\0", "");
  }
}
