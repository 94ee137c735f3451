package org.wakeline.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

  /** Returns the origins of each class name in the service files that a loader sees. */
  static Map<String, Set<String>> ofRegistrations(Class<?> service, ClassLoader loader) {
    String resource = "META-INF/services/" + service.getName();
    Map<String, Set<String>> origins = new LinkedHashMap<>();
    loader
        .resources(resource)
        .forEach(
            url -> {
              String origin = name(url.toString().replace(resource, "").replaceFirst("!/$", ""));
              classNames(url)
                  .forEach(
                      name ->
                          origins.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(origin));
            });
    return origins;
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
    String name = path.substring(path.lastIndexOf('/') + 1);
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return name;
    }
  }
}
