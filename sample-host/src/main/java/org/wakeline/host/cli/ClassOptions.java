package org.wakeline.host.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Located;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.Turbine;
import org.wakeline.host.plant.TurbineType;
import org.wakeline.host.study.TurbulenceClass;
import org.wakeline.host.text.TurbineIds;
import picocli.CommandLine.Option;

/** The turbines' own turbulence classes. */
final class ClassOptions {
  private static final String FLAG = "--turbulence-class";

  @Option(
      names = FLAG,
      paramLabel = "[NAME=]CLASS",
      description =
          "The turbines' class: A+, A, B or C. Give it again with an id or a type's name for those"
              + " that differ. Where it fails, stops are proposed.")
  private List<String> given = new ArrayList<>();

  /** Returns the classes by the place in the farm. A neighbour's turbine has one only by name. */
  Map<Integer, TurbulenceClass> of(Farm farm) {
    Map<String, TurbulenceClass> byName = new HashMap<>();
    TurbineIds ids = new TurbineIds(farm);
    for (String each : given) {
      int equals = each.lastIndexOf('=');
      String written = each.substring(0, Math.max(0, equals));
      boolean isId =
          ids.has(written)
              && farm.types().stream().noneMatch(type -> type.name().equals(written))
              && farm.turbines().stream().noneMatch(turbine -> turbine.id().equals(written));
      String name =
          isId && !written.isEmpty()
              ? farm.turbine(Located.at(FLAG, () -> ids.placeOf(written))).id()
              : written;
      if (byName.put(
              name, Located.at(FLAG, () -> TurbulenceClass.named(each.substring(equals + 1))))
          != null) {
        throw new BadInputException(
            FLAG
                + " is given twice for "
                + (name.isEmpty() ? "all turbines" : Numbers.quote(name))
                + ". Keep one.");
      }
      if (!name.isEmpty()
          && farm.turbines().stream()
              .noneMatch(
                  turbine -> turbine.id().equals(name) || turbine.type().name().equals(name))) {
        throw new BadInputException(
            "%s: %s is no turbine's id or type. The types are: %s."
                .formatted(
                    FLAG,
                    Numbers.quote(name),
                    Numbers.firstFew(
                        farm.types().stream().map(TurbineType::name).distinct().toList())));
      }
    }
    Set<Integer> own = new HashSet<>(farm.operatedPlaces());
    Map<Integer, TurbulenceClass> classes = new TreeMap<>();
    for (int place = 0; place < farm.size(); place++) {
      Turbine turbine = farm.turbine(place);
      TurbulenceClass ofAll = own.contains(place) ? byName.get("") : null;
      TurbulenceClass chosen =
          byName.getOrDefault(turbine.id(), byName.getOrDefault(turbine.type().name(), ofAll));
      if (chosen != null) {
        classes.put(place, chosen);
      }
    }
    return classes;
  }
}
