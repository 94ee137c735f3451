package org.wakeline.host.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.wakeline.host.plant.TurbineType;

/**
 * The names by which a layout may call each turbine type. A name that two types share calls
 * neither.
 */
public final class TypeNames {

  private final Map<String, TurbineType> byName = new LinkedHashMap<>();
  private final Map<String, Set<TurbineType>> claims = new LinkedHashMap<>();

  /**
   * Adds a type under a key of its own, such as its file's name, and under the name that it gives
   * itself.
   */
  public void add(String key, TurbineType type) {
    byName.putIfAbsent(key, type);
    claims.computeIfAbsent(type.name(), name -> new HashSet<>()).add(type);
  }

  /** Returns the types by every name that is unambiguous. */
  public Map<String, TurbineType> byName() {
    Map<String, TurbineType> all = new LinkedHashMap<>(byName);
    claims.forEach(
        (name, types) -> {
          if (types.size() == 1) {
            all.putIfAbsent(name, types.iterator().next());
          }
        });
    return all;
  }
}
