package org.wakeline.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;

/**
 * Turns values into bytes for the journey, since a cluster may use Kryo, which cannot take records.
 */
final class Packed {

  private Packed() {}

  static byte[] pack(Serializable value) {
    return SerializationUtils.serialize(value);
  }

  static <T> T unpack(byte[] bytes, Class<T> type) {
    return type.cast(SerializationUtils.deserialize(bytes));
  }

  static <T> List<T> unpackAll(List<byte[]> parts, Class<T> type) {
    return parts.stream().map(bytes -> unpack(bytes, type)).toList();
  }
}
