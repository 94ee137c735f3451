package org.wakeline.host.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.MODELS;
import static org.wakeline.host.Examples.TOP_HAT_CHOICE;
import static org.wakeline.host.Examples.TYPE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.row;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;

class FarmContendersTest {
  private static final ModelChoice JENSEN = ModelChoice.preset("jensen-1983");

  @Test
  void settingGoesOnlyToTheSetsThatHaveIt() {
    FarmContenders contenders = new FarmContenders(MODELS, Map.of("jensen.k", "0.05"));
    contenders.add("a", JENSEN, "jensen", "none");
    contenders.add("a", JENSEN, "iea37", "frandsen");
    contenders.vary("jensen.k", List.of("0.2"));
    contenders.vary("jensen.ceps", List.of("1"));
    assertThat(contenders.sets().keySet())
        .containsExactly("a", "a+iea37+frandsen", "a:jensen.k=0.2");
    assertThat(contenders.sets().get("a").deficit().parameters()).containsEntry("k", "0.05");
    assertThat(contenders.sets().get("a:jensen.k=0.2").deficit().parameters())
        .containsEntry("k", "0.2");
    assertThat(contenders.usedSettings()).containsExactly("jensen.k");
    assertRefused(contenders::requireAllUsed, "'jensen.ceps' is no parameter", "jensen.k");
  }

  @Test
  void settingReachesASubModelThatAnotherSettingChose() {
    FarmContenders contenders =
        new FarmContenders(
            MODELS, Map.of("bastankhah-du.deficit", "super-gaussian", "super-gaussian.x0", "2"));
    contenders.add("a", ModelChoice.defaults(), "gaussian", "bastankhah-du");
    contenders.requireAllUsed();
    assertThat(contenders.sets().get("a+gaussian").turbulence().parameters())
        .containsEntry("deficit.x0", "2");
  }

  @Test
  void setsAreRankedOverSources() {
    FarmContenders contenders = new FarmContenders(MODELS, Map.of());
    contenders.add("a", TOP_HAT_CHOICE, "jensen", "frandsen");
    contenders.vary("jensen.k", List.of("0"));
    // The two sets give ratios of 0.9 and 0.6.
    List<FarmComparison> comparisons =
        Stream.of(caseOf("One", 0.9), caseOf("One", 0.8), caseOf("Two", 0.6))
            .map(each -> FarmComparison.of(each, contenders.sets(), Workers.of(1)))
            .toList();
    Ranking ranking = Ranking.of(FarmObservation.Quantity.POWER, comparisons);
    assertThat(ranking.places())
        .extracting(Ranking.Place::label)
        .containsExactly("a:jensen.k=0", "a");
    assertThat(ranking.places().get(1).mean().nmae()).isCloseTo(17.5, EXACT);
    assertThat(ranking.places().get(0).mean().bias()).isCloseTo(-12.5, EXACT);
    assertThat(Ranking.of(FarmObservation.Quantity.INTENSITY, comparisons).places()).isEmpty();
  }

  private static FarmCase caseOf(String credit, double ratio) {
    return new FarmCase(
        "c",
        credit,
        row(TYPE, 0, 500),
        new FarmCase.Inflow(10, 0.1, 0),
        List.of(
            new FarmObservation(
                FarmObservation.Quantity.POWER,
                new DirectionBin(270, 0),
                List.of(1),
                List.of(0),
                ratio)));
  }
}
