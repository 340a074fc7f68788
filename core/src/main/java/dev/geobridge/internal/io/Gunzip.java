package dev.geobridge.internal.io;

import dev.geobridge.internal.json.JsonFault;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Decompresses gzip, and tells damaged data, which is bad input, from a failure to read it. */
final class Gunzip extends BulkStream {
  private final InputStream compressed;
  private @Nullable InputStream inflated;

  Gunzip(InputStream compressed) {
    this.compressed = compressed;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      if (inflated == null) {
        inflated = new GZIPInputStream(new AlwaysAvailable(compressed), 16 * 1024);
      }
      return inflated.read(target, offset, length);
    } catch (ZipException | EOFException e) {
      throw new JsonFault(
          JsonFault.Kind.ENCODING, "The gzip data is damaged or cut off; fetch the file again");
    }
  }

  @Override
  public void close() throws IOException {
    (inflated == null ? compressed : inflated).close();
  }

  /** The JDK looks for a further gzip member only if bytes are available, which a pipe may deny. */
  private static final class AlwaysAvailable extends FilterInputStream {
    AlwaysAvailable(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
