package org.wakeline.host.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Numbers;

/**
 * Turns the first sheet of an {@code .xlsx} file into CSV, with each row on the line of its number.
 */
final class Workbook {

  /** Quoted text, escapes and colours in a number format say nothing of its kind. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*]|(?i:general)");

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  private Workbook() {}

  /** Tells a workbook by the names in its archive. */
  static boolean isOne(List<String> parts) {
    return parts.stream().anyMatch(part -> part.matches("(?i).*workbook\\d*\\.xml"));
  }

  static String firstSheet(Path path, FileBytes file) throws IOException {
    List<String> parts = parts(file);
    if (!isOne(parts)) {
      throw ForeignFormats.refusal(path)
          .orElseGet(
              () ->
                  new BadInputException(
                      path
                          + ": this is a zip archive, and no .xlsx workbook. Unpack it, and give"
                          + " the file inside."));
    }
    boolean styled = parts.stream().anyMatch(part -> part.matches("(?i).*styles\\d*\\.xml"));
    try (InputStream in = file.open();
        ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(styled, false));
        Stream<Row> rows =
            book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .findFirst()
                .orElseGet(book::getFirstSheet)
                .openStream()) {
      StringBuilder text = new StringBuilder();
      int line = 1;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
        Row row = each.next();
        for (; line < row.getRowNum(); line++) {
          text.append('\n');
          file.requireSize(text.length());
        }
        for (int column = 0; column < row.getCellCount(); column++) {
          String cell = row.getOptionalCell(column).map(Workbook::text).orElse("");
          text.append(column == 0 ? "" : ",")
              .append(cell.isEmpty() ? "" : CSVFormat.DEFAULT.format(cell.replaceAll("\\R", " ")));
          // One long string may be shared by any number of cells.
          file.requireSize(text.length());
        }
        text.append('\n');
      }
      return text.toString();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BadInputException(path + ": the workbook is damaged. Save it again, or as CSV.", e);
    }
  }

  /**
   * Returns the names of an archive's parts. The sizes that it states may be false, so they are
   * unpacked and counted.
   */
  private static List<String> parts(FileBytes file) throws IOException {
    List<String> names = Archive.names(file);
    long unpacked = 0;
    for (String name : names) {
      try (InputStream part = Archive.member(file, name).open()) {
        unpacked += part.transferTo(OutputStream.nullOutputStream());
      }
      file.requireSize(unpacked);
    }
    return names;
  }

  private static String text(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getText();
    }
    String format =
        LITERALS
            .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    if (format.matches(".*[dyhms].*")) {
      // A time is a fraction of a day, which misses the second by rounding.
      String time = DATE.format(cell.asDate().plusNanos(500_000_000));
      return format.matches(".*[dy].*") ? time : time.substring(time.indexOf(' ') + 1);
    }
    return format.contains("%")
        ? Numbers.show(100 * number.doubleValue(), 15) + "%"
        : Numbers.exact(number.doubleValue());
  }
}
