package org.wakeline.host.observations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.host.cases.CaseNode;
import org.wakeline.host.cases.WakeCaseFiles;
import org.wakeline.host.text.TextFile;
import org.wakeline.host.text.YamlReader;
import org.wakeline.host.validation.ObservedCase;

/**
 * Reads wake cases and farm cases. A fault gets a {@link BadInputException} with the file and the
 * line.
 */
public final class CaseReader {
  private final Set<Path> files = new HashSet<>();
  private final List<Notice> notices = new ArrayList<>();

  /** Starts with nothing read. */
  public CaseReader() {}

  /**
   * Returns the cases that an argument stands for: a file, each YAML file in a folder, a case of Du
   * et al. (2025) by name, or "paper" for all of those. A file with the key {@code system} gives a
   * farm case, and one more for each class of its turbulence.
   */
  public List<ObservedCase> read(Path argument) {
    if (Files.isDirectory(argument)) {
      return yamlFilesIn(argument).stream().flatMap(file -> readFile(file, true).stream()).toList();
    }
    return Files.exists(argument)
        ? readFile(argument, false)
        : List.copyOf(WakeCaseFiles.named(argument.toString()));
  }

  /** Returns every file that was read. */
  public Set<Path> files() {
    return Set.copyOf(files);
  }

  /** Returns what was assumed or left unused. */
  public List<Notice> notices() {
    return Notice.distinct(notices);
  }

  /** In a folder, a windIO system is passed over, since it belongs to a case there. */
  private List<ObservedCase> readFile(Path path, boolean inFolder) {
    YamlReader reader = YamlReader.plain("a case");
    CaseNode yaml = new CaseNode(reader.read(path));
    files.addAll(reader.files());
    Set<String> keys = yaml.root().entries().keySet();
    if (keys.contains(FarmCaseFile.SYSTEM)) {
      return List.copyOf(FarmCaseFile.read(yaml, files::add, notices::add));
    }
    return inFolder && keys.contains("wind_farm")
        ? List.of()
        : List.of(WakeCaseFiles.read(yaml, files::add));
  }

  private static List<Path> yamlFilesIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> found =
          entries.filter(file -> file.toString().matches("(?i).*\\.ya?ml")).sorted().toList();
      if (found.isEmpty()) {
        throw new BadInputException(folder + ": the folder holds no .yaml case.");
      }
      return found;
    } catch (IOException e) {
      throw TextFile.unreadable(folder, e);
    }
  }
}
