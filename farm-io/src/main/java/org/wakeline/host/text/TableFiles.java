package org.wakeline.host.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;

/** Finds the text of a table in what holds it: a folder, a zip archive, a workbook or Parquet. */
public final class TableFiles {
  private static final String PARQUET_MARK = "PAR1";

  /** Systems and libraries leave these beside a user's files. */
  private static final Pattern HIDDEN =
      Pattern.compile("(^|[/\\\\])(\\.|__MACOSX|_SUCCESS|_(common_)?metadata|~\\$)");

  /**
   * A file that is not yet opened.
   *
   * @param path for a file in an archive, the archive's path and then its name there
   * @param text opens it
   */
  public record Member(Path path, Supplier<TextFile> text) {}

  private interface Step<T> {
    T run() throws IOException;
  }

  private TableFiles() {}

  /** Returns the files in a folder or an archive by name, or else the one file. */
  public static List<Member> in(Path path, long mostBytes) {
    if (Files.isDirectory(path)) {
      return reading(
          path,
          () -> {
            try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
              return files
                  .filter(
                      file ->
                          Files.isRegularFile(file) && isShown(path.relativize(file).toString()))
                  .sorted()
                  .flatMap(file -> in(file, mostBytes).stream())
                  .toList();
            }
          });
    }
    return reading(path, () -> in(FileBytes.of(path, mostBytes)));
  }

  /** Returns a file's one table. */
  static TextFile one(Path path, long mostBytes) {
    List<Member> members = reading(path, () -> in(FileBytes.of(path, mostBytes)));
    if (members.size() != 1) {
      throw new BadInputException(
          "%s: this is a zip archive of %s files, and no .xlsx workbook. Unpack it, and give one file inside."
              .formatted(path, members.size()));
    }
    return members.get(0).text().get();
  }

  private static List<Member> in(FileBytes file) throws IOException {
    Path path = file.path();
    boolean zipped = file.startsWith(Archive.MARK) && ForeignFormats.refusal(path).isEmpty();
    List<String> names = zipped ? Archive.names(file) : List.of();
    if (!zipped || Workbook.isOne(names)) {
      return List.of(new Member(path, () -> reading(path, () -> textOf(file))));
    }
    List<Member> members = new ArrayList<>();
    for (String name : names.stream().filter(TableFiles::isShown).toList()) {
      FileBytes member = Archive.member(file, name);
      members.add(new Member(member.path(), () -> reading(member.path(), () -> textOf(member))));
    }
    return members;
  }

  private static TextFile textOf(FileBytes file) throws IOException {
    Path path = file.path();
    if (file.startsWith(Archive.MARK)) {
      return TextFile.ofText(path, Workbook.firstSheet(path, file), row -> "row " + row);
    }
    if (!file.startsWith(PARQUET_MARK)) {
      return new TextFile(file, line -> "line " + line);
    }
    ParquetDecoder decoder =
        ServiceLoader.load(ParquetDecoder.class, TableFiles.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        path
                            + ": this is Parquet. To read it, add wakeline-farm-parquet to the"
                            + " class path."));
    return new TextFile(
        file.part(path, () -> decoder.asCsv(file.channel())), decoder.rows(file.channel()));
  }

  private static boolean isShown(String name) {
    return !HIDDEN.matcher(name).find();
  }

  private static <T> T reading(Path path, Step<T> step) {
    try {
      return step.run();
    } catch (IOException | UncheckedIOException e) {
      throw TextFile.unreadable(path, e);
    }
  }
}
