package org.wakeline.host.text;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.wakeline.host.internal.Numbers;

/** Writes CSV in which numbers are plain and users' names stay text. */
public final class Csv {

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA =
      Pattern.compile("'*(\\s*[=+\\-@].*|[\\t\\r].*)", Pattern.DOTALL);

  private final CSVPrinter printer;

  /** Starts a table with a header. */
  public Csv(Appendable out, List<String> header) throws IOException {
    printer = new CSVPrinter(out, FORMAT);
    row(header.toArray());
  }

  /** Starts a table with a header whose names are separated by commas. */
  public Csv(Appendable out, String header) throws IOException {
    this(out, List.of(header.split(",")));
  }

  /** Writes a row of numbers and text. */
  public void row(Object... cells) throws IOException {
    for (Object cell : cells) {
      printer.print(
          cell instanceof Double number
              ? Numbers.show(number, 12)
              : cell instanceof String text ? inert(text) : cell);
    }
    printer.println();
  }

  /** Returns a cell's text without the apostrophe that {@link #row} may have put before it. */
  static String unguarded(String cell) {
    return cell.startsWith("'") && inert(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
  }

  /** A leading apostrophe keeps a spreadsheet from running text as a formula. */
  private static String inert(String text) {
    return FORMULA.matcher(text).matches() && Double.isNaN(Numbers.parse(text)) ? "'" + text : text;
  }
}
