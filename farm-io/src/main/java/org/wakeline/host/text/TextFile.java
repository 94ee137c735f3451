package org.wakeline.host.text;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;

/**
 * A text file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else in
 * Windows-1252. It may come from any of the {@link TableFiles}. It is measured in a first pass and
 * streamed in a second, so its size costs no memory.
 */
public final class TextFile {

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final Path path;

  private final FileBytes bytes;

  /** Says where a line is, in the terms of the user's file. */
  private final LongFunction<String> places;

  private Charset charset = StandardCharsets.UTF_8;
  private long lines;
  private long longestLine;

  /**
   * Takes a header and some rows in UTF-8 that are made as they are read, and need no measuring.
   */
  TextFile(FileBytes bytes, long rows) {
    this.path = bytes.path();
    this.bytes = bytes;
    this.places = line -> "row " + (line - 1);
    lines = rows + 2;
  }

  TextFile(FileBytes bytes, LongFunction<String> places) throws IOException {
    this.path = bytes.path();
    this.bytes = bytes;
    this.places = places;
    detect();
  }

  /** Finds a file's encoding, and refuses one that is missing, too large or no text. */
  public static TextFile of(Path path) {
    return of(path, Limits.FILE_BYTES);
  }

  /** Opens a text file of at most some bytes, which must be less than 2 GB. */
  public static TextFile of(Path path, long mostBytes) {
    return TableFiles.one(path, mostBytes);
  }

  /**
   * Holds text that was made from a file. The function names the place there of each of its lines.
   */
  public static TextFile ofText(Path path, String text, LongFunction<String> places) {
    try {
      return new TextFile(FileBytes.ofText(path, text), places);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Returns the error for a file that the system would not let us read. */
  public static BadInputException unreadable(Path path, Exception cause) {
    String reason =
        cause instanceof AccessDeniedException
            ? "permission is denied"
            : cause instanceof EOFException ? "it is cut short" : cause.getMessage();
    return new BadInputException(path + ": the file cannot be read: " + reason + ".", cause);
  }

  /** Returns this text below a header that it lacks. Its lines keep their numbers in errors. */
  public TextFile below(String header) {
    try (BufferedReader reader = openLines()) {
      return ofText(
          path,
          reader.lines().collect(Collectors.joining("\n", header + "\n", "")),
          line -> places.apply(line - 1));
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Returns where the text came from. */
  public Path path() {
    return path;
  }

  /** Opens the text, without its byte-order mark. */
  public BufferedReader open() throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(bytes.open(), charset.newDecoder()));
    do {
      reader.mark(1);
    } while (reader.read() == '\uFEFF');
    reader.reset();
    return reader;
  }

  /** Says if the encoding is a guess, since no code page marks itself. */
  Optional<Notice> noticeOfEncoding() {
    String message =
        path
            + ": this is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as"
            + " UTF-8.";
    return charset.equals(WINDOWS_1252)
        ? Optional.of(new Notice(message, message))
        : Optional.empty();
  }

  /** Tells whether more than so many lines hold anything. */
  boolean hasMoreLinesThan(long most) {
    if (lines <= most) {
      return false;
    }
    try (BufferedReader reader = openLines()) {
      return reader.lines().filter(line -> !line.isBlank()).skip(most).findAny().isPresent();
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Returns the number of lines. */
  public long lines() {
    return lines;
  }

  /** Names the file and one of its lines, for an error. */
  String place(long line) {
    return path + ", " + places.apply(line);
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

  private void detect() throws IOException {
    try (InputStream in = bytes.open()) {
      charset = byFirstBytes(in.readNBytes(4));
    }
    if (!measure()) {
      boolean guessed = charset.equals(StandardCharsets.UTF_8);
      charset = WINDOWS_1252;
      if (!guessed || !measure()) {
        throw ForeignFormats.refusal(path)
            .orElseGet(
                () ->
                    new BadInputException(
                        path
                            + ": this is not text in UTF-8, UTF-16 or Windows-1252. Save it as"
                            + " UTF-8; from a spreadsheet, as CSV or .xlsx."));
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
}
