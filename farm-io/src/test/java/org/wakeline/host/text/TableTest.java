package org.wakeline.host.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BadInputException;

class TableTest {

  private static final Column ID = Column.text("id");
  private static final Column X = Column.number(Column.METRES, "x");
  private static final Column Y = Column.number(Column.METRES, "y");

  @TempDir Path folder;

  private Table read(String text, String charset) throws IOException {
    return Table.read(
        Files.write(folder.resolve("t.csv"), text.getBytes(charset)),
        List.of(X, Y),
        List.of(ID),
        10);
  }

  static Stream<Arguments> sameTable() {
    String clean = "id,x,y\nØ1,1234.5,-2\nB,0.25,1000\n";
    return Stream.concat(
        Stream.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252")
            .map(charset -> Arguments.of(clean, charset)),
        Stream.of(
                "\uFEFF" + clean,
                clean.replace("\n", "\r\n"),
                clean.replace('\n', '\r'),
                clean.replace(',', '\t'),
                clean.replace(",", "   "),
                clean.replace(",", " , "),
                clean.replace(',', ';').replace('.', ','),
                "sep=,\nPositions x and y, as built\n\n" + clean + ",,\n\n",
                "Y [km],ID,X (m)\n-0.002,Ø1,\"1,234.5\"\n1,B,0.25",
                "id;x;y\n;m;m\nØ1;1.234,5;−2\nB;0,25;1 000\n",
                "id,x_m,y_m,\n# note\nØ1,1234.5,-2,\nB,2.5e-1,\"1,000\",\n")
            .map(text -> Arguments.of(text, "UTF-8")));
  }

  @ParameterizedTest
  @MethodSource("sameTable")
  void readsAFileAsPeopleSaveIt(String text, String charset) throws IOException {
    Table table = read(text, charset);
    assertThat(table.texts(ID)).containsExactly("Ø1", "B");
    assertThat(table.numbers(X)).containsExactly(1234.5, 0.25);
    assertThat(table.numbers(Y)).containsExactly(-2, 1000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x;y/1,234;5 | line 2: in x, the mark in 1,234",
        "x,y/1,5,2,5 | line 2: the row has 4 cells",
        "x,y,x/1,2,3 | both be the column x",
        "x (deg),y/1,2 | unit of 'x (deg)'",
        "x,y/1,2/\"3,4/5,6 | line 3: a quotation mark",
        "x,y/1, | y is empty",
        "x,y/1,1e999 | must be a number"
      })
  void namesTheCauseWhereAFileIsAmbiguous(String text, String words) {
    assertThatThrownBy(() -> read(text.replace('/', '\n'), "UTF-8"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void refusesTooManyRows() {
    assertThatThrownBy(() -> read("x,y\n" + "1,2\n".repeat(11), "UTF-8"))
        .hasMessageContaining("limit of 10 rows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-31T13:00:00Z",
        "2024-01-31 14:00+01:00",
        "31.01.2024 13:00",
        "31/1/24 1:00 PM",
        "2024/01/31 13:00:00.000",
        "31-Jan-2024 13:00",
        "January 31, 2024 13:00",
        "202401311300"
      })
  void readsCommonDates(String text) {
    assertThat(Timestamps.parse(text, false))
        .isEqualTo(java.time.Instant.parse("2024-01-31T13:00:00Z").getEpochSecond());
  }
}
