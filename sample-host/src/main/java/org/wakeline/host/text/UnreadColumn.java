package org.wakeline.host.text;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A column that no reader asked for. It keeps enough to judge whether it could matter. */
public final class UnreadColumn implements Serializable {

  private static final long serialVersionUID = 1L;

  private final String heading;
  private final int position;
  private @Nullable String first;
  private boolean varies;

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
    varies = varies || (first != null && !first.equalsIgnoreCase(cell));
    first = first == null ? cell : first;
  }

  /** Takes in what was seen of the same column in other rows. */
  public void merge(UnreadColumn other) {
    varies |= other.varies;
    if (other.first != null) {
      see(other.first);
    }
  }

  /** Tells whether its cells differ. */
  public boolean varies() {
    return varies;
  }

  /** Tells whether any cell holds something other than 1 or 100, which leave a product as it is. */
  public boolean scales() {
    return varies || (first != null && !first.matches("|(1|100)([.,]0*)?\\s?%?"));
  }
}
