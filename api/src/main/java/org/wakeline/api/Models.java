package org.wakeline.api;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * The models that a host can use, by id. Immutable and safe across threads.
 *
 * <p>There is no fallback. An unknown id or parameter, or a value out of range, is a {@link
 * BadInputException} that lists the valid ones. An id that two providers claim, or a provider that
 * fails, is a {@link ProviderException} that names the jars. A broken jar is listed in {@link
 * #problems}, and leaves the other providers usable.
 *
 * <p>Each call builds a new model. Keep it: a model may hold tables that take time to fill.
 */
public final class Models {

  private final Discovery discovery;

  private Models(Discovery discovery) {
    this.discovery = discovery;
  }

  /**
   * Finds the providers that the thread's context class loader sees, or else this library's own.
   * Frameworks copy jars among their loaders, so identical copies of a jar count once.
   */
  public static Models discover() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return discover(context != null ? context : Models.class.getClassLoader(), true);
  }

  /** Finds the providers that a class loader sees, on the class path or the module path. */
  public static Models discover(ClassLoader loader) {
    return discover(loader, false);
  }

  private static Models discover(ClassLoader loader, boolean mergeCopies) {
    Discovery discovery = new Discovery();
    Role.all().forEach(role -> discovery.scan(role, loader, mergeCopies));
    return new Models(discovery);
  }

  /** Uses just these providers, for a test or a host that does its own wiring. */
  public static Models of(Collection<? extends ModelProvider<?>> providers) {
    Discovery discovery = new Discovery();
    providers.forEach(discovery::add);
    return new Models(discovery);
  }

  /**
   * Returns the version of this SPI, which rises when something is added.
   *
   * @since SPI 2
   */
  public static int newestSpiVersion() {
    return 4;
  }

  /** Builds a deficit model. */
  public WakeDeficitModel deficit(String id, Map<String, String> parameters) {
    return create(Role.DEFICIT, id, parameters).model();
  }

  /** Builds a model of added turbulence. */
  public AddedTurbulenceModel addedTurbulence(String id, Map<String, String> parameters) {
    return create(Role.ADDED_TURBULENCE, id, parameters).model();
  }

  /** Builds a rule for combining deficits. */
  public DeficitSuperposition deficitSum(String id, Map<String, String> parameters) {
    return create(Role.DEFICIT_SUM, id, parameters).model();
  }

  /** Builds a rule for combining added turbulence. */
  public TurbulenceSuperposition turbulenceSum(String id, Map<String, String> parameters) {
    return create(Role.TURBULENCE_SUM, id, parameters).model();
  }

  /**
   * Builds a model of any role, with the record of how it was made. Parameters left out take their
   * defaults.
   */
  public <M> ModelInstance<M> create(Role<M> role, String id, Map<String, String> parameters) {
    Discovery.Entry entry = find(role, id);
    Settings settings = new Settings(entry.info(), parameters, this);
    try {
      M model =
          role.modelType()
              .cast(
                  Objects.requireNonNull(
                      entry.provider().create(settings), "create returned null"));
      return new ModelInstance<>(model, entry.info(), settings.values(), entry.origin());
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new ProviderException(
          "The provider of %s in %s failed: %s".formatted(id, entry.origin(), e), e);
    }
  }

  /** Returns the usable providers of a role, by id. */
  public List<ModelInfo> list(Role<?> role) {
    return discovery.entries(role).values().stream()
        .filter(claims -> claims.size() == 1)
        .map(claims -> claims.get(0).info())
        .toList();
  }

  /** Returns one provider's description. */
  public ModelInfo info(Role<?> role, String id) {
    return find(role, id).info();
  }

  /** Returns the name of the jar or folder that a provider came from. */
  public String origin(Role<?> role, String id) {
    return find(role, id).origin();
  }

  /**
   * Returns a provider's own version: that of its module, or else its jar's {@code
   * Implementation-Version}.
   *
   * @since SPI 2
   */
  public Optional<String> version(Role<?> role, String id) {
    return Origins.version(find(role, id).provider().getClass());
  }

  /**
   * Returns one notice, naming the jar, for each provider that cannot be used. A host should show
   * them.
   */
  public List<Notice> problems() {
    return discovery.problems().stream().map(message -> new Notice(message, message)).toList();
  }

  List<String> axisymmetricDeficitIds() {
    return list(Role.DEFICIT).stream().filter(this::isAxisymmetric).map(ModelInfo::id).toList();
  }

  private boolean isAxisymmetric(ModelInfo info) {
    try {
      return info.parameters().stream()
              .noneMatch(parameter -> parameter.type() == Parameter.Type.DEFICIT_MODEL)
          && deficit(info.id(), Map.of()) instanceof AxisymmetricDeficitModel;
    } catch (BadInputException | ProviderException e) {
      return false;
    }
  }

  private Discovery.Entry find(Role<?> role, String id) {
    List<Discovery.Entry> claims = discovery.entries(role).get(id);
    if (claims == null) {
      String ids = list(role).stream().map(ModelInfo::id).collect(Collectors.joining(", "));
      StringJoiner message =
          new StringJoiner(" ").add("There is no %s model '%s'.".formatted(role, id));
      message.add(
          ids.isEmpty() ? "None was found: add a provider's jar." : "Choose from: " + ids + ".");
      discovery.problems().forEach(message::add);
      throw new BadInputException(message.toString());
    }
    if (claims.size() > 1) {
      throw new ProviderException(Discovery.duplicate(role, claims), null);
    }
    return claims.get(0);
  }
}
