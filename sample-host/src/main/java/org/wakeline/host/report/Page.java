package org.wakeline.host.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.host.plot.Markup;

/**
 * One HTML file that needs no other: a summary, the contents, and then sections. Each section is
 * made as it is written, so that only its own charts take memory.
 */
final class Page {
  private record Part(String id, String title, Consumer<Section> content) {}

  private final String kind;
  private final String title;
  private final Consumer<Section> summary;
  private final List<Part> parts = new ArrayList<>();
  private final StringBuilder style =
      new StringBuilder(Html.resource("kit/page.css") + Html.resource("kit/figures.css"));
  private final StringBuilder script = new StringBuilder(Html.resource("kit/tables.js"));
  private final Map<String, Json> data = new LinkedHashMap<>();
  private int noticeCount;

  /** Starts a page of some kind, such as a site report. */
  Page(String kind, String title, Consumer<Section> summary) {
    this.kind = kind;
    this.title = title;
    this.summary = summary;
  }

  /** Adds a section that links can name. */
  Page section(String id, String heading, Consumer<Section> content) {
    parts.add(new Part(id, heading, content));
    return this;
  }

  Page section(String heading, Consumer<Section> content) {
    return section("section-" + (parts.size() + 1), heading, content);
  }

  /** Adds the section of notices, to which the summary then points. */
  Page notices(List<Notice> notices) {
    noticeCount = Notice.distinct(notices).size();
    return section(
        "notices",
        "Notices",
        part -> part.notices(notices).paragraph(notices.isEmpty() ? "There are none." : ""));
  }

  /** Adds a style sheet and scripts that lie beside this class. All scripts share one scope. */
  Page with(String styleSheet, List<String> scripts) {
    style.append(Html.resource(styleSheet));
    scripts.forEach(name -> script.append(Html.resource(name)));
    return this;
  }

  /** Adds JSON for the scripts, in an element with this id. */
  Page data(String id, Json json) {
    data.put(id, json);
    return this;
  }

  void writeTo(Writer out) throws IOException {
    out.write(
        Html.fill(
            "kit/head",
            Map.of(
                "kind", kind,
                "title", title,
                "style", style,
                "summary", Section.of(summary),
                "noticeCount", noticeCount,
                "hasNotices", noticeCount > 0,
                "contents",
                    parts.stream()
                        .map(part -> Map.of("id", part.id, "title", part.title))
                        .toList())));
    for (Part part : parts) {
      out.write(
          "<section id=\"%s\"><h2>%s</h2>\n%s</section>\n"
              .formatted(part.id, Markup.escape(part.title), Section.of(part.content)));
    }
    out.write("</main>\n");
    for (Map.Entry<String, Json> each : data.entrySet()) {
      out.write(
          "<script type=\"application/json\" id=\"%s\">%s</script>\n"
              .formatted(each.getKey(), each.getValue().inHtml()));
    }
    out.write("<script type=\"module\">" + script + "</script>\n</body></html>\n");
  }
}
