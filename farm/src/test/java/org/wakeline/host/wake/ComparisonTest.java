package org.wakeline.host.wake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wakeline.host.Examples.EXACT;
import static org.wakeline.host.Examples.MODELS;
import static org.wakeline.host.Examples.TOP_HAT_CHOICE;
import static org.wakeline.host.Examples.assertRefused;
import static org.wakeline.host.Examples.providing;
import static org.wakeline.host.Examples.tkeOf;
import static org.wakeline.host.Examples.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.ProviderException;
import org.wakeline.api.Role;
import org.wakeline.api.WakeField;
import org.wakeline.api.WakeSource;
import org.wakeline.host.compare.Ranking;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.ObservedCase;
import org.wakeline.host.validation.Source;

class ComparisonTest {
  private static final WakeSource SOURCE = SingleWakeTest.SOURCE;
  private static final Points AXIS = Points.grid(values(5, 15), values(0), values(0));

  @Test
  void errorsOfAddedTkeAreSharesOfTheAmbientTkePlusTheLargestObservation() {
    // The scale is 1.5 × 0.1² + 0.035 = 0.05, so the errors are +10 and -20 %.
    Observations observed = new Observations(Quantity.ADDED_TKE, AXIS, values(0.01, 0.035));
    assertScore(Score.of(SOURCE, observed, values(0.015, 0.025)), 15, -5, -20);
    assertScore(Score.of(SOURCE, observed, values(0.015, 0.025), List.of(0)), 10, 10, 10);
    Observations sinks = new Observations(Quantity.ADDED_TKE, AXIS, values(-1, -1));
    assertRefused(() -> Score.of(SOURCE, sinks, values(0, 0)), "no scale");
  }

  @Test
  void modelsAreScoredOverallAndByDistanceAndRankedByTheirError() {
    Comparison comparison = compare("a", "", 0.13, 0.015);
    assertThat(comparison.reference()).isEmpty();
    assertThat(comparison.ranking())
        .extracting(Comparison.Entry::label)
        .containsExactly("jensen", "jensen:k=0");
    // Jensen gives 0.1 and 0.025, or 0.4 at both distances if it does not widen.
    Comparison.Entry best = comparison.ranking().get(0);
    assertScore(best.overall(), 2, -1, -3);
    assertScore(best.byDistance().get(15.0), 1, 1, 1);
    assertThat(compare("b", "", 0.4, 0.4).ranking().get(0).label()).isEqualTo("jensen:k=0");
  }

  @Test
  void casesOfOneSourceAreAveragedBeforeTheSourcesAre() {
    List<Comparison> cases =
        List.of(
            compare("tunnel-1", "Lab", 0.1, 0.025), compare("mast", "", 0.4, 0.4),
            compare("tunnel-2", "Lab", 0.14, 0.065), compare("lidar", "", 0.4, 0.4));
    Ranking ranking = Ranking.of(Quantity.DEFICIT, cases);
    assertThat(ranking.cases()).isEqualTo(4);
    assertThat(ranking.sources())
        .extracting(Source::label)
        .containsExactly("tunnel-*", "mast", "lidar");
    assertThat(ranking.places())
        .extracting(Ranking.Place::label)
        .containsExactly("jensen:k=0", "jensen");
    // Jensen is low by 0 and 4 % in the tunnel, and by 30 and 37.5 % in each other case.
    assertScore(ranking.places().get(1).bySource().get(0), 2, -2, -2);
    assertScore(ranking.places().get(1).mean(), 69.5 / 3, -69.5 / 3, -62.0 / 3);
    assertThat(Ranking.of(Quantity.ADDED_TKE, cases).places()).isEmpty();
  }

  @Test
  void modelThatMissedACaseHasNoPlace() {
    Comparison both = compare("a", "", 0.1, 0.1);
    Comparison one =
        new Comparison(
            both.wakeCase(), both.reference(), both.observations(), both.entries().subList(0, 1));
    assertThat(Ranking.of(Quantity.DEFICIT, List.of(both, one)).places())
        .extracting(Ranking.Place::label)
        .containsExactly("jensen");
  }

  @ParameterizedTest
  @CsvSource({
    "les_ct4, les_ct8, les_*",
    "run1, run2, run*",
    "-a1, -a2, -a*",
    "mast, lidar, mast and 1 more"
  })
  void sourceIsLabelledByWhatItsCasesShare(String first, String second, String label) {
    assertThat(
            new Source(
                    "",
                    Stream.of(first, second)
                        .<ObservedCase>map(name -> new WakeCase(name, "", SOURCE, List.of()))
                        .toList())
                .label())
        .isEqualTo(label);
  }

  @Test
  void withoutObservationsTheFirstModelIsTheReferenceAndNothingIsRanked() {
    Contenders contenders = contenders(TOP_HAT_CHOICE);
    contenders.add(Quantity.ADDED_TKE, List.of("frandsen", "none"));
    List<Comparison> all =
        Comparison.allOf(
            new WakeCase("a", "", SOURCE, List.of()), contenders, Workers.of(1), failure -> {});
    Comparison comparison = all.get(0);
    assertThat(comparison.reference()).contains("frandsen");
    // Each plane has 61 points across, and 30 above the hub and 18 down to the ground.
    assertThat(comparison.observations().byDistance())
        .containsOnlyKeys(2.0, 4.0, 6.0, 8.0, 10.0, 12.0, 14.0)
        .allSatisfy((distance, points) -> assertThat(points).hasSize(109));
    assertScore(comparison.entries().get(0).overall(), 0, 0, 0);
    double peak = tkeOf(1 / 3.5, 1);
    assertThat(comparison.entries().get(1).overall().peakError())
        .isCloseTo(-100 * peak / (0.015 + peak), EXACT);
    assertThat(Ranking.of(Quantity.ADDED_TKE, all).cases()).isZero();
  }

  @Test
  void modelThatFailsIsHandedOverAndLeftOut() {
    Models broken =
        providing(
            source -> WakeField.none(),
            source -> (x, y, z) -> Double.NaN,
            (speed, wakes) -> speed,
            (tke, wakes) -> tke);
    Contenders contenders =
        new Contenders(broken, TOP_HAT_CHOICE.with(Role.DEFICIT, "toy-deficit"), failure -> {});
    contenders.add(Quantity.ADDED_TKE, List.of("toy-turbulence"));
    List<ProviderException> failures = new ArrayList<>();
    assertRefused(
        () ->
            Comparison.allOf(
                new WakeCase("a", "", SOURCE, List.of()), contenders, Workers.of(1), failures::add),
        "No turbulence model");
    assertThat(failures).hasSize(1);
  }

  @Test
  void eachTurbulenceModelBringsItsDriverItsOwnDeficitOrItsNamesake() {
    Contenders contenders = contenders(ModelChoice.preset("jensen-1983"));
    assertThat(contenders.allIds(Quantity.DEFICIT)).startsWith("jensen").contains("gaussian");
    contenders.add(Quantity.ADDED_TKE, List.of("coupled", "ishihara-qian", "frandsen"));
    assertThat(contenders.usesChosenDeficit()).isFalse();
    contenders.add(Quantity.ADDED_TKE, List.of("bastankhah-du"));
    assertThat(contenders.usesChosenDeficit()).isTrue();
    contenders.addDeficitsOfTurbulence(id -> true);
    assertThat(contenders.of(Quantity.DEFICIT).keySet())
        .containsExactly("coupled", "ishihara-qian", "jensen", "super-gaussian");
    contenders.vary("coupled", "dissipation", "3", true);
    assertThat(contenders.mismatches())
        .extracting(Notice::topic)
        .containsExactly("own deficit", "sub-model");
  }

  @Test
  void eachQuantityOfACaseIsScoredOnItsOwnObservations() {
    Observations deficits = new Observations(Quantity.DEFICIT, AXIS, values(0.1, 0.025));
    Observations tke = new Observations(Quantity.ADDED_TKE, AXIS, values(0.01, 0.01));
    WakeCase wakeCase = new WakeCase("a", "", SOURCE, List.of(deficits, tke));
    assertThat(Comparison.allOf(wakeCase, contenders(TOP_HAT_CHOICE), Workers.of(1), failure -> {}))
        .extracting(Comparison::observations)
        .containsExactly(deficits, tke);
  }

  @Test
  void parameterThatOnlyTheTurbulenceOfAPairHasVariesOnlyThat() {
    Contenders contenders = contenders(TOP_HAT_CHOICE);
    contenders.add(Quantity.DEFICIT, List.of("jensen"));
    contenders.vary("ishihara-qian", "ground-correction", "published", true);
    assertThat(contenders.of(Quantity.DEFICIT)).containsOnlyKeys("jensen");
    assertThat(contenders.of(Quantity.ADDED_TKE))
        .containsOnlyKeys("ishihara-qian:ground-correction=published");
  }

  @Test
  void variantJoinsEachRoleThatHasItsParameterUnlessItIsThereAlready() {
    Contenders contenders = contenders(ModelChoice.defaults().withSetting("larsen.k", "1"));
    contenders.add(Quantity.DEFICIT, List.of("jensen"));
    contenders.add(Quantity.ADDED_TKE, List.of("coupled"));
    contenders.vary("jensen", "k", "0.1", true);
    contenders.vary("coupled", "dissipation", "3", true);
    contenders.vary("frandsen", "shape", "cone", true);
    assertThat(contenders.of(Quantity.DEFICIT).keySet())
        .containsExactly("jensen", "coupled:dissipation=3");
    assertThat(contenders.of(Quantity.ADDED_TKE).keySet())
        .containsExactly("coupled", "coupled:dissipation=3", "frandsen:shape=cone");
    assertRefused(() -> contenders.requireAllSettingsUsed(Set.of()), "'larsen' is not in use");
  }

  private static Comparison compare(String name, String credit, double... deficits) {
    Contenders contenders = contenders(TOP_HAT_CHOICE);
    contenders.add(Quantity.DEFICIT, List.of("jensen"));
    contenders.vary("jensen", "k", "0", true);
    WakeCase wakeCase =
        new WakeCase(
            name, credit, SOURCE, List.of(new Observations(Quantity.DEFICIT, AXIS, deficits)));
    return Comparison.allOf(wakeCase, contenders, Workers.of(1), failure -> {}).get(0);
  }

  private static Contenders contenders(ModelChoice choice) {
    return new Contenders(
        MODELS,
        choice,
        failure -> {
          throw failure;
        });
  }

  private static void assertScore(Score score, double nmae, double bias, double peakError) {
    assertThat(values(score.nmae(), score.bias(), score.peakError()))
        .containsExactly(values(nmae, bias, peakError), EXACT);
  }
}
