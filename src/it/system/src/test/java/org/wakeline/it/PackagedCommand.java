package org.wakeline.it;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs the packaged command in this process, which saves the start of Java each time. It has a
 * class loader of its own, since the tests' class path holds plug-ins that users do not have.
 */
final class PackagedCommand {
  private static final ClassLoader JARS = jars();

  private PackagedCommand() {}

  static Program run(List<String> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(JARS);
    try {
      Object exit =
          JARS.loadClass("org.wakeline.host.cli.Wakeline")
              .getMethod(
                  "run", Optional.class, PrintWriter.class, PrintWriter.class, String[].class)
              .invoke(
                  null,
                  Optional.empty(),
                  new PrintWriter(out),
                  new PrintWriter(err),
                  arguments.toArray(String[]::new));
      return new Program((int) exit, out.toString(), err.toString());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static ClassLoader jars() {
    try (Stream<Path> libraries = Files.list(Program.JAR.resolveSibling("lib"))) {
      List<URL> urls = new ArrayList<>();
      for (Path jar : Stream.concat(Stream.of(Program.JAR), libraries).toList()) {
        urls.add(jar.toUri().toURL());
      }
      return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
