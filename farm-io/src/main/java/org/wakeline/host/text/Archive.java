package org.wakeline.host.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The files in a zip archive. A workbook is such an archive too. */
final class Archive {
  /** How a zip archive starts. */
  static final String MARK = "PK\3\4";

  private Archive() {}

  /** Returns the names of its files, in order. */
  static List<String> names(FileBytes archive) throws IOException {
    try (ZipFile zip = open(archive)) {
      return Collections.list(zip.getEntries()).stream()
          .filter(entry -> !entry.isDirectory())
          .map(ZipArchiveEntry::getName)
          .sorted()
          .toList();
    }
  }

  /** Returns one of its files. The size that it states may be false, so the bytes are counted. */
  static FileBytes member(FileBytes archive, String name) throws IOException {
    return archive.part(
        Path.of(archive.path().toString(), name.replaceAll("[\\p{Cntrl}<>:\"|?*]", "_")),
        () -> {
          ZipFile zip = open(archive);
          try {
            return new FilterInputStream(zip.getInputStream(zip.getEntry(name))) {
              @Override
              public void close() throws IOException {
                zip.close();
              }
            };
          } catch (IOException e) {
            zip.close();
            throw e;
          }
        });
  }

  private static ZipFile open(FileBytes archive) throws IOException {
    return ZipFile.builder().setSeekableByteChannel(archive.channel()).get();
  }
}
