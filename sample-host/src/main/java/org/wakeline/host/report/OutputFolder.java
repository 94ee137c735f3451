package org.wakeline.host.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.plot.Figure;

/**
 * The folder of {@code --out}. Each file is written whole or not at all, and never over an input. A
 * run that ends takes away the earlier results that a reader could take for its own.
 */
public final class OutputFolder {

  /** Writes one file's text. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all. */
    void writeTo(Writer writer) throws IOException;
  }

  /** Writes one file's bytes. */
  @FunctionalInterface
  public interface Bytes {
    /** Writes them all. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** A copy of the JSON of the latest command. */
  public static final String LATEST = "result.json";

  /** These two judge the same classes, so either's stops would pass for the other's. */
  private static final Set<String> PROPOSING_STOPS = Set.of("turbulence", "report");

  private final Path folder;
  private final String command;
  private final Set<Path> inputs;
  private final Consumer<Notice> notices;
  private final boolean holdsUnlistedResults;
  private final List<String> written = new ArrayList<>();
  private final List<String> removed = new ArrayList<>();
  private @Nullable Boolean canDraw;

  /**
   * Creates the folder and tries it, so that a long run cannot end with nowhere to write.
   *
   * @param command whose results these are, or nothing for a lone file among the user's own
   */
  public OutputFolder(Path folder, String command, Set<Path> inputs, Consumer<Notice> notices) {
    this.command = command;
    this.folder = folder;
    this.inputs = Set.copyOf(inputs);
    this.notices = notices;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.delete(Files.createTempFile(folder, ".wakeline", ".part"));
      holdsUnlistedResults =
          Files.exists(folder.resolve(LATEST)) && !new WrittenFiles(folder).exists();
      if (!command.isEmpty() && holdsUnlistedResults) {
        notices.accept(
            new Notice(
                "unlisted results",
                folder
                    + " holds results of an earlier version, which cannot be told from your own"
                    + " files. Any that this run does not write again stay, and are not its own."));
      }
    } catch (IOException e) {
      throw unwritable(
          folder, Files.isRegularFile(folder) ? "it is a file, not a folder" : reason(e), e);
    }
  }

  /** Refuses now if one of these files could not be written later. */
  public void reserve(String... names) {
    for (String name : names) {
      Path target = folder.resolve(name);
      if (Files.isDirectory(target)) {
        throw new BadInputException(
            target + " is a folder, so it cannot be written. Choose another --out.");
      }
      if (isInput(target)) {
        throw new BadInputException(
            target + " is an input, and is never overwritten. Choose another --out.");
      }
    }
  }

  /** Writes text, in UTF-8. */
  public void text(String name, Content content) {
    replace(
        name,
        part -> {
          try (Writer writer =
              new BufferedWriter(
                  new OutputStreamWriter(Files.newOutputStream(part), StandardCharsets.UTF_8))) {
            content.writeTo(writer);
          }
        });
  }

  /** Writes bytes. */
  public void binary(String name, Bytes content) {
    replace(
        name,
        part -> {
          try (OutputStream out = Files.newOutputStream(part)) {
            content.writeTo(out);
          } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
          }
        });
  }

  /** Writes a picture, if this Java can draw. */
  public void picture(String name, Supplier<Figure> figure) {
    if (canDraw()) {
      byte[] png = figure.get().png();
      replace(name, part -> Files.write(part, png));
    }
  }

  /** Tells whether pictures can be drawn, and gives a notice once if not. */
  public boolean canDraw() {
    if (canDraw == null) {
      canDraw = Figure.canDraw();
      if (!canDraw) {
        notices.accept(
            new Notice(
                "fonts",
                "No pictures are drawn, since this Java cannot draw text; the numbers are written."
                    + " Install the libraries that it needs (on Debian: apt-get install"
                    + " libfreetype6 libharfbuzz0b)."));
      }
    }
    return canDraw;
  }

  /** Returns where a file of this name goes. */
  public Path pathOf(String name) {
    return folder.resolve(name);
  }

  /**
   * Returns the way from this folder to a file: relative if they share a folder besides the root,
   * so that both can move together.
   */
  public Path pathFromHere(Path file) throws IOException {
    Path from = folder.toRealPath();
    // The file itself may be a link, whose includes lie beside it.
    Path to =
        Objects.requireNonNull(file.toAbsolutePath().getParent())
            .toRealPath()
            .resolve(file.getFileName());
    boolean near =
        from.getNameCount() > 0
            && to.startsWith(Objects.requireNonNull(from.getRoot()).resolve(from.getName(0)));
    return near ? from.relativize(to) : to;
  }

  /**
   * Deletes what this command wrote in earlier runs but not in this one, unless it is an input or
   * has been changed since.
   *
   * @param pending the files that are still to be written
   */
  public void removeStale(List<String> pending) {
    try {
      WrittenFiles known = new WrittenFiles(folder);
      for (Map.Entry<String, String> file : known.commands().entrySet()) {
        String name = file.getKey();
        if (written.contains(name)
            || pending.contains(name)
            || !isLikeOurs(name, file.getValue())
            || isInput(pathOf(name))) {
          continue;
        }
        if (known.isAsWritten(name)) {
          Files.delete(pathOf(name));
          known.remove(name);
          removed.add(name);
        } else {
          notices.accept(
              new Notice(
                  "changed " + name,
                  pathOf(name)
                      + " is no result of this run. It was changed after an earlier one, and so is"
                      + " kept."));
        }
      }
      save(known);
    } catch (IOException e) {
      throw unwritable(folder, reason(e), e);
    }
  }

  /** Returns a line that tells what was written. */
  public String summary() {
    return "Wrote to "
        + folder
        + ": "
        + String.join(", ", written)
        + (removed.isEmpty() ? "" : ". Removed from an earlier run: " + String.join(", ", removed));
  }

  private boolean isLikeOurs(String name, String writer) {
    return writer.equals(command)
        || (name.startsWith("stops")
            && PROPOSING_STOPS.contains(writer)
            && PROPOSING_STOPS.contains(command));
  }

  private boolean isInput(Path file) {
    return Files.exists(file) && inputs.stream().anyMatch(input -> isSame(input, file));
  }

  private void save(WrittenFiles known) throws IOException {
    moveIn(WrittenFiles.NAME, part -> Files.writeString(part, known.text()));
  }

  private interface FileWriter {
    void write(Path part) throws IOException;
  }

  private void replace(String name, FileWriter writer) {
    reserve(name);
    try {
      keepOthersFile(name);
      moveIn(name, writer);
      written.add(name);
      if (!command.isEmpty()) {
        // The list follows each file, so that it also knows those of a run that was cut short.
        WrittenFiles known = new WrittenFiles(folder);
        known.add(name, command);
        save(known);
      }
    } catch (IOException e) {
      throw unwritable(folder.resolve(name), reason(e), e);
    }
  }

  /** Keeps a copy of a file that has a result's name, unless this command left it so. */
  private void keepOthersFile(String name) throws IOException {
    if (command.isEmpty() || holdsUnlistedResults || !Files.isRegularFile(pathOf(name))) {
      return;
    }
    WrittenFiles known = new WrittenFiles(folder);
    String writer = known.commands().get(name);
    boolean asWritten = writer != null && known.isAsWritten(name);
    if (writer != null && asWritten && (name.equals(LATEST) || isLikeOurs(name, writer))) {
      return;
    }
    Path copy = pathOf(name + ".bak");
    for (int number = 2; Files.exists(copy); number++) {
      copy = pathOf(name + "." + number + ".bak");
    }
    Files.copy(pathOf(name), copy);
    notices.accept(
        new Notice(
            "kept " + name,
            "%s was %s, so it is kept as %s."
                .formatted(
                    pathOf(name),
                    asWritten ? "a result of " + writer : "not as a run had left it",
                    copy)));
  }

  private void moveIn(String name, FileWriter writer) throws IOException {
    Path part = folder.resolve("." + name + "." + ProcessHandle.current().pid() + ".part");
    part.toFile().deleteOnExit();
    try {
      writer.write(part);
      Files.move(part, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static boolean isSame(Path input, Path target) {
    try {
      return Files.isSameFile(input, target);
    } catch (IOException gone) {
      return false;
    }
  }

  private static String reason(IOException e) {
    if (e instanceof java.nio.file.FileSystemException refusal) {
      return Objects.requireNonNullElse(
          refusal.getReason(),
          e instanceof AccessDeniedException ? "permission is denied" : "it cannot be created");
    }
    return String.valueOf(e.getMessage());
  }

  private static BadInputException unwritable(Path path, String reason, IOException cause) {
    return new BadInputException(
        "%s cannot be written: %s. Choose another --out.".formatted(path, reason), cause);
  }
}
