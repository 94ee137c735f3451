package org.wakeline.host.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.wakeline.host.plot.Markup;

/**
 * Fills the templates that lie beside this class. They escape every value unless they say
 * otherwise.
 */
final class Html {
  private static final Mustache.Compiler COMPILER = Mustache.compiler().withEscaper(Markup::escape);

  private Html() {}

  static String fill(String name, Map<String, Object> values) {
    return COMPILER.compile(resource(name + ".html")).execute(values);
  }

  /** Returns the text of a file that lies beside this class. */
  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
