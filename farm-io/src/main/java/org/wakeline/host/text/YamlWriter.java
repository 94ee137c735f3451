package org.wakeline.host.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;
import org.wakeline.host.internal.Numbers;

/**
 * Streams values to SnakeYAML's emitter, so that a long series needs no tree. They are text,
 * numbers, arrays, maps, lists and nodes.
 */
public final class YamlWriter {
  private static final DumpSettings SETTINGS = DumpSettings.builder().setWidth(100).build();

  private final Emitter emitter;

  /** Writes to a writer, and leaves it open. */
  public YamlWriter(Writer out) {
    emitter =
        new Emitter(
            SETTINGS,
            new StreamDataWriter() {
              @Override
              public void write(String text) {
                write(text, 0, text.length());
              }

              @Override
              public void write(String text, int from, int length) {
                try {
                  out.write(text, from, length);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              }
            });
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
    try {
      emitter.emit(new StreamStartEvent());
      emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
      value(document);
      emitter.emit(new DocumentEndEvent(false));
      emitter.emit(new StreamEndEvent());
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private void value(Object given) {
    Object value = plain(given);
    if (value instanceof Map<?, ?> map) {
      emitter.emit(
          new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
      map.forEach(
          (key, entry) -> {
            scalar(key.toString(), !key.toString().matches("\\w+"));
            value(entry);
          });
      emitter.emit(new MappingEndEvent());
    } else if (value instanceof Iterable<?> items) {
      Iterator<?> peek = items.iterator();
      Object first = peek.hasNext() ? plain(peek.next()) : "";
      FlowStyle style =
          first instanceof Map || first instanceof Iterable || isSentence(first)
              ? FlowStyle.BLOCK
              : FlowStyle.FLOW;
      emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
      items.forEach(this::value);
      emitter.emit(new SequenceEndEvent());
    } else if (value instanceof Double number && number.isNaN()) {
      scalar(".nan", false);
    } else if (value instanceof Double number) {
      // A point keeps an exponent readable as a number in YAML 1.1 too.
      String text = Numbers.exact(number);
      scalar(text.indexOf('.') < 0 ? text.replace("e", ".0e") : text, false);
    } else {
      scalar(value.toString(), !(value instanceof Number || value instanceof Boolean));
    }
  }

  private void scalar(String text, boolean quoted) {
    emitter.emit(
        new ScalarEvent(
            Optional.empty(),
            Optional.empty(),
            new ImplicitTuple(true, true),
            text,
            !quoted
                ? ScalarStyle.PLAIN
                : isSentence(text) ? ScalarStyle.FOLDED : ScalarStyle.DOUBLE_QUOTED));
  }

  /** Long prose is easier to read as a block. */
  private static boolean isSentence(Object value) {
    return value instanceof String text && text.length() > 80 && text.endsWith(".");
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
    if (node.text().matches("(?i)true|false")) {
      return node.flag();
    }
    return Double.isNaN(Numbers.parse(node.text())) ? node.text() : (Object) node.number();
  }
}
