package org.wakeline.host.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.study.NetYield;

class LossesFileTest {
  @TempDir Path folder;
  private final List<Notice> notices = new ArrayList<>();

  private List<NetYield.Item> read(String text) {
    return LossesFile.read(Run.write(folder, "losses.csv", text.replace('|', '\n')), notices::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,loss_percent,uncertainty_percent|Grid,2.5,|Wind,,5",
        "Item;Loss (%);Uncertainty [%]|Grid;2,5;0|Wind;0;5",
        "name,loss_percent,uncertainty_percent|Other,,|Grid,2.5%,|Wind,,5 %",
        "name,loss (fraction),uncertainty_pct|Grid,0.025,|Wind,,5"
      })
  void itemsAreInPerCentAndAnEmptyCellIsNone(String text) {
    assertThat(read(text))
        .containsExactly(new NetYield.Item("Grid", 2.5, 0), new NetYield.Item("Wind", 0, 5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "name,loss,uncertainty_percent|Grid,0.02,1 ! Call it loss_percent",
        "name,loss_percent,uncertainty_percent|Grid,2,1|Total,2,1 ! line 3: a total",
        "name,loss_percent,uncertainty_percent|Grid,n/a,1 ! must be a number",
        "name,loss_percent,uncertainty_percent|Grid,102,1 ! line 2",
        "name,loss_percent,uncertainty_percent|Grid,2,-1 ! uncertainty",
        "name,loss_percent,uncertainty_percent|,2,1 ! no name"
      })
  void doubtfulTableIsRefused(String text, String words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void lossThatIsModelledAlreadyGetsANotice() {
    read("name,loss_percent,uncertainty_percent|Wake model,,2|External wakes,1,");
    assertThat(notices)
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("External wakes")
        .doesNotContain("Wake model");
  }
}
