package org.wakeline.host.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;

/**
 * A text file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else in
 * Windows-1252. It is measured in a first pass and streamed in a second, so its size costs no
 * memory.
 */
public final class TextFile {

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final Path path;

  /** What came through a pipe, which can be read only once. */
  private final byte @Nullable [] piped;

  private Charset charset = StandardCharsets.UTF_8;
  private long lines;
  private long longestLine;

  private TextFile(Path path, byte @Nullable [] piped) {
    this.path = path;
    this.piped = piped;
  }

  /** Finds a file's encoding, and refuses one that is missing, too large or no text. */
  public static TextFile of(Path path) {
    return of(path, Limits.FILE_BYTES);
  }

  /** Does the same with another limit on the size, of less than 2 GB. */
  public static TextFile of(Path path, long mostBytes) {
    requireReadable(path, mostBytes);
    try {
      TextFile file = new TextFile(path, Files.isRegularFile(path) ? null : drain(path, mostBytes));
      file.detect();
      return file;
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Refuses a file that is missing, a folder or too large. */
  public static void requireReadable(Path path) {
    requireReadable(path, Limits.FILE_BYTES);
  }

  private static void requireReadable(Path path, long mostBytes) {
    if (!Files.exists(path)) {
      throw new BadInputException(path + ": there is no such file. Check the path.");
    }
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + ": this is a folder. Name a file in it.");
    }
    requireSize(path, path.toFile().length(), mostBytes);
  }

  /** Returns the error for a file that the system would not let us read. */
  public static BadInputException unreadable(Path path, Exception cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
    return new BadInputException(path + ": the file cannot be read: " + reason + ".", cause);
  }

  /** Returns where the text came from. */
  public Path path() {
    return path;
  }

  /** Opens the text, without its byte-order mark. */
  public BufferedReader open() throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(bytes(), charset.newDecoder()));
    do {
      reader.mark(1);
    } while (reader.read() == '\uFEFF');
    reader.reset();
    return reader;
  }

  /** Tells whether the encoding is a guess, since no code page marks itself. */
  boolean isCodePage() {
    return charset.equals(WINDOWS_1252);
  }

  long lines() {
    return lines;
  }

  /**
   * Opens a text that will be read line by line, and refuses one whose lines are too long for that.
   */
  public BufferedReader openLines() throws IOException {
    if (longestLine > Limits.TABLE_LINE) {
      throw new BadInputException(
          "%s: a line is longer than the limit of %s characters, so this is no table."
              .formatted(path, Limits.TABLE_LINE));
    }
    return open();
  }

  private InputStream bytes() throws IOException {
    return piped == null ? Files.newInputStream(path) : new ByteArrayInputStream(piped);
  }

  private void detect() throws IOException {
    try (InputStream in = bytes()) {
      charset = byFirstBytes(in.readNBytes(4));
    }
    if (!measure()) {
      boolean guessed = charset.equals(StandardCharsets.UTF_8);
      charset = WINDOWS_1252;
      if (!guessed || !measure()) {
        throw new BadInputException(
            path
                + ": this is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8; from a"
                + " spreadsheet, as CSV.");
      }
    }
  }

  /** Without a mark, the zero bytes of a first Latin letter show the width and the byte order. */
  private static Charset byFirstBytes(byte[] head) {
    int word = head.length < 4 ? 0x01010101 : ByteBuffer.wrap(head).getInt();
    if (word == 0xFFFE0000 || (word & 0x00FFFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (word >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (word >>> 16 == 0xFFFE || (word & 0x00FF0000) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return word >>> 16 == 0xFEFF || word >>> 24 == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  /** Counts the lines, and tells whether the bytes are text in the present charset. */
  private boolean measure() throws IOException {
    lines = 1;
    long length = 0;
    char previous = ' ';
    char[] buffer = new char[1 << 14];
    try (Reader reader = open()) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        for (int i = 0; i < count; i++) {
          char c = buffer[i];
          if (c == 0) {
            return false;
          }
          length = c == '\n' || c == '\r' ? 0 : length + 1;
          lines += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
          longestLine = Math.max(longestLine, length);
          previous = c;
        }
      }
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static byte[] drain(Path pipe, long mostBytes) throws IOException {
    try (InputStream in = Files.newInputStream(pipe)) {
      byte[] bytes = in.readNBytes((int) mostBytes + 1);
      requireSize(pipe, bytes.length, mostBytes);
      return bytes;
    }
  }

  private static void requireSize(Path path, long bytes, long mostBytes) {
    if (bytes > mostBytes) {
      throw new BadInputException(
          "%s: the file is larger than the limit of %s MB. Split it, or bin a time series into a rose."
              .formatted(path, mostBytes >> 20));
    }
  }
}
