package org.wakeline.spark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.wakeline.api.BadInputException;
import org.wakeline.host.backend.Backend;

/**
 * The files of a series: one file, a folder of parts or a pattern, in CSV or Parquet by their
 * content.
 */
final class StepFiles {

  /** Files that share a header. Spark would read all by the first file's positions. */
  private record Part(Dataset<Row> table, StepReader reader) {}

  private static final String PARQUET_MARK = "PAR1";

  private final SparkSession session = Cluster.session();
  private final Configuration hadoop = session.sparkContext().hadoopConfiguration();
  private final String origin;
  private final List<Part> parts = new ArrayList<>();

  StepFiles(String origin, Backend.GivenWind options) throws IOException {
    this.origin = origin;
    List<Path> files = new ArrayList<>();
    for (FileStatus match : matches(origin)) {
      addFiles(match, files);
    }
    if (files.isEmpty()) {
      throw new BadInputException(origin + ": there is no such file. Check the path.");
    }
    List<Dataset<Row>> tables;
    try {
      tables =
          firstLine(files.get(0)).startsWith(PARQUET_MARK)
              ? List.of(parquet())
              : csvByHeader(files);
    } catch (Exception e) {
      throw unreadable(origin, e);
    }
    for (Dataset<Row> table : tables) {
      parts.add(new Part(table, new StepReader(origin, List.of(table.columns()), options)));
    }
    if (parts.stream().map(part -> part.reader().weightName()).distinct().count() > 1) {
      throw new BadInputException(
          origin
              + ": only some of the files have a frequency or a weight. Give all the same"
              + " columns.");
    }
  }

  String origin() {
    return origin;
  }

  String weightName() {
    return parts.get(0).reader().weightName();
  }

  DataType timeType() {
    int position = parts.get(0).reader().timePosition();
    return position < 0
        ? DataTypes.StringType
        : parts.get(0).table().schema().fields()[position].dataType();
  }

  JavaRDD<StepRow> rows() {
    return parts.stream()
        .map(part -> part.table().javaRDD().map(part.reader()::read))
        .reduce(JavaRDD::union)
        .orElseThrow();
  }

  /** Reads every row once, so that a bad one fails before any is solved. */
  StepSurvey survey() {
    StepSurvey survey = new StepSurvey();
    try {
      for (Part part : parts) {
        StepReader reader = part.reader();
        Packed.unpackAll(
                part.table()
                    .javaRDD()
                    .mapPartitions(
                        rows -> List.of(Packed.pack(StepSurvey.of(rows, reader))).iterator())
                    .collect(),
                StepSurvey.class)
            .forEach(survey::merge);
      }
    } catch (Exception e) {
      throw unreadable(origin, e);
    }
    return survey;
  }

  List<FileStatus> matches(String location) throws IOException {
    Path path = new Path(location);
    FileStatus[] found = path.getFileSystem(hadoop).globStatus(path);
    return found == null ? List.of() : List.of(found);
  }

  private Dataset<Row> parquet() {
    // Spark has no type for nanosecond times, which pandas writes.
    session.conf().set("spark.sql.legacy.parquet.nanosAsLong", true);
    return session.read().option("mergeSchema", true).parquet(origin);
  }

  private List<Dataset<Row>> csvByHeader(List<Path> files) throws IOException {
    Map<String, List<String>> byHeader = new LinkedHashMap<>();
    for (Path file : files) {
      // The name is escaped, since Spark takes every path as a pattern.
      byHeader
          .computeIfAbsent(firstLine(file), header -> new ArrayList<>())
          .add(file.toString().replaceAll("[\\[\\]{}*?\\\\]", "\\\\$0"));
    }
    byHeader.remove("");
    if (byHeader.isEmpty()) {
      throw new BadInputException(origin + ": the series is empty.");
    }
    return byHeader.values().stream()
        .map(
            same ->
                session
                    .read()
                    .option("header", true)
                    .option("mode", "FAILFAST")
                    .csv(same.toArray(String[]::new)))
        .toList();
  }

  /** Spark's own markers and checksums start with an underscore or a point. */
  private void addFiles(FileStatus entry, List<Path> files) throws IOException {
    if (!entry.isDirectory()) {
      files.add(entry.getPath());
      return;
    }
    FileStatus[] children =
        entry
            .getPath()
            .getFileSystem(hadoop)
            .listStatus(entry.getPath(), child -> !child.getName().matches("[_.].*"));
    Arrays.sort(children);
    for (FileStatus child : children) {
      addFiles(child, files);
    }
  }

  private String firstLine(Path file) throws IOException {
    FileSystem store = file.getFileSystem(hadoop);
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(file);
    try (InputStream raw = store.open(file);
        InputStream in = codec == null ? raw : codec.createInputStream(raw)) {
      return new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank())
          .findFirst()
          .orElse("");
    }
  }

  /** {@link Cluster#run} passes on the outermost complaint, so one from a row is kept on top. */
  private static BadInputException unreadable(String origin, Exception failure) {
    Throwable cause = failure;
    while (!(cause instanceof BadInputException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof BadInputException complaint
        ? complaint
        : new BadInputException(
            origin
                + ": Spark cannot read the series: "
                + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""),
            failure);
  }
}
