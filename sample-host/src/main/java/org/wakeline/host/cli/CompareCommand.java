package org.wakeline.host.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.ProviderException;
import org.wakeline.host.cases.CaseFiles;
import org.wakeline.host.plant.ModelChoice;
import org.wakeline.host.report.ComparisonReport;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.solver.Workers;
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
    description =
        "Score turbulence and deficit models against observations, or against each other.")
final class CompareCommand implements Runnable {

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
          "The models to score; by default all. With no observations, the first is the reference.")
  private List<String> chosen = new ArrayList<>();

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
    CaseFiles files = new CaseFiles();
    List<WakeCase> cases =
        arguments.stream().flatMap(argument -> files.read(argument).stream()).toList();
    boolean withDeficits =
        cases.stream().anyMatch(each -> each.observed(Quantity.DEFICIT).isPresent());
    Contenders contenders = contenders(plugins.discover(console), withDeficits);
    Workers workers = output.workers();
    Optional<OutputFolder> folder = output.open(files.files(), console, ComparisonReport.FILES);

    ComparisonReport report =
        new ComparisonReport(
            cases.stream()
                .map(each -> Comparison.allOf(each, contenders, workers, this::failed))
                .toList());
    if (!chosen.isEmpty()
        && report.comparisons().stream().allMatch(each -> each.quantity() == Quantity.DEFICIT)) {
      console.notice(
          new Notice(
              "no turbulence observed",
              "No case observes turbulence, so only the deficits that go with the chosen models are"
                  + " scored."));
    }
    List<Notice> general = console.shown();
    for (Comparison comparison : report.comparisons()) {
      String name = comparison.wakeCase().name();
      comparison
          .entries()
          .forEach(
              entry ->
                  entry
                      .notices()
                      .forEach(
                          notice ->
                              console.notice(
                                  new Notice(
                                      name + notice.topic(), name + ": " + notice.message()))));
    }
    folder.ifPresent(out -> report.write(out, general));
    console.finish(report.json(), report::print, folder);
  }

  private Contenders contenders(Models models, boolean withDeficits) {
    Contenders contenders =
        new Contenders(models, settings.applyTo(ModelChoice.defaults()), this::failed);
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
      if (!contenders.usesChosenDeficit()) {
        throw new BadInputException(
            "--deficit would have no effect: none of these turbulence models takes a deficit. Leave"
                + " it out.");
      }
    }
    contenders.requireAllSettingsUsed();
    return contenders;
  }

  /** A model that was asked for by name must work; one that was merely found is left out. */
  private void failed(ProviderException failure) {
    if (!chosen.isEmpty()) {
      throw failure;
    }
    String message = failure.getMessage() + ". It is left out.";
    console.notice(new Notice(message, message));
  }
}
