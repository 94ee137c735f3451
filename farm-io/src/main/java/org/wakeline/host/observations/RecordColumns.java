package org.wakeline.host.observations;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.TurbineIds;

/** The columns of turbine records, in a long table and in a wide one. */
final class RecordColumns {
  static final Column TURBINE =
      Column.text(
          "turbine", "turbine_id", "turbine_name", "wind_turbine_name", "asset_id", "wtg", "id");
  static final Column POWER = measured(Column.WATTS, "power", "active_power", "p", "pow");
  static final Column SPEED =
      measured(Column.SPEED, "speed", "wind_speed", "ws", "nacelle_wind_speed");
  static final Column DIRECTION =
      measured(Column.DEGREES, "direction", "wind_direction", "wd", "dir");

  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{N}+");

  /**
   * A column of a wide table.
   *
   * @param turbine its place in the farm
   * @param quantity {@link #POWER}, {@link #SPEED} or {@link #DIRECTION}
   * @param factor from the unit in its heading to ours
   */
  record OfTurbine(int turbine, Column quantity, double factor) {}

  private RecordColumns() {}

  /**
   * Reads a heading that holds a turbine's id anywhere, and a quantity in the rest, as "T01 power
   * (kW)" or "ws_T01" do.
   */
  static Optional<OfTurbine> inWide(String heading, TurbineIds ids) {
    List<MatchResult> words = WORD.matcher(heading).results().limit(20).toList();
    for (int count = words.size() - 1; count > 0; count--) {
      for (int first = 0; first + count <= words.size(); first++) {
        int from = words.get(first).start();
        int to = words.get(first + count - 1).end();
        String id = heading.substring(from, to);
        for (Column quantity : ids.has(id) ? List.of(POWER, SPEED, DIRECTION) : List.<Column>of()) {
          Optional<String> unit =
              quantity.unitIn(heading.substring(0, from) + heading.substring(to));
          if (unit.isPresent()) {
            return Optional.of(
                new OfTurbine(ids.placeOf(id), quantity, quantity.factorOf(heading, unit.get())));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Records are means, and their names often say so. */
  private static Column measured(Map<String, Double> units, String... names) {
    return Column.number(
            units,
            Arrays.stream(names)
                .flatMap(name -> Stream.of(name, name + "_avg", name + "_mean"))
                .toArray(String[]::new))
        .as(Column.Kind.NUMBER_OR_GAP);
  }
}
