package org.wakeline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RemedyTest {
  private static final Remedy.Setting SHEAR = () -> "Reader.shear";

  @Test
  void hostNamesTheSettingsAndNothingElse() {
    BadInputException error =
        new BadInputException("Reader.shear.csv has 5 %s too much.")
            .advising("Give %s %s.", SHEAR, "'Reader.shear'");
    assertThat(error)
        .hasMessage("Reader.shear.csv has 5 %s too much. Give Reader.shear 'Reader.shear'.");
    assertThat(error.message(setting -> "-s"))
        .isEqualTo("Reader.shear.csv has 5 %s too much. Give -s 'Reader.shear'.");
    assertThat(error.remedy().orElseThrow().settings()).containsExactly(SHEAR);
  }

  @Test
  void remedySurvivesAPlaceBeforeItAndMoreAdviceAfterIt() {
    BadInputException inner = new BadInputException("").advising("Give %s.", SHEAR);
    BadInputException outer =
        new BadInputException("a.csv: " + inner.getMessage(), inner)
            .advising("Or %s.", Remedy.of("drop %s", SHEAR));
    assertThat(outer.message(setting -> "-s")).isEqualTo("a.csv: Give -s. Or drop -s.");
    assertThat(new BadInputException("Something else.", inner).remedy()).isEmpty();
  }

  @Test
  void noticeKeepsItsTopic() {
    Notice notice = new Notice("height", "It is unchanged.").advising("Give %s.", SHEAR);
    assertThat(notice.topic()).isEqualTo("height");
    assertThat(notice.message()).isEqualTo("It is unchanged. Give Reader.shear.");
    assertThat(notice.message(setting -> "-s")).isEqualTo("It is unchanged. Give -s.");
    assertThatThrownBy(() -> new Notice("other", "Other words.", notice.remedy()))
        .hasMessageContaining("does not end");
    assertThatThrownBy(() -> Remedy.of("Give %s.")).hasMessageContaining("0 arguments");
  }
}
