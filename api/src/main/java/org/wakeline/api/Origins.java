package org.wakeline.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.LinkedHashMap;
import java.util.Map;

/** Names the jar or folder that a provider comes from. */
final class Origins {

  private Origins() {}

  static String of(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? type.getModule().toString()
        : name(source.getLocation().toString());
  }

  /** Returns the origin of each class name in the service files that a loader sees. */
  static Map<String, String> ofRegistrations(Class<?> service, ClassLoader loader) {
    String resource = "META-INF/services/" + service.getName();
    Map<String, String> origins = new LinkedHashMap<>();
    loader
        .resources(resource)
        .forEach(
            url -> {
              String origin = name(url.toString().replace(resource, "").replaceFirst("!/$", ""));
              try (InputStream in = url.openStream()) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .forEach(className -> origins.putIfAbsent(className, origin));
              } catch (IOException e) {
                origins.put(resource, origin);
              }
            });
    return origins;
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
