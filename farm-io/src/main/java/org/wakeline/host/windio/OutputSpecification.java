package org.wakeline.host.windio;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a windIO system's {@code model_outputs_specification} asks for.
 *
 * @param cases the winds to solve
 * @param turbines the file of turbine data
 * @param flow the file of the flow, if it is asked for
 * @param folder for the files, if the system names one
 * @param density of the air, in kg/m³
 */
public record OutputSpecification(
    Cases cases, File turbines, Optional<Flow> flow, Optional<Path> folder, double density) {

  /**
   * Some steps of the series, or else each of some directions at each of some speeds.
   *
   * @param steps by their numbers in the climate
   * @param times of those steps: seconds since 1970 if they are dated, and else as the file has
   *     them
   */
  public record Cases(
      List<Integer> steps,
      List<Double> times,
      boolean dated,
      List<Double> directions,
      List<Double> speeds) {
    /** Returns how many there are. */
    public int size() {
      return steps.size() + directions.size() * speeds.size();
    }
  }

  /** A file's name, and the variables that it must hold, by windIO's names. */
  public record File(String name, List<String> variables) {}

  /** The file of the flow, and its grid in the metres of the system, with z above ground. */
  public record Flow(File file, List<Double> x, List<Double> y, List<Double> z) {}
}
