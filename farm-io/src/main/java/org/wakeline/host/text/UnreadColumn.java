package org.wakeline.host.text;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.Remedy;
import org.wakeline.host.internal.Numbers;

/** A column that no reader asked for. It keeps enough to judge whether it could matter. */
public final class UnreadColumn implements Serializable {

  private static final long serialVersionUID = 1L;

  private final String heading;
  private final int position;
  private @Nullable String first;
  private boolean varies;
  private boolean numeric;

  /** NaN once a cell is no share of a whole, which ends the parsing. */
  private double sum;

  /** Starts with no cell seen. */
  public UnreadColumn(String heading, int position) {
    this.heading = heading;
    this.position = position;
  }

  /** Returns the words of a notice about these columns. */
  public static String describe(List<UnreadColumn> columns) {
    return columns.stream()
        .limit(10)
        .map(column -> Numbers.quote(column.heading))
        .collect(Collectors.joining(", ", "these columns are not used: ", "."));
  }

  /** Ends an error about this column, if it seems to matter. */
  public Remedy adviceToIgnore() {
    return Remedy.of(
        "If it changes nothing, give %s.", ColumnChoices.advice(ColumnChoices.IGNORE, heading));
  }

  /** Returns its heading, as written. */
  public String heading() {
    return heading;
  }

  /** Returns its place in a row. */
  public int position() {
    return position;
  }

  /** Takes in a cell. */
  public void see(String cell) {
    compare(cell);
    numeric = numeric || (!cell.isEmpty() && isNumber(cell));
    if (!Double.isNaN(sum)) {
      double share = Numbers.parse(cell.replace(',', '.').replace("%", "").strip());
      sum = share >= 0 && sum < 200 ? sum + share : Double.NaN;
    }
  }

  /** Takes in what was seen of the same column in other rows. */
  public void merge(UnreadColumn other) {
    varies |= other.varies;
    numeric |= other.numeric;
    if (other.first != null) {
      compare(other.first);
    }
    sum += other.sum;
  }

  /** Tells whether any cell is a number. */
  public boolean holdsNumbers() {
    return numeric;
  }

  /** Tells whether its cells differ. */
  public boolean varies() {
    return varies;
  }

  /** Tells whether any cell holds something other than 1 or 100, which leave a product as it is. */
  public boolean scales() {
    return varies || (first != null && !first.matches("|(1|100)([.,]0*)?\\s?%?"));
  }

  /** Tells whether its cells add up to 1, or to 100, as rounded shares do. */
  public boolean sumsToAWhole() {
    return Math.abs(sum - 1) <= 0.005 || Math.abs(sum - 100) <= 0.5;
  }

  /** A spreadsheet may write the sign of degrees into each cell. */
  private static boolean isNumber(String cell) {
    return !Double.isNaN(Numbers.parse(cell.replace(',', '.').replace('°', ' ').strip()));
  }

  private void compare(String cell) {
    varies = varies || (first != null && !first.equalsIgnoreCase(cell));
    first = first == null ? cell : first;
  }
}
