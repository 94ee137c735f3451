package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wakeline.api.BadInputException;
import org.wakeline.api.ModelInfo;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.ProviderException;
import org.wakeline.api.Role;
import org.wakeline.host.compare.FarmComparison;
import org.wakeline.host.compare.FarmContenders;
import org.wakeline.host.files.ModelFile;
import org.wakeline.host.internal.Located;
import org.wakeline.host.observations.CaseReader;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.report.ComparisonReport;
import org.wakeline.host.report.FarmComparisonReport;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.solver.Workers;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.ObservedCase;
import org.wakeline.host.wake.Comparison;
import org.wakeline.host.wake.Contenders;
import org.wakeline.host.wake.Quantity;
import org.wakeline.host.wake.WakeCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores wake models. */
@Command(
    name = "compare",
    description = "Score models against observed wakes or farms, or against each other.")
final class CompareCommand implements Runnable {
  private static final String ALL = "all";

  @Parameters(
      arity = "1..*",
      paramLabel = "CASE",
      description =
          "Case files, folders of them, cases of the paper such as NBL-3, or 'paper' for all ten.")
  private List<Path> arguments;

  @Option(
      names = "--turbulence",
      paramLabel = "ID",
      split = ",",
      description =
          "The models to score, or 'all'. On a farm, each is set beside the same deficit. With no"
              + " observations, the first is the reference.")
  private List<String> chosen = new ArrayList<>();

  @Option(
      names = "--presets",
      paramLabel = "NAME",
      split = ",",
      description = "The presets to score on farm cases; by default all.")
  private List<String> presets = new ArrayList<>();

  @Option(
      names = "--models",
      paramLabel = "FILE",
      description =
          "Saved models, such as calibrate's. On farm cases they are scored beside the presets.")
  private @Nullable Path modelFile;

  @Option(
      names = "--vary",
      paramLabel = "ID.KEY=A,B",
      description = "Also score a model with each of these values of a parameter.")
  private List<String> variations = new ArrayList<>();

  @Mixin private SettingOptions settings;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;
  @Mixin private Console console;

  @Override
  public void run() {
    CaseReader reader = new CaseReader();
    List<ObservedCase> cases =
        arguments.stream().flatMap(argument -> reader.read(argument).stream()).toList();
    console.notices(reader.notices());
    List<WakeCase> wakes = only(WakeCase.class, cases);
    List<FarmCase> farms = only(FarmCase.class, cases);
    Models models = plugins.discover(console);
    if (chosen.equals(List.of(ALL))) {
      chosen =
          farms.isEmpty()
              ? List.of()
              : models.list(Role.ADDED_TURBULENCE).stream().map(ModelInfo::id).toList();
    }
    Optional<ModelChoice> saved = Optional.ofNullable(modelFile).map(ModelFile::read);
    ModelChoice choice = settings.applyTo(saved.orElseGet(ModelChoice::defaults));
    settings.noticeIfUnyawed(
        wakes.stream().anyMatch(each -> each.source().yaw() != 0)
            || farms.stream()
                .flatMapToDouble(each -> Arrays.stream(each.yaw()))
                .anyMatch(angle -> angle != 0),
        console);
    FarmContenders sets = new FarmContenders(models, choice.settings());
    if (!farms.isEmpty()) {
      addSets(sets, saved);
    } else if (!presets.isEmpty()) {
      throw new BadInputException(
          "--presets would have no effect: there is no farm case. For wakes, choose with"
              + " --turbulence.");
    }
    Optional<Contenders> contenders =
        wakes.isEmpty() ? Optional.empty() : Optional.of(contenders(models, choice, wakes, sets));
    if (wakes.isEmpty()) {
      sets.requireAllUsed();
    }

    Set<Path> inputs = new HashSet<>(reader.files());
    Optional.ofNullable(modelFile).ifPresent(inputs::add);
    Optional<OutputFolder> folder = output.open(inputs, console, ComparisonReport.FILES);
    ComparisonReport report =
        output.withProgress(
            "Comparison",
            console,
            workers -> {
              double share = 1.0 / cases.size();
              IntFunction<Workers> ofCase =
                  place -> workers.reportingPart(place * share, (place + 1) * share);
              return new ComparisonReport(
                  IntStream.range(0, wakes.size())
                      .mapToObj(
                          i ->
                              Comparison.allOf(
                                  wakes.get(i),
                                  contenders.orElseThrow(),
                                  ofCase.apply(i),
                                  this::failed))
                      .toList(),
                  new FarmComparisonReport(
                      IntStream.range(0, farms.size())
                          .mapToObj(
                              i ->
                                  FarmComparison.of(
                                      farms.get(i), sets.sets(), ofCase.apply(wakes.size() + i)))
                          .toList(),
                      sets.sets()));
            });
    if (!chosen.isEmpty()
        && farms.isEmpty()
        && report.comparisons().stream().allMatch(each -> each.quantity() == Quantity.DEFICIT)) {
      console.notice(
          new Notice(
              "no turbulence observed",
              "No case observes turbulence, so only the deficits that go with the chosen models are"
                  + " scored."));
    }
    List<Notice> general = console.shown();
    showNoticesOfCases(report);
    folder.ifPresent(out -> report.write(out, general));
    console.finish(report.json(), report::print, folder);
  }

  private static <T> List<T> only(Class<T> kind, List<ObservedCase> cases) {
    return cases.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private void showNoticesOfCases(ComparisonReport report) {
    BiConsumer<String, List<Notice>> show =
        (name, notices) -> notices.forEach(notice -> console.notice(Located.at(name, notice)));
    for (Comparison comparison : report.comparisons()) {
      comparison
          .entries()
          .forEach(entry -> show.accept(comparison.wakeCase().name(), entry.notices()));
    }
    // The classes of a case's turbulence would repeat what its power has shown.
    report
        .farms()
        .shownOneByOne()
        .forEach(each -> show.accept(each.farmCase().name(), each.notices()));
  }

  /**
   * A flag beats each preset. With such a flag and no --presets, it goes into the default or the
   * saved models alone.
   */
  private void addSets(FarmContenders sets, Optional<ModelChoice> saved) {
    Map<String, ModelChoice> bases = new LinkedHashMap<>();
    saved.ifPresent(
        choice ->
            bases.put(String.valueOf(Objects.requireNonNull(modelFile).getFileName()), choice));
    boolean replaced = !chosen.isEmpty() || settings.deficit().isPresent();
    List<String> all = ModelChoice.presets();
    List<String> unlisted = !replaced ? all : saved.isPresent() ? List.of() : all.subList(0, 1);
    (presets.isEmpty() ? unlisted : presets)
        .forEach(name -> bases.put(name, ModelChoice.preset(name)));
    bases.forEach(
        (name, base) -> {
          for (String turbulence :
              chosen.isEmpty() ? List.of(base.id(Role.ADDED_TURBULENCE)) : chosen) {
            sets.add(
                name,
                settings.deflection().map(id -> base.with(Role.DEFLECTION, id)).orElse(base),
                settings.deficit().orElse(base.id(Role.DEFICIT)),
                turbulence);
          }
        });
    for (String variation : variations) {
      String[] parts = SettingOptions.split("--vary", variation);
      sets.vary(parts[0], List.of(parts[1].split(",", -1)));
    }
  }

  private Contenders contenders(
      Models models, ModelChoice choice, List<WakeCase> cases, FarmContenders sets) {
    boolean withDeficits =
        cases.stream().anyMatch(each -> each.observed(Quantity.DEFICIT).isPresent());
    Contenders contenders = new Contenders(models, choice, this::failed);
    contenders.add(
        Quantity.ADDED_TKE, chosen.isEmpty() ? contenders.allIds(Quantity.ADDED_TKE) : chosen);
    // Deficits are listed outright, unless they only follow from --turbulence.
    boolean listed = chosen.isEmpty() || settings.deficit().isPresent();
    if (withDeficits && listed) {
      contenders.add(
          Quantity.DEFICIT,
          settings.deficit().map(List::of).orElseGet(() -> contenders.allIds(Quantity.DEFICIT)));
    } else if (withDeficits) {
      contenders.addDeficitsOfTurbulence(id -> true);
    }
    for (String variation : variations) {
      String[] parts = SettingOptions.split("--vary", variation);
      String[] idAndKey = parts[0].split("\\.", 2);
      boolean ofWakeModel =
          Stream.of(Quantity.DEFICIT, Quantity.ADDED_TKE)
              .anyMatch(quantity -> contenders.allIds(quantity).contains(idAndKey[0]));
      if (!ofWakeModel && sets.has(parts[0])) {
        // A rule for sums has no part in a single wake.
        continue;
      }
      for (String value : parts[1].split(",", -1)) {
        contenders.vary(idAndKey[0], idAndKey[1], value, withDeficits);
      }
    }
    if (withDeficits) {

      contenders.addDeficitsOfTurbulence(
          id -> !listed || contenders.of(Quantity.DEFICIT).containsKey(id));
    }
    if (settings.deficit().isPresent()) {
      contenders.mismatches().forEach(console::notice);
      if (!contenders.usesChosenDeficit() && sets.sets().isEmpty()) {
        throw new BadInputException(
            "--deficit would have no effect: none of these turbulence models takes a deficit. Leave"
                + " it out.");
      }
    }
    contenders.requireAllSettingsUsed(sets.usedSettings());
    return contenders;
  }

  /** A model that was asked for by name must work; one that was merely found is left out. */
  private void failed(ProviderException failure) {
    if (!chosen.isEmpty()) {
      throw failure;
    }
    String message =
        String.valueOf(failure.getMessage()).replaceFirst("\\.?$", ".") + " It is left out.";
    console.notice(new Notice(message, message));
  }
}
