package org.wakeline.host.plant;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wakeline.api.BadInputException;
import org.wakeline.host.internal.Require;

/**
 * Rules that stop or derate turbines, by the undisturbed direction and speed at each one's hub.
 * Immutable.
 */
public final class SectorManagement implements Serializable {

  /** Has no rule. */
  public static final SectorManagement NONE = new SectorManagement(List.of());

  private static final long serialVersionUID = 1L;

  /**
   * One rule. Each range holds its start, but not its end.
   *
   * @param turbine its place in the farm
   * @param fromDirection in degrees; the range runs clockwise, and may pass through north
   * @param toDirection in degrees; 0 to 360 is the whole circle
   * @param fromSpeed m/s
   * @param toSpeed m/s, or infinite
   * @param maxWatts the most that the turbine may make; 0 stops it
   */
  public record Rule(
      int turbine,
      double fromDirection,
      double toDirection,
      double fromSpeed,
      double toSpeed,
      double maxWatts)
      implements Serializable {

    /** Checks the ranges. */
    public Rule {
      Require.within("turbine's place", turbine, 0, Farm.MAX_TURBINES - 1, "");
      Wind.check(fromDirection, fromSpeed);
      Wind.check(toDirection, 0);
      Require.within("most power", maxWatts, 0, 1e12, " W");
      if (fromDirection == toDirection || !(toSpeed > fromSpeed)) {
        throw new BadInputException(
            "The rule holds no wind. Its speeds must rise, and its directions differ; 0 to 360"
                + " degrees is the whole circle.");
      }
    }

    boolean holds(double direction, double speed) {
      if (speed < fromSpeed || speed >= toSpeed) {
        return false;
      }
      double width = Sectors.normalised(toDirection - fromDirection);
      return width == 0 || Sectors.normalised(direction - fromDirection) < width;
    }
  }

  private final Rule[][] byTurbine;

  /** Takes rules in any order. Where several hold, the lowest power counts. */
  public SectorManagement(List<Rule> rules) {
    Map<Integer, List<Rule>> grouped = rules.stream().collect(Collectors.groupingBy(Rule::turbine));
    byTurbine = new Rule[rules.stream().mapToInt(Rule::turbine).max().orElse(-1) + 1][];
    Arrays.setAll(
        byTurbine, turbine -> grouped.getOrDefault(turbine, List.of()).toArray(Rule[]::new));
  }

  /**
   * Returns the least number of turbines that a farm must have for these rules, which is 0 if there
   * are none.
   */
  public int leastFarmSize() {
    return byTurbine.length;
  }

  /** Returns the rules, turbine by turbine. */
  public List<Rule> rules() {
    return Arrays.stream(byTurbine).flatMap(Arrays::stream).toList();
  }

  /** Tells whether there is no rule. */
  public boolean isEmpty() {
    return byTurbine.length == 0;
  }

  /**
   * Returns the most power in W that a turbine may make in a wind, in degrees and m/s. It is
   * infinite where no rule holds.
   */
  public double maxWatts(int turbine, double direction, double speed) {
    double most = Double.POSITIVE_INFINITY;
    if (turbine < byTurbine.length) {
      for (Rule rule : byTurbine[turbine]) {
        most = rule.holds(direction, speed) ? Math.min(most, rule.maxWatts()) : most;
      }
    }
    return most;
  }
}
