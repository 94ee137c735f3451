package org.wakeline.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;

/** A Parquet file as CSV, which is made a few rows at a time. Columns of lists are left out. */
final class CsvRows extends InputStream {
  private static final int CHARACTERS_AT_ONCE = 1 << 15;

  private final ParquetFileReader file;
  private final List<ColumnDescriptor> columns;
  private final List<Function<ColumnReader, String>> spellings;
  private List<ColumnReader> readers = List.of();
  private long rowsLeftInGroup;
  private ByteArrayInputStream ready;

  CsvRows(ParquetFileReader file) {
    this.file = file;
    columns =
        file.getFileMetaData().getSchema().getColumns().stream()
            .filter(column -> column.getMaxRepetitionLevel() == 0)
            .toList();
    spellings = columns.stream().map(column -> CellText.of(column.getPrimitiveType())).toList();
    ready =
        bytesOf(columns.stream().map(CellText::heading).collect(Collectors.joining(",", "", "\n")));
  }

  @Override
  public int read() throws IOException {
    return refilled().read();
  }

  @Override
  public int read(byte[] buffer, int from, int length) throws IOException {
    return refilled().read(buffer, from, length);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private InputStream refilled() throws IOException {
    try {
      if (ready.available() == 0) {
        StringBuilder text = new StringBuilder();
        while (text.length() < CHARACTERS_AT_ONCE && hasRow()) {
          appendRow(text);
        }
        ready = bytesOf(text.toString());
      }
      return ready;
    } catch (RuntimeException e) {
      throw e.getCause() instanceof IOException cause ? cause : ParquetFiles.damaged(e);
    }
  }

  private boolean hasRow() throws IOException {
    while (rowsLeftInGroup == 0) {
      readers = List.of();
      PageReadStore group = file.readNextRowGroup();
      if (group == null) {
        return false;
      }
      FileMetaData about = file.getFileMetaData();
      ColumnReadStoreImpl store =
          new ColumnReadStoreImpl(
              group,
              new DummyRecordConverter(about.getSchema()).getRootConverter(),
              about.getSchema(),
              about.getCreatedBy());
      readers = columns.stream().map(store::getColumnReader).toList();
      rowsLeftInGroup = group.getRowCount();
    }
    return true;
  }

  private void appendRow(StringBuilder text) {
    for (int i = 0; i < readers.size(); i++) {
      ColumnReader reader = readers.get(i);
      text.append(i == 0 ? "" : ",");
      if (reader.getCurrentDefinitionLevel() == columns.get(i).getMaxDefinitionLevel()) {
        text.append(spellings.get(i).apply(reader));
      }
      reader.consume();
    }
    text.append('\n');
    rowsLeftInGroup--;
  }

  private static ByteArrayInputStream bytesOf(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
