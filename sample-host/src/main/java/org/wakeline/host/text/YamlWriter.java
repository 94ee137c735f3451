package org.wakeline.host.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Streams YAML, so that a long series needs no tree. Values are text, numbers, arrays, maps, lists
 * and nodes.
 */
public final class YamlWriter {

  private static final int ITEMS_A_LINE = 10;

  private final Writer out;

  /** Writes to a writer, and leaves it open. */
  public YamlWriter(Writer out) {
    this.out = out;
  }

  /** Returns a map that keeps its order, from keys and values in turn. */
  public static Map<Object, Object> map(Object... keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  /** Writes a document. */
  public void write(Map<?, ?> document) throws IOException {
    block(document, "");
  }

  private void block(Map<?, ?> map, String indent) throws IOException {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = entry.getKey().toString();
      out.write(indent + (key.matches("\\w+") ? key : scalar(key)) + ":");
      value(entry.getValue(), indent + "  ");
    }
  }

  private void value(Object given, String indent) throws IOException {
    Object value = plain(given);
    if (value instanceof Map<?, ?> map) {
      out.write(map.isEmpty() ? " {}\n" : "\n");
      block(map, indent);
    } else if (value instanceof Iterable<?> items) {
      list(items, indent);
    } else {
      out.write(" " + scalar(value) + "\n");
    }
  }

  private void list(Iterable<?> items, String indent) throws IOException {
    Object first = items.iterator().hasNext() ? plain(items.iterator().next()) : "";
    if (first instanceof Map || first instanceof Iterable) {
      out.write("\n");
      for (Object item : items) {
        out.write(indent + "-");
        value(item, indent + "  ");
      }
      return;
    }
    int count = 0;
    out.write(" [");
    for (Object item : items) {
      out.write(
          (count == 0 ? "" : count % ITEMS_A_LINE == 0 ? ",\n" + indent + "  " : ", ")
              + scalar(plain(item)));
      count++;
    }
    out.write("]\n");
  }

  private static Object plain(Object value) {
    if (value instanceof double[] numbers) {
      return (Iterable<Double>) () -> Arrays.stream(numbers).iterator();
    }
    if (!(value instanceof Node node)) {
      return value;
    }
    if (node.isMap() || node.isList()) {
      return node.isMap() ? node.entries() : node.items();
    }
    return node.text().matches("(?i)true|false")
        ? (Object) node.flag()
        : Double.isNaN(Numbers.parse(node.text())) ? node.text() : (Object) node.number();
  }

  private static String scalar(Object value) {
    if (value instanceof Double number) {
      // A point keeps an exponent readable as a number in YAML 1.1 too.
      return Numbers.exact(number).replaceFirst("^(-?\\d)e", "$1.0e");
    }
    return value instanceof Number || value instanceof Boolean
        ? value.toString()
        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value.toString())) + '"';
  }
}
