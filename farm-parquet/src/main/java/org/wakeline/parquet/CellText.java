package org.wakeline.parquet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;

/** Spells Parquet's values as the readers of text take them. */
final class CellText {
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  private CellText() {}

  /** An index without a name, as pandas saves it, is the time if it holds times. */
  static String heading(ColumnDescriptor column) {
    String name = String.join(".", column.getPath());
    boolean times =
        column.getPrimitiveType().getLogicalTypeAnnotation()
            instanceof TimestampLogicalTypeAnnotation;
    return quoted(times && name.startsWith("__index_level_") ? "time" : name);
  }

  /** Returns the spelling of a reader's present value. */
  static Function<ColumnReader, String> of(PrimitiveType type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
      return reader ->
          time(Instant.EPOCH.plus(reader.getLong(), unitOf(stamp.getUnit())))
              + (stamp.isAdjustedToUTC() ? "Z" : "");
    }
    return switch (type.getPrimitiveTypeName()) {
      case DOUBLE -> reader -> whole(Double.toString(reader.getDouble()));
      case FLOAT -> reader -> whole(Float.toString(reader.getFloat()));
      case BOOLEAN -> reader -> Boolean.toString(reader.getBoolean());
      case INT32 -> reader -> type.stringifier().stringify(reader.getInteger());
      case INT64 -> reader -> type.stringifier().stringify(reader.getLong());
      case INT96 -> reader -> time(NanoTime.fromBinary(reader.getBinary()));
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          reader ->
              quoted(
                  meaning == null
                      ? reader.getBinary().toStringUsingUTF8()
                      : type.stringifier().stringify(reader.getBinary()));
    };
  }

  /** Spark and Impala write a time as a Julian day and the nanoseconds since its midnight. */
  private static String time(NanoTime time) {
    return LocalDate.EPOCH
        .with(JulianFields.JULIAN_DAY, time.getJulianDay())
        .atStartOfDay()
        .plusNanos(time.getTimeOfDayNanos())
        .toString();
  }

  private static String time(Instant instant) {
    return LocalDateTime.ofInstant(instant, ZoneOffset.UTC).toString();
  }

  private static ChronoUnit unitOf(TimeUnit unit) {
    return switch (unit) {
      case MILLIS -> ChronoUnit.MILLIS;
      case MICROS -> ChronoUnit.MICROS;
      case NANOS -> ChronoUnit.NANOS;
    };
  }

  /** A column of whole numbers with gaps is saved as reals, and may hold ids. */
  private static String whole(String number) {
    return number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
  }

  private static String quoted(String text) {
    return '"' + LINE_BREAK.matcher(text).replaceAll(" ").replace("\"", "\"\"") + '"';
  }
}
