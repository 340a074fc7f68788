package dev.geobridge.internal.io;

import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonFault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Decompresses gzip (RFC 1952), and tells damaged data, which is bad input, from a failure to read.
 *
 * <p>The JDK's stream takes whatever goes wrong after a whole member for the end of the data. Here
 * only another member or zero padding may follow one.
 */
final class Gunzip extends BulkStream {
  private enum State {
    BEFORE_MEMBER,
    IN_MEMBER,
    ENDED
  }

  // The bits of a header's flags.
  private static final int HEADER_CHECKSUM = 2;
  private static final int EXTRA_FIELD = 4;
  private static final int FILE_NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  private static final int MAGIC_AND_METHOD = 0x088B1F;

  private final InputStream source;
  private final ByteBuffer compressed = ByteBuffer.allocate(16 * 1024).limit(0);
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private State state = State.BEFORE_MEMBER;

  Gunzip(InputStream source) {
    this.source = source;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = 0;
    while (count == 0 && length > 0) {
      if (state == State.ENDED) {
        return -1;
      } else if (state == State.BEFORE_MEMBER) {
        state = startMember();
      } else if (inflater.finished()) {
        endMember();
      } else {
        count = inflate(target, offset, length);
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    source.close();
  }

  private State startMember() throws IOException {
    if (!hasMore()) {
      return State.ENDED;
    }
    if (compressed.get(compressed.position()) == 0) {
      skipPadding();
      return State.ENDED;
    }
    checksum.reset();
    if (number(3) != MAGIC_AND_METHOD) {
      throw damaged();
    }
    skipHeaderFields();
    checksum.reset();
    inflater.reset();
    return State.IN_MEMBER;
  }

  private void skipPadding() throws IOException {
    while (hasMore()) {
      if (compressed.get() != 0) {
        throw damaged();
      }
    }
  }

  private void skipHeaderFields() throws IOException {
    int flags = number(1);
    if ((flags & RESERVED) != 0) {
      throw damaged();
    }
    skipBytes(6); // The time, the level and the system.
    if ((flags & EXTRA_FIELD) != 0) {
      skipBytes(number(2));
    }
    for (int text : new int[] {FILE_NAME, COMMENT}) {
      for (boolean more = (flags & text) != 0; more; ) {
        more = number(1) != 0;
      }
    }
    long expected = checksum.getValue() & 0xFFFF;
    if ((flags & HEADER_CHECKSUM) != 0 && number(2) != expected) {
      throw damaged();
    }
  }

  private int inflate(byte[] target, int offset, int length) throws IOException {
    int count;
    try {
      inflater.setInput(compressed);
      count = inflater.inflate(target, offset, length);
    } catch (DataFormatException e) {
      throw damaged();
    }
    if (count == 0 && !inflater.finished() && !hasMore()) {
      throw damaged();
    }
    checksum.update(target, offset, count);
    return count;
  }

  private void endMember() throws IOException {
    int expected = (int) checksum.getValue();
    if (number(4) != expected || number(4) != (int) inflater.getBytesWritten()) {
      throw damaged();
    }
    state = State.BEFORE_MEMBER;
  }

  private void skipBytes(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      number(1);
    }
  }

  /** A little-endian number, whose bytes go into the checksum. */
  private int number(int bytes) throws IOException {
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      if (!hasMore()) {
        throw damaged();
      }
      int next = compressed.get() & 0xFF;
      checksum.update(next);
      value |= next << (8 * i);
    }
    return value;
  }

  private boolean hasMore() throws IOException {
    while (!compressed.hasRemaining()) {
      int count = source.read(compressed.array());
      if (count < 0) {
        return false;
      }
      compressed.position(0).limit(count);
    }
    return true;
  }

  private static JsonFault damaged() {
    return new JsonFault(
        Rule.BAD_ENCODING,
        "The gzip data is damaged, cut off or followed by other bytes; fetch the file again");
  }
}
