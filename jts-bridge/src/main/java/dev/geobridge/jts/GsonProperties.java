package dev.geobridge.jts;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.host.HostAdapters;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Binds the properties of typed features with a user's Gson. They pass as text, since from a tree
 * Gson would wrap a number that does not fit its field.
 */
final class GsonProperties {
  private final Gson gson;
  private final TypeAdapter<?> reader;

  /** For an element of a list, Gson weighs the declared type against the class, as for a field. */
  private final TypeAdapter<List<Object>> listWriter;

  @SuppressWarnings("unchecked")
  GsonProperties(Gson gson, Type declared) {
    this.gson = gson;
    reader = gson.getAdapter(TypeToken.get(declared));
    listWriter =
        (TypeAdapter<List<Object>>)
            gson.getAdapter(TypeToken.getParameterized(List.class, declared));
  }

  /** The feature at this index of a collection, or at -1 if it stands alone. */
  TypedFeature<Object> typed(JtsFeature feature, int index) {
    return TypedFeature.from(
        feature,
        members -> {
          JsonReader in = new JsonReader(new StringReader(members.toString()));
          try {
            return reader.read(in);
          } catch (JsonIOException e) {
            throw e; // A fault of the class, not of the input.
          } catch (IOException | RuntimeException e) {
            throw misfit(feature, index, in.getPath(), e);
          }
        });
  }

  JtsFeature plain(Object feature) {
    return feature instanceof TypedFeature<?> typed
        ? typed.toJtsFeature(this::members)
        : (JtsFeature) feature;
  }

  private Members members(Object properties) {
    StringWriter text = new StringWriter();
    JsonWriter out = new JsonWriter(text);
    out.setSerializeNulls(gson.serializeNulls());
    try {
      listWriter.write(out, List.of(properties));
    } catch (IOException e) {
      throw new JsonIOException(e);
    }
    StringBuffer list = text.getBuffer();
    Members members = HostAdapters.properties(list.substring(1, list.length() - 1));
    Class<?> type = properties.getClass();
    if (members.isNull() && (type.isAnonymousClass() || type.isLocalClass())) {
      throw new JsonIOException(
          "Gson writes the anonymous or local " + type + " as null; use a named class");
    }
    return members;
  }

  private static GeoJsonException misfit(
      JtsFeature feature, int index, String path, Exception cause) {
    String start = index < 0 ? "/properties" : "/features/" + index + "/properties";
    // Gson does not escape its paths, so only a name that is there is sure.
    String pointer =
        feature.properties().names().stream()
            .filter(name -> leadsThrough(path, name))
            .max(Comparator.comparingInt(String::length))
            .map(name -> start + JsonPath.step(name))
            .orElse(start);
    Finding finding;
    if (cause instanceof GeoJsonException inner) {
      finding = Finding.of(inner.finding().rule(), pointer, inner.finding().message());
    } else {
      String subject =
          path.length() > 2
              ? "The property " + Quoting.quote(path.substring(2)) + " is"
              : "The properties are";
      finding = Finding.of(Rule.BAD_PROPERTIES, pointer, subject + " refused: " + reason(cause));
    }
    GeoJsonException misfit = new GeoJsonException(finding.withFeature(index, feature.id()));
    misfit.initCause(cause);
    return misfit;
  }

  private static boolean leadsThrough(String path, String name) {
    int end = name.length() + 2;
    return path.startsWith(name, 2)
        && (path.length() == end || path.charAt(end) == '.' || path.charAt(end) == '[');
  }

  /** Without Gson's line and column, which count in a text that the user never saw. */
  private static String reason(Throwable fault) {
    if (fault.getCause() != null) {
      return reason(fault.getCause());
    }
    String message = Objects.toString(fault.getMessage(), "the value does not fit its field");
    return message.lines().findFirst().orElse("").replaceFirst(" at line \\d+ column \\d+ .*", "");
  }
}
