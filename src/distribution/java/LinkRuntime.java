import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes the trimmed Java runtime that the zip, the wheel and the C library carry. It is for the
 * platform of the JDK that WAKELINE_RUNTIME_JDK names, or else of the one that runs this file.
 */
final class LinkRuntime {

  /** What Wakeline, its libraries and JPype use. Plug-ins can count on no others. */
  private static final String MODULES =
      "java.base,java.desktop,java.logging,java.management,java.naming,java.sql,java.xml,jdk.charsets,jdk.unsupported,jdk.zipfs";

  private LinkRuntime() {}

  /** Takes the folder to make, which replaces any earlier runtime. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path jdk =
        Path.of(
            System.getenv().getOrDefault("WAKELINE_RUNTIME_JDK", System.getProperty("java.home")));
    Path runtime = Path.of(arguments[0]);
    if (Files.exists(runtime.resolve("release"))) {
      for (Path file : filesIn(runtime)) {
        Files.delete(file);
      }
    }
    run(
        jdk.resolve("bin/jlink").toString(),
        "--add-modules",
        MODULES,
        "--strip-java-debug-attributes",
        "--no-header-files",
        "--no-man-pages",
        "--output",
        runtime.toString());
    // Licences that modules share are links, which neither a wheel nor a zip can hold.
    for (Path file : filesIn(runtime)) {
      if (Files.isSymbolicLink(file)) {
        Files.copy(file.toRealPath(), file, StandardCopyOption.REPLACE_EXISTING);
      }
      file.toFile().setWritable(true);
    }
    // Archived classes save a fifth of a second at each start.
    run(runtime.resolve("bin/java").toString(), "-Xshare:dump", "-Xlog:disable");

    if (filesIn(runtime).stream()
        .noneMatch(file -> file.getFileName().toString().contains("freetype"))) {
      System.err.println(
          "Warning: "
              + jdk
              + " uses this system's libraries, so its runtime needs them too. For one that stands"
              + " alone, set WAKELINE_RUNTIME_JDK to a JDK such as Temurin 21 or later.");
    }
  }

  /** A folder follows its contents. */
  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted(Comparator.reverseOrder()).toList();
    }
  }

  private static void run(String... command) throws IOException, InterruptedException {
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException(command[0] + " failed.");
    }
  }
}
