package dev.geobridge.internal.bind;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import dev.geobridge.internal.message.Quoting;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A value that its field cannot hold as it is. */
final class Misfit extends JsonParseException {
  private static final Pattern LAST_INDEXES = Pattern.compile("(\\[\\d+])+$");

  /** The way to the value from the root, in Gson's notation without the {@code $}. */
  private final String path;

  private final String fault;

  private Misfit(String path, String fault, @Nullable Throwable cause) {
    super(fault, cause);
    this.path = path;
    this.fault = fault;
  }

  /** For a value that the reader has just passed. */
  static Misfit of(JsonReader in, String found, String expected) {
    return new Misfit(pathOf(in), "holds " + found + ", not " + expected, null);
  }

  /** For whatever went wrong where the reader stands. */
  static Misfit of(JsonReader in, Throwable failure) {
    if (failure instanceof Misfit misfit) {
      return misfit;
    }
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String reason = Objects.toString(cause.getMessage(), cause.toString());
    // Gson ends with a place in text that the user has never seen, and a link.
    reason = reason.replaceFirst("(?s) at line \\d+ column \\d+ path .*", "");
    return new Misfit(pathOf(in), "cannot be read: " + Quoting.printable(reason), failure);
  }

  /** This misfit of a value that was read apart from the reader's text. */
  Misfit within(JsonReader in) {
    return new Misfit(pathOf(in) + path, fault, getCause());
  }

  @Override
  public String getMessage() {
    return (path.length() < 2 ? "the object" : Quoting.quote(path.substring(1))) + " " + fault;
  }

  /** A last index is left out, since Gson's is that of the next element once a value is read. */
  private static String pathOf(JsonReader in) {
    return LAST_INDEXES.matcher(in.getPath().substring(1)).replaceFirst("");
  }
}
