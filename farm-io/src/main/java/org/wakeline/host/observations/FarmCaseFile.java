package org.wakeline.host.observations;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wakeline.api.BadInputException;
import org.wakeline.api.Notice;
import org.wakeline.api.TurbulenceIntensity;
import org.wakeline.host.cases.CaseNode;
import org.wakeline.host.files.PlantFiles;
import org.wakeline.host.files.PlantReader;
import org.wakeline.host.internal.Numbers;
import org.wakeline.host.plant.Farm;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.text.Column;
import org.wakeline.host.text.Csv;
import org.wakeline.host.text.Node;
import org.wakeline.host.text.Table;
import org.wakeline.host.text.TurbineIds;
import org.wakeline.host.text.YamlWriter;
import org.wakeline.host.validation.DirectionBin;
import org.wakeline.host.validation.FarmCase;
import org.wakeline.host.validation.FarmObservation;

/** The two files of a farm case: its YAML, and the table of observations that it names. */
public final class FarmCaseFile {
  static final String SYSTEM = "system";

  private static final String SPEED = "speed_ms";
  private static final String AMBIENT = "ti_streamwise";
  private static final String DIRECTION_STD = "direction_std_deg";
  private static final String YAW = "yaw_deg";
  private static final String OBSERVATIONS = "observations";

  private static final int MAX_ROWS = 1_000_000;
  private static final Column DIRECTION =
      Column.number(Column.DEGREES, "direction_deg", "direction");
  private static final Column HALF_WIDTH =
      Column.number(Column.DEGREES, "half_width_deg", "half_width");
  private static final Column TURBINES = Column.text("turbines");
  private static final Column REFERENCE = Column.text("reference");
  private static final Column RATIO =
      Column.number(Map.of(), "power_ratio").as(Column.Kind.NUMBER_OR_GAP);
  private static final Column INTENSITY =
      Column.number(Column.FRACTION, "ti_streamwise").as(Column.Kind.NUMBER_OR_GAP);

  private FarmCaseFile() {}

  /** Writes a case's YAML, with the paths of the other two files as seen from its folder. */
  public static void write(FarmCase farmCase, Path system, Path observations, Writer out)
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
    new YamlWriter(out).write(file);
  }

  /** Writes a case's table. */
  public static void writeObservations(FarmCase farmCase, Writer out) throws IOException {
    List<FarmObservation.Quantity> quantities =
        farmCase.observations().stream()
            .map(FarmObservation::quantity)
            .distinct()
            .sorted()
            .toList();
    TurbineIds ids = new TurbineIds(farmCase.farm());
    Csv csv =
        new Csv(
            out,
            Stream.concat(
                    Stream.of(DIRECTION, HALF_WIDTH, TURBINES, REFERENCE),
                    quantities.stream().map(FarmCaseFile::columnOf))
                .map(Column::name)
                .toList());
    for (FarmObservation each : farmCase.observations()) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  each.bin().centre(),
                  each.bin().halfWidth(),
                  ids.textOf(each.turbines()),
                  ids.textOf(each.reference())));
      quantities.forEach(
          quantity -> cells.add(quantity == each.quantity() ? Numbers.show(each.value()) : ""));
      csv.row(cells.toArray());
    }
  }

  static FarmCase read(CaseNode yaml, Consumer<Path> opened, Consumer<Notice> notices) {
    yaml.refuseKeysBesides(
        "a farm case", "name", "source", SYSTEM, SPEED, AMBIENT, DIRECTION_STD, YAW, OBSERVATIONS);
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
    List<FarmObservation> observations = observations(file, new TurbineIds(farm), notices);
    FarmCase unyawed =
        root.get(SPEED)
            .build(() -> new FarmCase(yaml.name(), yaml.credit(), farm, inflow, observations));
    return root.find(YAW)
        .map(
            yaw -> {
              double[] angles = yaw.numbers();
              return yaw.build(() -> unyawed.withYaw(angles));
            })
        .orElse(unyawed);
  }

  private static List<FarmObservation> observations(
      Path file, TurbineIds ids, Consumer<Notice> notices) {
    Table table =
        Table.read(
            file,
            List.of(DIRECTION, HALF_WIDTH, TURBINES),
            List.of(REFERENCE, RATIO, INTENSITY),
            MAX_ROWS);
    if (!table.has(RATIO) && !table.has(INTENSITY)) {
      throw table
          .header()
          .error(
              file, "the header has no column of observations. Add power_ratio or ti_streamwise.");
    }
    if (table.has(RATIO)) {
      table.header().require(file, List.of(DIRECTION, HALF_WIDTH, TURBINES, REFERENCE, RATIO));
    }
    table.notices().forEach(notices);
    // Many rows name the same turbines, and share one list.
    Map<String, List<Integer>> lists = new HashMap<>();
    Function<String, List<Integer>> places = text -> lists.computeIfAbsent(text, ids::placesOf);
    List<FarmObservation> observations = new ArrayList<>();
    for (int i = 0; i < table.rows(); i++) {
      int row = i;
      observations.addAll(table.at(row, () -> ofRow(table, row, places)));
    }
    return observations;
  }

  private static List<FarmObservation> ofRow(
      Table table, int row, Function<String, List<Integer>> places) {
    DirectionBin bin =
        new DirectionBin(table.numbers(DIRECTION)[row], table.numbers(HALF_WIDTH)[row]);
    List<Integer> turbines = places.apply(table.texts(TURBINES).get(row));
    List<Integer> reference =
        places.apply(table.has(REFERENCE) ? table.texts(REFERENCE).get(row) : "");
    List<FarmObservation> observed = new ArrayList<>();
    for (FarmObservation.Quantity quantity : FarmObservation.Quantity.values()) {
      double value =
          table.has(columnOf(quantity)) ? table.numbers(columnOf(quantity))[row] : Double.NaN;
      if (!Double.isNaN(value)) {
        // In a row with both values, the reference is the power's.
        observed.add(
            new FarmObservation(
                quantity, bin, turbines, observed.isEmpty() ? reference : List.of(), value));
      }
    }
    if (observed.isEmpty()) {
      throw new BadInputException("the row has no observation. Give one, or remove the row.");
    }
    return observed;
  }

  private static Column columnOf(FarmObservation.Quantity quantity) {
    return quantity == FarmObservation.Quantity.POWER ? RATIO : INTENSITY;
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
