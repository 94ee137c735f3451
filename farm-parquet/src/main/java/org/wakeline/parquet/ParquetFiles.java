package org.wakeline.parquet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.wakeline.host.text.ParquetDecoder;

/** Opens Parquet files. */
public final class ParquetFiles implements ParquetDecoder {
  /** For ServiceLoader. */
  public ParquetFiles() {}

  @Override
  public long rows(SeekableByteChannel file) throws IOException {
    try (ParquetFileReader reader = open(file)) {
      return reader.getRecordCount();
    }
  }

  @Override
  public InputStream asCsv(SeekableByteChannel file) throws IOException {
    return new CsvRows(open(file));
  }

  static IOException damaged(RuntimeException cause) {
    return new IOException("it is damaged or encrypted Parquet", cause);
  }

  private static ParquetFileReader open(SeekableByteChannel file) throws IOException {
    InputFile input =
        new InputFile() {
          @Override
          public long getLength() throws IOException {
            return file.size();
          }

          @Override
          public SeekableInputStream newStream() {
            return new DelegatingSeekableInputStream(Channels.newInputStream(file)) {
              @Override
              public long getPos() throws IOException {
                return file.position();
              }

              @Override
              public void seek(long position) throws IOException {
                file.position(position);
              }
            };
          }
        };
    try {
      return ParquetFileReader.open(
          input,
          ParquetReadOptions.builder(new PlainParquetConfiguration())
              .withCodecFactory(new Codecs())
              .build());
    } catch (RuntimeException e) {
      file.close();
      throw damaged(e);
    }
  }
}
