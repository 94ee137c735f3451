package org.wakeline.host.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wakeline.api.Notice;
import org.wakeline.host.text.Csv;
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
    Csv csv =
        new Csv(
            writer,
            Stream.of(List.of("x_D", "y_D", "z_D"), carried.keySet(), WakeReport.VALUES)
                .flatMap(Collection::stream)
                .toList());
    for (int i = 0; i < points.size(); i++) {
      List<Object> row = new ArrayList<>(List.of(points.x(i), points.y(i), points.z(i)));
      for (List<String> column : carried.values()) {
        row.add(column.get(i));
      }
      row.addAll(List.of(deficit[i], addedTke[i], wake.streamwiseIntensity(addedTke[i])));
      csv.row(row.toArray());
    }
  }

  /** Returns one object for each point. */
  public Iterable<Json> json() {
    return Json.list(
        points.size(),
        i ->
            new Json()
                .put("x_D", points.x(i))
                .put("y_D", points.y(i))
                .put("z_D", points.z(i))
                .put("deficit_U", deficit[i])
                .put("added_tke_U2", addedTke[i])
                .put("ti_streamwise", wake.streamwiseIntensity(addedTke[i])));
  }
}
