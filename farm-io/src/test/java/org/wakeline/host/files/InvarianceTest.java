package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.wakeline.host.files.Project.Form;
import org.wakeline.host.files.Project.Outcome;

/** Laws that hold for any mix of features: how a project is stated changes none of its results. */
class InvarianceTest {
  /** Blockage is iterated to 1e-6 m/s, and all else differs only by rounding. */
  private static final double ROUNDING = 1e-6;

  /** Of the largest slope. Slopes are differences, which magnify rounding. */
  private static final double SLOPE_ROUNDING = 1e-3;

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory(Path.of("target"), "project");
  }

  @Provide
  Arbitrary<Project> projects() {
    return Arbitraries.randomValue(random -> new Project(random.nextLong()));
  }

  @Property(seed = "1", tries = 20)
  void reorderingRowsChangesNothing(
      @ForAll("projects") Project project, @ForAll @IntRange(min = 1) int order) {
    assertSame(project, new Form(order, 0, 0, 0, false, -1));
  }

  @Property(seed = "2", tries = 20)
  void turningTheSiteWithItsWindChangesNothing(
      @ForAll("projects") Project project, @ForAll @IntRange(min = 1, max = 11) int sectors) {
    // A grid must stay square to the map.
    int turn = project.wind == Project.WindKind.GRID ? 90 * (1 + sectors % 3) : 30 * sectors;
    assertSame(project, new Form(0, turn, 0, 0, false, -1));
  }

  @Property(seed = "3", tries = 20)
  void movingTheSiteChangesNothing(
      @ForAll("projects") Project project,
      @ForAll @IntRange(min = -800_000, max = 800_000) int east) {
    assertSame(project, new Form(0, 0, east, 6_100_000, false, -1));
  }

  @Property(seed = "4", tries = 20)
  void splittingRulesStepsTypesAndFarmsChangesNothing(@ForAll("projects") Project project) {
    assertSame(project, new Form(0, 0, 0, 0, true, -1));
  }

  @Property(seed = "5", tries = 20)
  void energiesOfTwoHalvesOfTheWindAddUp(@ForAll("projects") Project project) {
    // A grid's frequencies are scaled to a whole.
    Assume.that(project.wind != Project.WindKind.GRID);
    Map<String, Outcome> first = project.solve(new Form(0, 0, 0, 0, false, 0), folder, 1);
    Map<String, Outcome> second = project.solve(new Form(0, 0, 0, 0, false, 1), folder, 1);
    project
        .solve(Form.PLAIN, folder, 1)
        .forEach(
            (id, whole) ->
                assertThat(first.get(id).netMwh() + second.get(id).netMwh())
                    .as(id)
                    .isCloseTo(whole.netMwh(), withinPercentage(100 * ROUNDING)));
  }

  @Property(seed = "6", tries = 10)
  void threadsChangeNoBit(@ForAll("projects") Project project) {
    assertThat(project.solve(Form.PLAIN, folder, 3))
        .isEqualTo(project.solve(Form.PLAIN, folder, 1));
  }

  private void assertSame(Project project, Form form) {
    Map<String, Outcome> plain = project.solve(Form.PLAIN, folder, 1);
    Map<String, Outcome> other = project.solve(form, folder, 1);
    double steepest =
        plain.values().stream()
            .mapToDouble(each -> Math.hypot(each.byEast(), each.byNorth()))
            .max()
            .orElseThrow();
    assertThat(steepest).isPositive();
    assertThat(other.keySet()).isEqualTo(plain.keySet());
    plain.forEach(
        (id, expected) -> {
          Outcome found = other.get(id);
          assertThat(found.grossMwh())
              .as("gross of " + id)
              .isCloseTo(expected.grossMwh(), withinPercentage(100 * ROUNDING));
          assertThat(found.netMwh())
              .as("net of " + id)
              .isCloseTo(expected.netMwh(), withinPercentage(100 * ROUNDING));
          assertThat(unboxed(found.intensities()))
              .as("intensities of " + id)
              .containsExactly(unboxed(expected.intensities()), within(ROUNDING));
          assertThat(
                  Math.hypot(
                      found.byEast() - expected.byEast(), found.byNorth() - expected.byNorth()))
              .as("slope of " + id)
              .isLessThan(SLOPE_ROUNDING * steepest);
        });
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
