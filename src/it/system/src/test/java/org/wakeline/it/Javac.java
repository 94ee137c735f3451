package org.wakeline.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles source against this test's class path. */
final class Javac {

  private Javac() {}

  static void compile(Path folder, String className, String source) throws IOException {
    Path file = Files.writeString(folder.resolve(className + ".java"), source);
    run(
        source,
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            folder.toString(),
            file.toString()));
  }

  static void compileModule(Path sources, String modulePath, Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-p", modulePath, "-d", folder.toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      // The package's own annotations are for the type checker.
      files
          .map(Path::toString)
          .filter(name -> name.endsWith(".java") && !name.endsWith("package-info.java"))
          .forEach(arguments::add);
    }
    run(sources.toString(), arguments);
  }

  private static void run(String what, List<String> arguments) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] all =
        Stream.concat(Stream.of("-proc:none", "-encoding", "UTF-8"), arguments.stream())
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, errors, all))
        .as("%s%n%s", errors, what)
        .isZero();
  }
}
