package dev.geobridge.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A source as UTF-8 without a byte order mark, whatever it was stored as.
 *
 * @param bytes the text
 * @param charset the encoding that it was stored in
 * @param hadMark whether it began with a byte order mark
 */
public record DecodedStream(InputStream bytes, Charset charset, boolean hadMark) {
  private static final int HEAD = 4;

  /** Opens the source. A byte order mark outranks the named encoding. */
  public static DecodedStream open(Source source, @Nullable Charset named) throws IOException {
    InputStream raw = source.open();
    try {
      return decode(raw, source.isText() ? UTF_8 : named);
    } catch (IOException | RuntimeException e) {
      raw.close();
      throw e;
    }
  }

  /** Whether an array is UTF-8 that can be read where it lies. */
  public static boolean isPlain(Source.Bytes source, @Nullable Charset named) {
    byte[] text = source.bytes();
    boolean startsAsAscii = text.length > 1 && text[0] > 0 && text[0] != 0x1F && text[1] != 0;
    return startsAsAscii && (source.isText() || named == null || named.equals(UTF_8));
  }

  private static DecodedStream decode(InputStream raw, @Nullable Charset named) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, HEAD);
    byte[] head = in.readNBytes(HEAD);
    if (startsWith(head, 0x1F, 0x8B)) {
      in.unread(head);
      in = new PushbackInputStream(new Gunzip(in), HEAD);
      head = in.readNBytes(HEAD);
    }
    Charset marked = byMark(head);
    int markLength = marked == null ? 0 : "\uFEFF".getBytes(marked).length;
    in.unread(head, markLength, head.length - markLength);
    Charset charset = marked != null ? marked : byZeros(head, named);
    InputStream text = charset.equals(UTF_8) ? in : new Transcoder.FromBytes(in, charset);
    return new DecodedStream(text, charset, marked != null);
  }

  private static @Nullable Charset byMark(byte[] head) {
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(head, 0xFE, 0xFF)) {
      return Charset.forName("UTF-16BE");
    }
    return startsWith(head, 0xFF, 0xFE) ? Charset.forName("UTF-16LE") : null;
  }

  /** JSON starts with ASCII, so its zero bytes show a wide encoding (RFC 4627 section 3). */
  private static Charset byZeros(byte[] head, @Nullable Charset named) {
    int zeros = 0;
    for (byte b : Arrays.copyOf(head, HEAD)) {
      zeros = zeros << 1 | (b == 0 ? 1 : 0);
    }
    return switch (head.length < HEAD ? 0 : zeros) {
      case 0b1110 -> Charset.forName("UTF-32BE");
      case 0b0111 -> Charset.forName("UTF-32LE");
      case 0b1010 -> Charset.forName("UTF-16BE");
      case 0b0101 -> Charset.forName("UTF-16LE");
      default -> named == null ? UTF_8 : named;
    };
  }

  private static boolean startsWith(byte[] head, int... expected) {
    boolean same = head.length >= expected.length;
    for (int i = 0; same && i < expected.length; i++) {
      same = (head[i] & 0xFF) == expected[i];
    }
    return same;
  }
}
