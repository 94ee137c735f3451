package org.wakeline.host.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Models;
import org.wakeline.api.Notice;
import org.wakeline.api.Role;
import org.wakeline.host.text.TextFile;
import picocli.CommandLine.Option;

/** Finds the providers, those in the user's folders too. */
final class PluginOptions {

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Also load the providers in this folder's jars.")
  private List<Path> folders = new ArrayList<>();

  /** Discovers the models, and shows a notice for each jar or provider that cannot be used. */
  Models discover(Console console) {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars()) {
      try (JarFile opened = new JarFile(jar.toFile())) {
        if (opened.size() > 0) {
          urls.add(jar.toUri().toURL());
        }
      } catch (IOException e) {
        console.notice(
            new Notice(
                jar.toString(),
                jar + " cannot be used, since it is no readable jar: " + e.getMessage() + "."));
      }
    }
    // The loader stays open for as long as the models run, which is until the command ends.
    Models models =
        urls.isEmpty()
            ? Models.discover()
            : Models.discover(
                new URLClassLoader(
                    urls.toArray(URL[]::new), Thread.currentThread().getContextClassLoader()));
    console.notices(models.problems());
    if (!folders.isEmpty() && models.problems().isEmpty() && !offersAny(models)) {
      console.notice(
          new Notice(
              "no plug-in",
              "No provider was found in "
                  + folders
                  + ". A plug-in is a jar with a file in META-INF/services."));
    }
    return models;
  }

  /** Returns the jars in the folders. */
  List<Path> jars() {
    List<Path> jars = new ArrayList<>();
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new BadInputException(
            "--plugins " + folder + " is not a folder. Name the folder that holds the jars.");
      }
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
            .sorted()
            .forEachOrdered(jars::add);
      } catch (IOException e) {
        throw TextFile.unreadable(folder, e);
      }
    }
    return jars;
  }

  private boolean offersAny(Models models) {
    Set<String> names =
        jars().stream().map(jar -> String.valueOf(jar.getFileName())).collect(Collectors.toSet());
    return Role.all().stream()
        .anyMatch(
            role ->
                models.list(role).stream()
                    .anyMatch(info -> names.contains(models.origin(role, info.id()))));
  }
}
