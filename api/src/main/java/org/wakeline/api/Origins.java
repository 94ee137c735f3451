package org.wakeline.api;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Names the jar or folder that a provider comes from. */
final class Origins {

  private Origins() {}

  static String of(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? type.getModule().toString()
        : name(source.getLocation().toString());
  }

  static Optional<String> version(Class<?> type) {
    return Optional.ofNullable(type.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .or(() -> Optional.ofNullable(type.getPackage().getImplementationVersion()));
  }

  /**
   * Returns the origins of each class name in the service files that a loader sees. Jars of one
   * name are told apart by their paths.
   *
   * @param mergeCopies whether jars with the same name and the same bytes count once
   */
  static Map<String, Set<String>> ofRegistrations(
      Class<?> service, ClassLoader loader, boolean mergeCopies) {
    String resource = "META-INF/services/" + service.getName();
    Map<String, List<String>> locations = new LinkedHashMap<>();
    for (URL url : loader.resources(resource).toList()) {
      String location =
          url.toString().replace(resource, "").replaceFirst("^jar:", "").replaceFirst("!/$", "");
      for (String className : classNames(url)) {
        List<String> known = locations.computeIfAbsent(className, key -> new ArrayList<>());
        if (known.stream().noneMatch(other -> isSame(location, other, mergeCopies))) {
          known.add(location);
        }
      }
    }
    Map<String, Set<String>> origins = new LinkedHashMap<>();
    locations.forEach(
        (className, jars) -> {
          boolean namesDiffer = jars.stream().map(Origins::name).distinct().count() == jars.size();
          origins.put(
              className,
              new LinkedHashSet<>(
                  jars.stream()
                      .map(jar -> namesDiffer ? name(jar) : decoded(jar.replaceFirst("^file:", "")))
                      .toList()));
        });
    return origins;
  }

  private static boolean isSame(String location, String other, boolean mergeCopies) {
    try {
      Path file = Path.of(URI.create(location));
      Path otherFile = Path.of(URI.create(other));
      return Files.isSameFile(file, otherFile)
          || (mergeCopies
              && name(location).equals(name(other))
              && Files.mismatch(file, otherFile) < 0);
    } catch (IOException | IllegalArgumentException | FileSystemNotFoundException notTwoFiles) {
      // Folders, and jars within jars, cannot be compared.
      return location.equals(other) || (mergeCopies && name(location).equals(name(other)));
    }
  }

  private static List<String> classNames(URL serviceFile) {
    try {
      URLConnection connection = serviceFile.openConnection();
      // A cached connection would keep the jar open after its class loader is closed.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .toList();
      }
    } catch (IOException e) {
      return List.of("(unreadable)");
    }
  }

  private static String name(String url) {
    String path = url.replaceFirst("/$", "");
    return decoded(path.substring(path.lastIndexOf('/') + 1));
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return text;
    }
  }
}
