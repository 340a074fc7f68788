package dev.geobridge.internal.io;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Characters as a stream of UTF-8. All good text is handed on before a fault is thrown. */
abstract class Transcoder extends BulkStream {
  private final CharBuffer chars = CharBuffer.allocate(2048);
  private ByteBuffer encoded = ByteBuffer.allocate(0);
  private boolean ended;

  /** Adds characters to the buffer, and returns false at the end of the input. */
  abstract boolean fill(CharBuffer target) throws IOException;

  @Override
  public final int read(byte[] target, int offset, int length) throws IOException {
    while (!encoded.hasRemaining()) {
      if (ended) {
        return -1;
      }
      ended = !fill(chars);
      chars.flip();
      int whole = chars.limit();
      if (!ended && whole > 0 && Character.isHighSurrogate(chars.get(whole - 1))) {
        whole--; // It waits for its other half.
      }
      encoded = ByteBuffer.wrap(Utf8.encodeJson(new String(chars.array(), 0, whole)));
      chars.position(whole).compact();
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(target, offset, count);
    return count;
  }

  static final class FromReader extends Transcoder {
    private final Reader reader;

    FromReader(Reader reader) {
      this.reader = requireNonNull(reader);
    }

    @Override
    boolean fill(CharBuffer target) throws IOException {
      try {
        return reader.read(target) >= 0;
      } catch (CharacterCodingException e) {
        throw new JsonFault(
            Rule.BAD_ENCODING,
            "These bytes are not in the encoding that they are read in; save the text as UTF-8");
      }
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }

  static final class FromBytes extends Transcoder {
    private final InputStream source;
    private final CharsetDecoder decoder;
    private final ByteBuffer raw = ByteBuffer.allocate(8192).limit(0);

    FromBytes(InputStream source, Charset charset) {
      this.source = source;
      decoder = charset.newDecoder();
    }

    @Override
    boolean fill(CharBuffer target) throws IOException {
      int before = target.position();
      CoderResult result = decoder.decode(raw, target, false);
      if (target.position() > before) {
        return true;
      }
      if (!result.isError() && readMore()) {
        return true;
      }
      if (raw.hasRemaining()) {
        String name = decoder.charset().name();
        // A Unicode encoding shows in the first bytes, so naming another would change nothing.
        throw name.startsWith("UTF-")
            ? new JsonFault(
                Rule.BAD_ENCODING,
                "These bytes are not "
                    + name
                    + "; the text is damaged or cut off, so fetch or export it again")
            : JsonFault.otherEncoding(
                "These bytes are not " + name + "; name the encoding that they are really in");
      }
      return false;
    }

    private boolean readMore() throws IOException {
      raw.compact();
      int count = source.read(raw.array(), raw.position(), raw.remaining());
      raw.position(raw.position() + Math.max(0, count)).flip();
      return count >= 0;
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }
}
