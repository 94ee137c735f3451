package org.wakeline.host.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;

/**
 * Turns Parquet into CSV. Its libraries are large, so it is a service, which {@code
 * wakeline-farm-parquet} provides.
 */
public interface ParquetDecoder {
  /** Returns the number of rows of a file, and closes it. */
  long rows(SeekableByteChannel file) throws IOException;

  /** Returns a file's header and rows in UTF-8, one on each line. Closing that closes the file. */
  InputStream asCsv(SeekableByteChannel file) throws IOException;
}
