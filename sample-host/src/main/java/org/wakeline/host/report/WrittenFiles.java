package org.wakeline.host.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The list of what each command has written into a folder, which is kept there. A checksum tells
 * such a file from one that the user has since changed, or put in its place.
 */
final class WrittenFiles {
  static final String NAME = ".wakeline";

  private static final Pattern LINE =
      Pattern.compile("([0-9a-f]{8}) (\\S+) ([^./\\\\:][^/\\\\:]*)");

  private record Entry(String checksum, String command) {}

  private final Path folder;
  private final Map<String, Entry> byName = new TreeMap<>();

  /** Reads a folder's list, if it has one. */
  WrittenFiles(Path folder) throws IOException {
    this.folder = folder;
    if (exists()) {
      for (String line :
          new String(Files.readAllBytes(folder.resolve(NAME)), StandardCharsets.UTF_8)
              .lines()
              .toList()) {
        Matcher parts = LINE.matcher(line);
        if (parts.matches()) {
          byName.put(parts.group(3), new Entry(parts.group(1), parts.group(2)));
        }
      }
    }
  }

  boolean exists() {
    return Files.isRegularFile(folder.resolve(NAME));
  }

  void add(String name, String command) throws IOException {
    byName.put(name, new Entry(checksum(name), command));
  }

  void remove(String name) {
    byName.remove(name);
  }

  /** Returns the command that wrote each file which is still there. */
  Map<String, String> commands() {
    byName.keySet().removeIf(name -> !Files.isRegularFile(folder.resolve(name)));
    Map<String, String> commands = new TreeMap<>();
    byName.forEach((name, entry) -> commands.put(name, entry.command()));
    return commands;
  }

  boolean isAsWritten(String name) throws IOException {
    return Objects.requireNonNull(byName.get(name)).checksum().equals(checksum(name));
  }

  /** Returns the list as it is kept. */
  String text() {
    return byName.entrySet().stream()
        .map(
            each ->
                each.getValue().checksum()
                    + " "
                    + each.getValue().command()
                    + " "
                    + each.getKey()
                    + "\n")
        .collect(Collectors.joining());
  }

  private String checksum(String name) throws IOException {
    try (CheckedInputStream in =
        new CheckedInputStream(Files.newInputStream(folder.resolve(name)), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().toHexDigits((int) in.getChecksum().getValue());
    }
  }
}
