package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Checks and copies the usual properties object in one pass: scalar values, no escapes, no repeated
 * name. Anything else it declines, and {@link JsonCopier} reads it token by token.
 */
final class PlainObjectScanner {
  private static final int MOST_MEMBERS = 512;
  private static final long TRUE = Words.load("true".getBytes(UTF_8), 0);
  private static final long NULL = Words.load("null".getBytes(UTF_8), 0);
  private static final long FALSE = Words.load("false".getBytes(UTF_8), 0);

  private final int numberLimit;
  private long[] nameHashes = new long[8];
  private byte[] text = new byte[0];
  private int end;
  private int spaces;

  PlainObjectScanner(int numberLimit) {
    this.numberLimit = numberLimit;
  }

  /** The compact text of the object that the window stands at, which is then consumed; or null. */
  byte @Nullable [] scan(ByteWindow in) {
    if (text != in.bytes) {
      text = in.bytes; // A needless store would still cost the collector's barrier.
    }
    end = in.end;
    spaces = 0;
    int stop = endOfObject(in.at);
    if (stop < 0) {
      return null;
    }
    byte[] compact =
        spaces == 0 ? Arrays.copyOfRange(text, in.at, stop) : withoutSpaces(in.at, stop);
    in.at = stop;
    return compact;
  }

  private int endOfObject(int start) {
    int at = afterSpace(start + 1);
    if (at >= 0 && text[at] == '}') {
      return at + 1;
    }
    for (int count = 0; at >= 0 && count < MOST_MEMBERS; count++) {
      int nameEnd = text[at] == '"' ? endOfString(at) : -1;
      if (nameEnd < 0 || mayRepeat(at, nameEnd, count)) {
        return -1;
      }
      at = afterSpace(nameEnd);
      if (at < 0 || text[at] != ':') {
        return -1;
      }
      at = afterSpace(at + 1);
      at = at < 0 ? -1 : afterSpace(endOfScalar(at));
      if (at < 0 || text[at] != ',') {
        return at >= 0 && text[at] == '}' ? at + 1 : -1;
      }
      at = afterSpace(at + 1);
    }
    return -1;
  }

  private boolean mayRepeat(int start, int stop, int count) {
    long hash = 0;
    int at = start;
    for (; stop - at > 8; at += 8) {
      hash = (hash + Words.load(text, at)) * 0x9E3779B97F4A7C15L;
    }
    hash += Words.load(text, at) << (8 * (8 - (stop - at)));
    for (int i = 0; i < count; i++) {
      if (nameHashes[i] == hash) {
        return true;
      }
    }
    if (count == nameHashes.length) {
      nameHashes = Arrays.copyOf(nameHashes, 2 * count);
    }
    nameHashes[count] = hash;
    return false;
  }

  private int endOfScalar(int at) {
    return switch (text[at]) {
      case '"' -> endOfString(at);
      case 't' -> endOfLiteral(at, TRUE, 4);
      case 'f' -> endOfLiteral(at, FALSE, 5);
      case 'n' -> endOfLiteral(at, NULL, 4);
      default -> {
        int stop = NumberScanner.end(text, at);
        yield stop - at <= numberLimit ? stop : -1;
      }
    };
  }

  private int endOfLiteral(int at, long literal, int length) {
    return (Words.load(text, at) & ((1L << (8 * length)) - 1)) == literal ? at + length : -1;
  }

  private int endOfString(int quote) {
    int at = Words.endOfPlainText(text, quote + 1);
    while (at < end && text[at] < 0 && Utf8.isWellFormed(text, at, end)) {
      at = Words.endOfPlainText(text, at + Utf8.claimedLength(text[at] & 0xFF));
    }
    return at < end && text[at] == '"' ? at + 1 : -1;
  }

  private int afterSpace(int from) {
    for (int at = from; at >= 0 && at < end; at++) {
      if (text[at] > ' ' || !ByteWindow.isSpace(text[at])) {
        return at;
      }
      spaces++;
    }
    return -1;
  }

  private byte[] withoutSpaces(int start, int stop) {
    byte[] compact = new byte[stop - start - spaces];
    boolean inString = false;
    for (int from = start, to = 0; from < stop; from++) {
      inString ^= text[from] == '"';
      if (inString || text[from] > ' ') {
        compact[to++] = text[from];
      }
    }
    return compact;
  }
}
