package org.wakeline.host.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.plot.Figure;
import org.wakeline.host.plot.Markup;

/**
 * The content of one part of a {@link Page}. All text is escaped, and what is empty is left out.
 */
final class Section {
  /** A wider table would not fit on paper, so it is split. */
  private static final int MOST_COLUMNS = 12;

  /**
   * A figure in large type.
   *
   * @param id of its element
   * @param name above it
   * @param value with commas between thousands
   * @param decimals that are shown
   * @param unit after it
   */
  record Headline(String id, String name, double value, int decimals, String unit) {}

  private final StringBuilder html = new StringBuilder();

  private Section() {}

  /** Returns the HTML of some content. */
  static String of(Consumer<Section> content) {
    Section section = new Section();
    content.accept(section);
    return section.html.toString();
  }

  Section headlines(List<Headline> headlines) {
    html.append("<dl class=\"figures\">");
    for (Headline each : headlines) {
      html.append(
          "<div><dt>%s</dt><dd><b id=\"%s\">%s</b> %s</dd></div>"
              .formatted(
                  Markup.escape(each.name),
                  each.id,
                  String.format(Locale.ROOT, "%,." + each.decimals + "f", each.value),
                  each.unit));
    }
    return markup("</dl>");
  }

  Section heading(String text) {
    return element("h3", "", text);
  }

  /** Adds a sentence that gives the answer. */
  Section lead(String text) {
    return element("p", "lead", text);
  }

  Section paragraph(String text) {
    return element("p", "", text);
  }

  /** Adds small print. */
  Section note(String text) {
    return element("p", "note", text);
  }

  Section advice(List<String> sentences) {
    return list("advice", sentences);
  }

  Section notices(List<Notice> notices) {
    return list("note", Notice.distinct(notices).stream().map(Notice::message).toList());
  }

  Section figure(Figure figure) {
    return markup(figure.html());
  }

  /** Puts what is added for each of some things side by side, as far as there is room. */
  <T> Section sideBySide(List<T> things, Consumer<T> adding) {
    html.append("<div class=\"pair\">");
    for (T thing : things) {
      html.append("<div>");
      adding.accept(thing);
      html.append("</div>");
    }
    return markup("</div>");
  }

  /**
   * Adds a table that sorts by any column, unless it has no rows.
   *
   * @param name tells a screen reader what it holds
   * @param styles {@code words} for prose, {@code ranked} to stress the first row, {@code ordered}
   *     if the order of the rows must stay
   */
  <T> Section table(String name, DataTable<T> table, String... styles) {
    List<T> rows = table.rows();
    List<DataTable.Column<T>> columns = table.shown();
    int parts = (columns.size() - 2) / (MOST_COLUMNS - 1) + 1;
    int each = (columns.size() - 2) / parts + 1;
    for (int first = 1; first < columns.size() && !rows.isEmpty(); first += each) {
      html.append(
          "<div class=\"table\" tabindex=\"0\" role=\"group\" aria-label=\"%s\"><table class=\"%s\">"
              .formatted(Markup.escape(name), String.join(" ", styles)));
      addCells(
          Stream.concat(Stream.of(columns.get(0)), columns.stream().skip(first).limit(each))
              .toList(),
          rows);
      markup("</table></div>");
    }
    return this;
  }

  /** Adds HTML as it is. */
  Section markup(String markup) {
    html.append(markup).append('\n');
    return this;
  }

  private <T> void addCells(List<DataTable.Column<T>> columns, List<T> rows) {
    html.append("<thead><tr>");
    columns.forEach(
        column ->
            html.append("<th scope=\"col\">")
                .append(Markup.escape(column.heading()))
                .append("</th>"));
    html.append("</tr></thead><tbody>\n");
    for (T row : rows) {
      html.append("<tr>");
      for (DataTable.Column<T> column : columns) {
        String text = column.textIn(row);
        // A column sorts by the value, and not by its rounded text.
        column
            .valueIn(row)
            .filter(value -> value instanceof Number && !text.equals(value.toString()))
            .ifPresentOrElse(
                value -> html.append("<td data-value=\"").append(value).append("\">"),
                () -> html.append("<td>"));
        html.append(Markup.escape(text)).append("</td>");
      }
      html.append("</tr>\n");
    }
    html.append("</tbody>");
  }

  private Section list(String style, List<String> items) {
    if (items.isEmpty()) {
      return this;
    }
    html.append("<ul class=\"").append(style).append("\">");
    items.forEach(item -> element("li", "", item));
    return markup("</ul>");
  }

  private Section element(String name, String style, String text) {
    return text.isEmpty()
        ? this
        : markup(
            "<%s%s>%s</%s>"
                .formatted(
                    name,
                    style.isEmpty() ? "" : " class=\"" + style + "\"",
                    Markup.escape(text),
                    name));
  }
}
