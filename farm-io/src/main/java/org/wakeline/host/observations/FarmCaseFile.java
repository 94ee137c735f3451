package org.wakeline.host.observations;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wakeline.api.Notice;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.cases.CaseNode;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.TurbineIds;
import org.wakeline.host.text.YamlWriter;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;

/** The files of a farm case: its YAML, and the tables that it names. */
public final class FarmCaseFile {
  static final String SYSTEM = "system";

  private static final String SPEED = "speed_ms";
  private static final String AMBIENT = "ti_streamwise";
  private static final String DIRECTION_STD = "direction_std_deg";
  private static final String YAW = "yaw_deg";
  private static final String OBSERVATIONS = "observations";

  private static final String TURBULENCE = "turbulence";
  private static final String DOUBTS = "doubts";

  private FarmCaseFile() {}

  /** Writes a case's YAML, with the paths of the other two files as seen from its folder. */
  public static void write(FarmCase farmCase, Path system, Path observations, Writer out)
      throws IOException {
    write(farmCase, system, observations, Optional.empty(), out);
  }

  /**
   * Writes a case's YAML that also names the table of its turbulence, if it has one.
   *
   * @since 0.3.0
   */
  public static void write(
      FarmCase farmCase, Path system, Path observations, Optional<Path> turbulence, Writer out)
      throws IOException {

    Map<Object, Object> file = YamlWriter.map("name", farmCase.name());
    if (!farmCase.credit().isEmpty()) {
      file.put("source", farmCase.credit());
    }
    FarmCase.Inflow inflow = farmCase.inflow();
    file.putAll(
        YamlWriter.map(
            SYSTEM,
            portable(system),
            SPEED,
            inflow.speed(),
            AMBIENT,
            inflow.streamwiseIntensity(),
            DIRECTION_STD,
            inflow.directionStd(),
            OBSERVATIONS,
            portable(observations)));
    if (Arrays.stream(farmCase.yaw()).anyMatch(angle -> angle != 0)) {
      file.put(YAW, farmCase.yaw());
    }
    turbulence.ifPresent(table -> file.put(TURBULENCE, portable(table)));
    if (!farmCase.doubts().isEmpty()) {
      file.put(DOUBTS, farmCase.doubts());
    }
    file.putAll(CaseInflow.toYaml(farmCase));
    new YamlWriter(out).write(file);
  }

  /** Writes a case's table. */
  public static void writeObservations(FarmCase farmCase, Writer out) throws IOException {
    ObservationTable.write(List.of(farmCase), false, out);
  }

  /**
   * Writes the table of a case's turbulence, from one or more {@linkplain FarmCase#inClass
   * classes}.
   *
   * @since 0.3.0
   */
  public static void writeTurbulence(List<FarmCase> classes, Writer out) throws IOException {
    ObservationTable.write(classes, true, out);
  }

  /** Returns the case, and then each class of its turbulence. */
  static List<FarmCase> read(CaseNode yaml, Consumer<Path> opened, Consumer<Notice> notices) {
    yaml.refuseKeysBesides(
        "a farm case",
        "name",
        "source",
        SYSTEM,
        SPEED,
        AMBIENT,
        DIRECTION_STD,
        YAW,
        OBSERVATIONS,
        TURBULENCE,
        DOUBTS,
        CaseInflow.SPEED_UPS,
        CaseInflow.SECTORS);
    Node root = yaml.root();
    FarmCase.Inflow inflow =
        new FarmCase.Inflow(
            root.get(SPEED).checked(speed -> new FarmCase.Inflow(speed, 0, 0)),
            root.get(AMBIENT).checked(TurbulenceIntensity::streamwise),
            root.get(DIRECTION_STD).checked(degrees -> new FarmCase.Inflow(0, 0, degrees)));
    // The case's wind takes the place of the system's, whose faults then do not count.
    PlantFiles system =
        new PlantReader()
            .system(existing(root.get(SYSTEM)))
            .wind(WindClimate.series(new double[1], new double[] {inflow.speed()}))
            .streamwiseIntensity(inflow.streamwiseIntensity())
            .shear(0)
            .boundaryNotNeeded()
            .read();
    system.files().forEach(opened);
    system.notices().forEach(notices);
    Farm farm = system.plant().farm();
    Path file = existing(root.get(OBSERVATIONS));
    opened.accept(file);
    system.noticeOfIds(file).ifPresent(notices);
    List<FarmObservation> observations = ObservationTable.read(file, new TurbineIds(farm), notices);
    FarmCase unyawed =
        root.get(SPEED)
            .build(() -> new FarmCase(yaml.name(), yaml.credit(), farm, inflow, observations));
    List<String> doubts =
        root.find(DOUBTS).stream().flatMap(list -> list.items().stream()).map(Node::text).toList();
    doubts.forEach(
        doubt -> notices.accept(new Notice(yaml.name() + doubt, yaml.name() + ": " + doubt)));
    FarmCase whole =
        root.find(YAW)
            .map(
                yaw -> {
                  double[] angles = yaw.numbers();
                  return yaw.build(() -> unyawed.withYaw(angles));
                })
            .orElse(unyawed)
            .withSectors(CaseInflow.read(root, farm))
            .withDoubts(doubts);
    List<FarmCase> cases = new ArrayList<>(List.of(whole));
    root.find(TURBULENCE)
        .map(FarmCaseFile::existing)
        .ifPresent(
            table -> {
              opened.accept(table);
              cases.addAll(ObservationTable.readClasses(table, whole, notices));
            });
    return cases;
  }

  private static Path existing(Node name) {
    Path file = CaseNode.file(name);
    if (!Files.exists(file)) {
      throw name.error(
          "names " + file + ", but there is no such file. A path starts at the case's folder.");
    }
    return file;
  }

  private static String portable(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
