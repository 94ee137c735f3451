package org.wakeline.host.text;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;

/**
 * The content of a file or a pipe, unpacked if it is gzip, and held to a limit on its unpacked
 * size.
 */
public final class FileBytes {

  private final Path path;
  private final long mostBytes;

  /** What came through a pipe, which can be read only once, or was made in memory. */
  private final byte @Nullable [] held;

  private final boolean gzip;

  private FileBytes(Path path, long mostBytes, byte @Nullable [] held) throws IOException {
    this.path = path;
    this.mostBytes = mostBytes;
    this.held = held;
    try (InputStream in = packed()) {
      gzip = in.read() == 0x1f && in.read() == 0x8b;
    }
  }

  /** Refuses a file that is missing, a folder, or past a limit of less than 2 GB. */
  public static FileBytes of(Path path, long mostBytes) throws IOException {
    requireReadable(path, mostBytes);
    if (Files.isRegularFile(path)) {
      return new FileBytes(path, mostBytes, null);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new FileBytes(path, mostBytes, readAll(path, in, mostBytes));
    }
  }

  /** Holds text that was made from a file. */
  static FileBytes ofText(Path path, String text) throws IOException {
    return new FileBytes(path, Long.MAX_VALUE, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Refuses a file that is missing, a folder or too large. */
  public static void requireReadable(Path path, long mostBytes) {
    if (!Files.exists(path)) {
      throw new BadInputException(path + ": there is no such file. Check the path.");
    }
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + ": this is a folder. Name a file in it.");
    }
    requireSize(path, path.toFile().length(), mostBytes);
  }

  /** Tells whether the content lies on disk as it is, so that it can be read at any offset. */
  public boolean isPlainFile() {
    return held == null && !gzip;
  }

  /** Opens the content. */
  public InputStream open() throws IOException {
    return gzip ? limited(new GZIPInputStream(packed(), 1 << 14)) : packed();
  }

  /** Returns the whole content, and refuses it past a limit. */
  public byte[] readAll(long mostHeld) throws IOException {
    try (InputStream in = open()) {
      return readAll(path, in, mostHeld);
    }
  }

  private static byte[] readAll(Path path, InputStream in, long mostBytes) throws IOException {
    byte[] bytes = in.readNBytes((int) mostBytes + 1);
    requireSize(path, bytes.length, mostBytes);
    return bytes;
  }

  /** Tells whether the content starts with these letters of ISO 8859-1. */
  public boolean startsWith(String mark) throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(mark.length()), StandardCharsets.ISO_8859_1).equals(mark);
    }
  }

  /** Refuses a size in bytes that is past this file's limit. */
  void requireSize(long unpackedBytes) {
    requireSize(path, unpackedBytes, mostBytes);
  }

  private InputStream packed() throws IOException {
    return held == null ? Files.newInputStream(path) : new ByteArrayInputStream(held);
  }

  private InputStream limited(InputStream unpacking) {
    return new FilterInputStream(unpacking) {
      private long count;

      @Override
      public int read() throws IOException {
        requireSize(++count);
        return super.read();
      }

      @Override
      public int read(byte[] buffer, int from, int length) throws IOException {
        int read = super.read(buffer, from, length);
        count += Math.max(0, read);
        requireSize(count);
        return read;
      }
    };
  }

  private static void requireSize(Path path, long bytes, long mostBytes) {
    if (bytes > mostBytes) {
      throw new BadInputException(
          "%s: the file is larger than the limit of %s MB, once unpacked. Split it, or bin a time series into a rose."
              .formatted(path, mostBytes >> 20));
    }
  }
}
