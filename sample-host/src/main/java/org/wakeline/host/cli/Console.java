package org.wakeline.host.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.host.report.Json;
import org.wakeline.host.report.OutputFolder;
import org.wakeline.host.report.Printable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where results and notices go, with the options that choose it. */
final class Console {

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  private final Map<String, Notice> notices = new LinkedHashMap<>();

  /** Shows a notice on standard error, once for each topic. */
  void notice(Notice given) {
    Notice notice = FlagNames.in(given);
    if (notices.putIfAbsent(notice.topic(), notice) == null) {
      err().println("Notice: " + Printable.of(notice.message()));
    }
  }

  /** Shows some notices. */
  void notices(List<Notice> more) {
    more.forEach(this::notice);
  }

  /** Returns the JSON's files: that of the latest run in a folder, and the command's own. */
  List<String> records() {
    return List.of(OutputFolder.LATEST, command() + ".json");
  }

  String command() {
    return spec.name();
  }

  boolean wantsJson() {
    return json;
  }

  List<Notice> shown() {
    return List.copyOf(notices.values());
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Prints the result as text or JSON, and records it in the output folder, if there is one. */
  void finish(Json result, Consumer<PrintWriter> text, Optional<OutputFolder> folder) {
    folder.ifPresent(out -> out.removeStale(records()));
    result.put("notices", shown().stream().map(Notice::message).toList());
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      print(result::writeTo, out);
    } else {
      text.accept(out);
    }
    out.flush();
    if (folder.isPresent()) {
      records().forEach(name -> folder.get().text(name, result::writeTo));
      err().println(folder.get().summary());
    }
  }

  /**
   * Writes a long run's files first, and prints its result even if the folder can no longer be
   * written.
   */
  void finishAfterWriting(
      Json result,
      Consumer<PrintWriter> text,
      Optional<OutputFolder> folder,
      Consumer<OutputFolder> files) {
    try {
      folder.ifPresent(files);
    } catch (RuntimeException e) {
      finish(result, text, Optional.empty());
      throw e;
    }
    finish(result, text, folder);
  }

  static void print(OutputFolder.Content content, PrintWriter out) {
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
