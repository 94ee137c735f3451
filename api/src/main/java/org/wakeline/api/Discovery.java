package org.wakeline.api;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Loads providers one by one, so that a broken one is reported and the rest still work. */
final class Discovery {

  /** ServiceLoader does not promise to get past an error, so the tries are counted. */
  private static final int MAX_ERRORS = 1000;

  record Entry(ModelProvider<?> provider, ModelInfo info, String origin) {}

  private final Map<Role<?>, SortedMap<String, List<Entry>>> entries = new LinkedHashMap<>();
  private final Set<String> failures = new LinkedHashSet<>();

  Discovery() {
    Role.all().forEach(role -> entries.put(role, new TreeMap<>()));
  }

  SortedMap<String, List<Entry>> entries(Role<?> role) {
    return Objects.requireNonNull(entries.get(role));
  }

  List<String> problems() {
    List<String> problems = new ArrayList<>(failures);
    entries.forEach(
        (role, byId) ->
            byId.values().stream()
                .filter(claims -> claims.size() > 1)
                .forEach(claims -> problems.add(duplicate(role, claims))));
    return problems;
  }

  static String duplicate(Role<?> role, List<Entry> claims) {
    return "The %s id '%s' is claimed by %s. Remove all but one."
        .formatted(
            role,
            claims.get(0).info().id(),
            claims.stream()
                .map(entry -> entry.provider().getClass().getName() + " in " + entry.origin())
                .collect(Collectors.joining(" and by ")));
  }

  void add(ModelProvider<?> provider) {
    Role<?> role =
        Role.all().stream()
            .filter(candidate -> candidate.service().isInstance(provider))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        provider.getClass().getName()
                            + " implements none of the provider interfaces."));
    register(role, provider.getClass(), () -> provider, Set.of());
  }

  void scan(Role<?> role, ClassLoader loader, boolean mergeCopies) {
    Map<String, Set<String>> unloaded =
        Origins.ofRegistrations(role.service(), loader, mergeCopies);
    List<Throwable> errors = new ArrayList<>();
    Iterator<? extends ServiceLoader.Provider<? extends ModelProvider<?>>> found =
        ServiceLoader.load(role.service(), loader).stream().iterator();
    while (errors.size() < MAX_ERRORS) {
      try {
        if (!found.hasNext()) {
          break;
        }
        ServiceLoader.Provider<? extends ModelProvider<?>> next = found.next();
        register(
            role,
            next.type(),
            next,
            Objects.requireNonNullElse(unloaded.remove(next.type().getName()), Set.of()));
      } catch (ServiceConfigurationError | LinkageError e) {
        errors.add(e);
      }
    }
    if (!errors.isEmpty()) {
      blame(role, loader, unloaded, errors);
    }
  }

  private void register(
      Role<?> role,
      Class<?> type,
      Supplier<? extends ModelProvider<?>> factory,
      Set<String> registeredIn) {
    String origin = Origins.of(type);
    try {
      ModelProvider<?> provider = factory.get();
      int version = provider.spiVersion();
      if (version > Models.newestSpiVersion()) {
        fail(
            type.getName(),
            origin,
            "it needs SPI version %s, and this Wakeline has version %s. Upgrade Wakeline"
                .formatted(version, Models.newestSpiVersion()));
        return;
      }
      ModelInfo info = provider.info();
      // ServiceLoader silently takes the first of two jars with one class, as when an old version
      // is left behind.
      for (String jar : registeredIn.size() > 1 ? registeredIn : Set.of(origin)) {
        entries(role)
            .computeIfAbsent(info.id(), id -> new ArrayList<>())
            .add(new Entry(provider, info, jar));
      }
    } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
      fail(type.getName(), origin, describe(e));
    }
  }

  /** ServiceLoader's errors name no jar, so find the registrations that came to nothing. */
  private void blame(
      Role<?> role, ClassLoader loader, Map<String, Set<String>> unloaded, List<Throwable> errors) {
    unloaded.forEach(
        (name, jars) -> fail(name, String.join(" and ", jars), whyNotLoaded(name, loader)));
    if (unloaded.isEmpty()) {
      errors.forEach(
          error -> failures.add("A " + role + " provider cannot be loaded: " + error + "."));
    }
  }

  private static String whyNotLoaded(String className, ClassLoader loader) {
    try {
      Class.forName(className, false, loader);
      return "it must be public, have a public constructor without arguments, and implement the"
          + " service that it is registered for";
    } catch (ClassNotFoundException | LinkageError e) {
      return describe(e);
    }
  }

  private static String describe(Throwable error) {
    return Objects.requireNonNullElse(error.getCause(), error).toString();
  }

  private void fail(String className, String origin, String reason) {
    failures.add("The provider %s in %s cannot be used: %s.".formatted(className, origin, reason));
  }
}
