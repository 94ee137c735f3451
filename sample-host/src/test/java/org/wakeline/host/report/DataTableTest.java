package org.wakeline.host.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wakeline.host.plot.Pen;

class DataTableTest {
  private final DataTable<Integer> table =
      DataTable.numbered(2)
          .text("id", "turbine", List.of("=<a>", "b")::get)
          .number(
              "net_mwh",
              "net",
              "MWh",
              1,
              row -> row == 0 ? OptionalDouble.of(1.26) : OptionalDouble.empty())
          .data("rules", row -> row);

  @Test
  void oneTableIsTextCsvJsonAndHtml() throws IOException {
    StringWriter text = new StringWriter();
    table.print(new PrintWriter(text));
    assertThat(text.toString().lines())
        .containsExactly("turbine  net MWh", "=<a>         1.3", "b");
    StringWriter csv = new StringWriter();
    table.writeCsv(csv);
    assertThat(csv).hasToString("id,net_mwh,rules\n'=<a>,1.26,0\nb,,1\n");
    assertThat(table.json(1).inHtml()).isEqualTo("{\"id\":\"b\",\"rules\":1}");
    assertThat(Section.of(part -> part.table("Energy", table)))
        .contains("<td>=&lt;a&gt;</td><td data-value=\"1.26\">1.3</td>")
        .doesNotContain("rules");
  }

  @Test
  void wideTableIsSplitAndRepeatsItsFirstColumn() {
    IntStream.range(0, 20).forEach(column -> table.text("", "c" + column, row -> row));
    String html = Section.of(part -> part.table("Wide", table));
    assertThat(html.split(">turbine</th>", -1)).hasSize(3);
    IntStream.range(0, 20)
        .forEach(column -> assertThat(html).containsOnlyOnce(">c" + column + "<"));
  }

  @Test
  void modelKeepsItsPenInAnyCompanyAndSharesItWithNone() {
    Map<String, Pen> many = ModelPens.of(List.of("mine", "frandsen", "jensen", "coupled", "yours"));
    assertThat(many.values()).doesNotHaveDuplicates();
    assertThat(many).containsAllEntriesOf(ModelPens.of(List.of("coupled", "mine")));
  }
}
