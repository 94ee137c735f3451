package org.wakeline.host.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wakeline.api.Notice;
import org.wakeline.host.wake.Points;
import org.wakeline.host.wake.SingleWake;

/** One wake's values at a list of points, beside any columns that came with them. */
public final class PointValues {

  private final SingleWake wake;
  private final Points points;
  private final Map<String, List<String>> carried;
  private final double[] deficit;
  private final double[] addedTke;

  /** Evaluates the points. A carried column with the name of a result is replaced by it. */
  public PointValues(SingleWake wake, Points points, Map<String, List<String>> carried) {
    this.wake = wake;
    this.points = points;
    this.carried = new LinkedHashMap<>(carried);
    this.carried.keySet().removeAll(WakeReport.VALUES);
    this.deficit = wake.deficit().at(points);
    this.addedTke = wake.addedTke().at(points);
  }

  /**
   * Returns notices of points below ground, and of points where the total TKE would be negative.
   */
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    long buried =
        IntStream.range(0, points.size())
            .filter(i -> points.z(i) < wake.addedTke().ground())
            .count();
    if (buried > 0) {
      notices.add(
          new Notice(
              "below ground",
              "Points below ground: "
                  + buried
                  + ". The formulas simply go on there. z_D is the height above the hub."));
    }
    if (Arrays.stream(addedTke)
        .anyMatch(added -> added < 0 && wake.streamwiseIntensity(added) == 0)) {
      notices.add(
          new Notice(
              "negative TKE",
              "At some points the wake removes more TKE than there is, and ti_streamwise is given"
                  + " as 0."));
    }
    return notices;
  }

  /** Writes one row for each point. */
  public void writeCsv(Writer writer) throws IOException {
    table(carried).writeCsv(writer);
  }

  /** Returns one object for each point. */
  public Iterable<Json> json() {
    return table(Map.of()).json();
  }

  private DataTable<Integer> table(Map<String, List<String>> more) {
    return DataTable.numbered(points.size())
        .data("x_D", points::x)
        .data("y_D", points::y)
        .data("z_D", points::z)
        .forEach(
            more.entrySet(), (table, column) -> table.data(column.getKey(), column.getValue()::get))
        .data("deficit_U", i -> deficit[i])
        .data("added_tke_U2", i -> addedTke[i])
        .data("ti_streamwise", i -> wake.streamwiseIntensity(addedTke[i]));
  }
}
