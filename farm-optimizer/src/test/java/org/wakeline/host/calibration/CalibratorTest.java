package org.wakeline.host.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wakeline.api.AddedTurbulenceProvider;
import org.wakeline.api.BadInputException;
import org.wakeline.api.DeficitSuperpositionProvider;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.ModelProvider;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.Parameter;
import org.wakeline.api.Role;
import org.wakeline.api.Settings;
import org.wakeline.api.TurbulenceSuperpositionProvider;
import org.wakeline.api.WakeDeficitModel;
import org.wakeline.api.WakeDeficitProvider;
import org.wakeline.api.WakeField;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.solver.ModelSet;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.ObservedCase;
import org.wakeline.host.validation.Residuals;

/** A third party's provider, whose cases are lines that can be fitted by hand. */
class CalibratorTest {
  private static final Models MODELS =
      Models.of(
          Stream.concat(
                  Stream.of(new Plugin()),
                  Stream.of(
                          AddedTurbulenceProvider.class,
                          DeficitSuperpositionProvider.class,
                          TurbulenceSuperpositionProvider.class)
                      .flatMap(
                          role ->
                              ServiceLoader.load(role).stream().map(ServiceLoader.Provider::get)))
              .<ModelProvider<?>>map(provider -> provider)
              .toList());
  private static final ModelChoice CHOICE =
      ModelChoice.preset("jensen-1983").with(Role.DEFICIT, "plugin");

  @Test
  void findsAParameterThatStartsAtZeroBesideOneThatIsUnbounded() {
    Calibration fit =
        fit(
            List.of("plugin.a", "plugin.b"),
            line(
                "s",
                20,
                (models, x) -> value(models, "a") + value(models, "b") * x - (-0.4 + 30 * x)));
    assertThat(fit.parameters().get(0).value()).isCloseTo(-0.4, within(0.005));
    assertThat(fit.parameters().get(1).value()).isCloseTo(30, within(0.01));
    assertThat(fit.after().deficit().parameters().get("b"))
        .isEqualTo(Numbers.exact(fit.parameters().get(1).value()));
    assertThat(fit.folds()).isEqualTo(5);
    assertThat(fit.errors().crossValidated()).isLessThan(0.05);
    assertThat(fit.notices()).isEmpty();
  }

  @Test
  void sourcesWeighEquallyAndEachIsLeftOut() {
    // The median of 2, 3 and 9 is 3, however many observations ask for 9.
    Calibration fit =
        fit(
            List.of("plugin.b"),
            wanting("x", 2, 2),
            wanting("y", 2, 3),
            wanting("z", 50, 9),
            wanting("z", 50, 9));
    assertThat(fit.parameters().get(0).value()).isCloseTo(3, within(0.02));
    assertThat(fit.errors().before()).isCloseTo(11.0 / 3, within(1e-9));
    assertThat(fit.errors().after()).isCloseTo(7.0 / 3, within(0.01));
    // Without the last source, the fit lies anywhere from 2 to 3.
    assertThat(fit.parts().get(2).errors().crossValidated()).isBetween(5.98, 7.02);
    assertThat(fit.byQuantity().get("value").after()).isCloseTo(fit.errors().after(), within(1e-9));
  }

  @Test
  void warnsWhenSourcesDisagree() {
    Calibration fit = fit(List.of("plugin.b"), wanting("x", 2, 2), wanting("y", 2, 6));
    assertThat(fit.errors().crossValidated()).isCloseTo(4, within(0.03));
    assertThat(fit.parameters().get(0).leastInFolds()).isCloseTo(2, within(0.02));
    assertThat(fit.notices()).extracting(Notice::topic).containsExactly("carry-over");
  }

  @Test
  void oneSourceIsCutIntoBlocksOfNeighbours() {
    List<BitSet> folds =
        Folds.of(
            new Rows(
                List.of(wanting("x", 10, 1), wanting("x", 10, 1)), ModelSet.of(MODELS, CHOICE)));
    assertThat(folds).hasSize(5);
    assertThat(folds.get(1).stream()).containsExactly(2, 3, 12, 13);
    assertThat(
            Folds.of(
                new Rows(
                    List.of(wanting("x", 1, 1), wanting("x", 1, 1)), ModelSet.of(MODELS, CHOICE))))
        .hasSize(2);
  }

  @Test
  void staysInRangeAndSaysSo() {
    Calibration fit = fit(List.of("plugin.a"), line("s", 5, (models, x) -> value(models, "a") - 3));
    assertThat(fit.parameters().get(0).value()).isEqualTo(1);
    assertThat(fit.notices())
        .extracting(Notice::message)
        .anyMatch(message -> message.contains("plugin.a ends on its upper bound"));
  }

  @Test
  void saysWhichParametersTrade() {
    Calibration fit =
        fit(
            List.of("plugin.a", "plugin.b", "plugin.c"),
            line(
                "s",
                21,
                (models, x) ->
                    value(models, "a") * (x - 10) + value(models, "b") * value(models, "c") - 4));
    assertThat(fit.notices())
        .extracting(Notice::topic)
        .containsExactly("trade plugin.b and plugin.c", "failed trials");
  }

  @Test
  void avoidsValuesThatTheProviderRefuses() {
    Calibration fit = fit(List.of("plugin.c"), line("s", 5, (models, x) -> value(models, "c") - 8));
    assertThat(fit.parameters().get(0).value()).isBetween(4.9, 5.0);
    assertThat(fit.notices())
        .extracting(Notice::message)
        .anyMatch(message -> message.contains("c is too large"));
  }

  @Test
  void oneSeedGivesOneResultOnAnyThreadsWithRisingProgress() {
    Calibrator calibrator =
        new Calibrator(
            MODELS,
            CHOICE,
            List.of("plugin.a", "plugin.b"),
            List.of(
                line(
                    "s",
                    20,
                    (models, x) -> value(models, "a") * x + value(models, "b") - Math.sqrt(x))));
    List<Double> shares = new ArrayList<>();
    Calibration one = calibrator.fit(7, Workers.of(1));
    Calibration three = calibrator.fit(7, Workers.of(3).reportingTo(shares::add));
    assertThat(three.parameters()).isEqualTo(one.parameters());
    assertThat(three.errors()).isEqualTo(one.errors());
    assertThat(shares).isSorted().endsWith(1.0);
  }

  @ParameterizedTest
  @CsvSource({
    "plugin.a, no effect",
    "plugin.shape, only a number",
    "jensen.k, 'plugin.a, plugin.b, plugin.c, yaw.power-exponent'",
    "plugin.b plugin.b, once",
    "plugin.a plugin.b, more observations"
  })
  void refusesWhatCannotBeFitted(String names, String words) {
    assertThatThrownBy(() -> fit(List.of(names.split(" ")), wanting("x", 2, 2)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  private static Calibration fit(List<String> names, ObservedCase... cases) {
    return new Calibrator(MODELS, CHOICE, names, List.of(cases)).fit(1, Workers.of(1));
  }

  private static double value(ModelSet models, String key) {
    return Double.parseDouble(models.deficit().parameters().get(key));
  }

  private static ObservedCase wanting(String credit, int points, double b) {
    return line(credit, points, (models, x) -> value(models, "b") - b);
  }

  private static ObservedCase line(
      String credit, int points, BiFunction<ModelSet, Double, Double> error) {
    return new Line("line", credit, points, error);
  }

  private record Line(
      String name, String credit, int points, BiFunction<ModelSet, Double, Double> error)
      implements ObservedCase {
    @Override
    public List<Residuals> residuals(ModelSet models) {
      double[] xs = IntStream.range(0, points).asDoubleStream().toArray();
      return List.of(
          new Residuals("value", Arrays.stream(xs).map(x -> error.apply(models, x)).toArray(), xs));
    }
  }

  private static final class Plugin implements WakeDeficitProvider {
    @Override
    public int spiVersion() {
      return 1;
    }

    @Override
    public ModelInfo info() {
      return ModelInfo.of("plugin", "No wake", "None")
          .with(Parameter.number("a", "Signed", 0, -1, 1))
          .with(Parameter.number("b", "Unbounded", 1, 0, Double.POSITIVE_INFINITY))
          .with(Parameter.number("c", "Positive", 1, 0.1, 10))
          .with(Parameter.choice("shape", "A word", "round", "flat"));
    }

    @Override
    public WakeDeficitModel create(Settings settings) {
      if (settings.number("c") > 5) {
        throw new BadInputException("c is too large.");
      }
      return source -> WakeField.none();
    }
  }
}
