package org.wakeline.host.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wakeline.api.ModelInstance;

/**
 * A JSON object that keeps its order. Values are text, numbers, arrays of numbers, maps, lists and
 * objects.
 */
public final class Json {

  private final Map<String, Object> entries = new LinkedHashMap<>();

  /** Adds a value. */
  public Json put(String key, Object value) {
    entries.put(key, value);
    return this;
  }

  /** Adds all of another object's values. */
  public Json putAll(Json other) {
    entries.putAll(other.entries);
    return this;
  }

  /**
   * Returns a list whose items are made as they are written, so that a long one takes no memory.
   */
  public static Iterable<Json> list(int size, IntFunction<Json> item) {
    return () -> IntStream.range(0, size).mapToObj(item).iterator();
  }

  /** Returns the record of a model: its id, parameters, citation and jar. */
  public static Json of(ModelInstance<?> model) {
    return new Json()
        .put("id", model.info().id())
        .put("parameters", model.parameters())
        .put("citation", model.info().citation())
        .put("jar", model.origin());
  }

  /** Writes the object and a line end, and leaves the writer open. */
  public void writeTo(Writer writer) throws IOException {
    try (JsonGenerator out =
        new JsonFactory()
            .createGenerator(writer)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(out, entries);
      out.writeRaw('\n');
    }
  }

  /** Returns the object on one line, in a form that no name can end a script element with. */
  String inHtml() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      write(out, entries);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Json json) {
      write(out, json.entries);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      out.writeArray(numbers, 0, numbers.length);
    } else {
      out.writeObject(value);
    }
  }
}
