package org.wakeline.parquet;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Unpacks pages in plain Java. Parquet's own codecs need Hadoop or native code. */
final class Codecs implements CompressionCodecFactory {
  /** In bytes. Snappy refers no further back than this. */
  private static final int SNAPPY_WINDOW = 1 << 16;

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        try (InputStream in = unpacked(codec, page.toInputStream())) {
          return BytesInput.from(in.readNBytes(size));
        }
      }

      @Override
      public void decompress(ByteBuffer page, int packedSize, ByteBuffer out, int size)
          throws IOException {
        BytesInput packed = BytesInput.from(page.slice(page.position(), packedSize));
        out.put(decompress(packed, size).toInputStream().readAllBytes());
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    throw new UnsupportedOperationException("Parquet is only read.");
  }

  @Override
  public void release() {}

  private static InputStream unpacked(CompressionCodecName codec, InputStream packed)
      throws IOException {
    return switch (codec) {
      case UNCOMPRESSED -> packed;
      case SNAPPY -> new SnappyCompressorInputStream(packed, SNAPPY_WINDOW);
      case GZIP -> new GZIPInputStream(packed);
      case LZ4_RAW -> new BlockLZ4CompressorInputStream(packed);
      case ZSTD -> new ZstdInputStream(packed);
      default ->
          throw new IOException(
              "it is packed with " + codec + ". Save it with Snappy, gzip or zstd");
    };
  }
}
