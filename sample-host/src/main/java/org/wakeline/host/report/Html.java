package org.wakeline.host.report;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Fills the templates that lie beside this class. They escape every value unless they say
 * otherwise.
 */
final class Html {
  private static final Mustache.Compiler COMPILER =
      Mustache.compiler()
          .withLoader(name -> new StringReader(template(name)))
          .withEscaper(
              Escapers.simple(
                  new String[][] {
                    {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}
                  }));

  private Html() {}

  static void write(String name, Map<String, Object> values, Writer out) throws IOException {
    try {
      COMPILER.compile(template(name)).execute(values, out);
    } catch (MustacheException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
  }

  /**
   * Returns the values of the template {@code table}, from rows of which the first is the header.
   */
  static Map<String, Object> table(String style, List<List<String>> rows) {
    return Map.of("style", style, "header", rows.get(0), "rows", rows.subList(1, rows.size()));
  }

  /** Returns the text of a file that lies beside this class. */
  static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String template(String name) throws IOException {
    return resource(name + ".html");
  }
}
