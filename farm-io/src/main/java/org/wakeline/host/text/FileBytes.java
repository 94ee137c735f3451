package org.wakeline.host.text;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.wakeline.api.BadInputException;

/**
 * The content of a file or a pipe, unpacked if it is gzip, and held to a limit on its unpacked
 * size.
 */
public final class FileBytes {

  /** Opens some content anew. */
  interface Opener {
    InputStream open() throws IOException;
  }

  private final Path path;
  private final long mostBytes;

  private final Opener packed;
  private final boolean onDisk;

  private final boolean gzip;

  private FileBytes(Path path, long mostBytes, Opener packed, boolean onDisk) throws IOException {
    this.path = path;
    this.mostBytes = mostBytes;
    this.packed = packed;
    this.onDisk = onDisk;
    try (InputStream in = packed.open()) {
      gzip = in.read() == 0x1f && in.read() == 0x8b;
    }
  }

  /** Refuses a file that is missing, a folder, or past a limit of less than 2 GB. */
  public static FileBytes of(Path path, long mostBytes) throws IOException {
    requireReadable(path, mostBytes);
    if (Files.isRegularFile(path)) {
      return new FileBytes(path, mostBytes, () -> Files.newInputStream(path), true);
    }
    try (InputStream in = Files.newInputStream(path)) {
      // A pipe can be read only once.
      return held(path, mostBytes, readAll(path, in, mostBytes));
    }
  }

  /** Holds text that was made from a file. */
  static FileBytes ofText(Path path, String text) throws IOException {
    return held(path, Long.MAX_VALUE, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns content that is unpacked from this, under a name of its own and the same limit. */
  FileBytes part(Path name, Opener opener) throws IOException {
    return new FileBytes(name, mostBytes, opener, false);
  }

  /** Returns the name that errors give the content. */
  Path path() {
    return path;
  }

  /** Opens the content for reading at any offset. */
  SeekableByteChannel channel() throws IOException {
    return isPlainFile()
        ? Files.newByteChannel(path)
        : new SeekableInMemoryByteChannel(readAll(Math.min(mostBytes, Limits.FILE_BYTES)));
  }

  private static FileBytes held(Path path, long mostBytes, byte[] content) throws IOException {
    return new FileBytes(path, mostBytes, () -> new ByteArrayInputStream(content), false);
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
    return onDisk && !gzip;
  }

  /** Opens the content. */
  public InputStream open() throws IOException {
    return isPlainFile()
        ? packed.open()
        : limited(gzip ? new GZIPInputStream(packed.open(), 1 << 14) : packed.open());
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
