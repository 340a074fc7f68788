package dev.geobridge.internal.bind;

import com.google.gson.Gson;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An optional as its value or null. A record's optional whose member is absent is empty too. */
final class OptionalAdapters implements TypeAdapterFactory {
  private static final Set<Class<?>> OPTIONALS =
      Set.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class);

  @Override
  @SuppressWarnings("unchecked")
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<?> type = token.getRawType();
    if (OPTIONALS.contains(type)) {
      return (TypeAdapter<T>) optional(gson, token);
    }
    if (!type.isRecord() || type.isAnnotationPresent(JsonAdapter.class)) {
      return null;
    }
    List<String> names =
        Stream.of(type.getDeclaredFields())
            .filter(field -> OPTIONALS.contains(field.getType()))
            .map(JacksonAnnotations::memberName)
            .toList();
    return names.isEmpty()
        ? null
        : new Completing<>(gson.getDelegateAdapter(this, token), names).nullSafe();
  }

  private static TypeAdapter<?> optional(Gson gson, TypeToken<?> token) {
    Class<?> type = token.getRawType();
    if (type == OptionalInt.class) {
      return new Unwrapping<>(
          gson,
          int.class,
          OptionalInt.empty(),
          v -> OptionalInt.of((int) v),
          OptionalInt::getAsInt);
    }
    if (type == OptionalLong.class) {
      return new Unwrapping<>(
          gson,
          long.class,
          OptionalLong.empty(),
          v -> OptionalLong.of((long) v),
          OptionalLong::getAsLong);
    }
    if (type == OptionalDouble.class) {
      return new Unwrapping<>(
          gson,
          double.class,
          OptionalDouble.empty(),
          v -> OptionalDouble.of((double) v),
          OptionalDouble::getAsDouble);
    }
    Type content =
        token.getType() instanceof ParameterizedType generic
            ? generic.getActualTypeArguments()[0]
            : Object.class;
    return new Unwrapping<Optional<?>>(
        gson, content, Optional.empty(), Optional::ofNullable, Optional::get);
  }

  private static final class Unwrapping<O> extends TypeAdapter<O> {
    private final TypeAdapter<?> reader;
    private final TypeAdapter<Object> writer;
    private final O empty;
    private final Function<Object, O> wrap;
    private final Function<O, Object> unwrap;

    Unwrapping(
        Gson gson, Type content, O empty, Function<Object, O> wrap, Function<O, Object> unwrap) {
      reader = gson.getAdapter(TypeToken.get(content));
      writer = gson.getAdapter(Object.class);
      this.empty = empty;
      this.wrap = wrap;
      this.unwrap = unwrap;
    }

    @Override
    public void write(JsonWriter out, @Nullable O optional) throws IOException {
      writer.write(out, optional == null || optional.equals(empty) ? null : unwrap.apply(optional));
    }

    @Override
    public O read(JsonReader in) throws IOException {
      if (in.peek() == JsonToken.NULL) {
        in.nextNull();
        return empty;
      }
      return wrap.apply(reader.read(in));
    }
  }

  /** Gson gives null for an absent member without asking its adapter, so each is put in as null. */
  private static final class Completing<T> extends TypeAdapter<T> {
    private final TypeAdapter<T> gsons;
    private final List<String> names;

    Completing(TypeAdapter<T> gsons, List<String> names) {
      this.gsons = gsons;
      this.names = names;
    }

    @Override
    public void write(JsonWriter out, T value) throws IOException {
      gsons.write(out, value);
    }

    @Override
    public T read(JsonReader in) throws IOException {
      if (in.peek() != JsonToken.BEGIN_OBJECT) {
        return gsons.read(in);
      }
      // The nulls come first, so that a member under an alternate name overrules them.
      JsonObject complete = new JsonObject();
      names.forEach(name -> complete.add(name, JsonNull.INSTANCE));
      JsonParser.parseReader(in)
          .getAsJsonObject()
          .entrySet()
          .forEach(member -> complete.add(member.getKey(), member.getValue()));
      JsonReader apart = new JsonReader(new StringReader(complete.toString()));
      try {
        return gsons.read(apart);
      } catch (IOException | RuntimeException e) {
        throw Misfit.of(apart, e).within(in);
      }
    }
  }
}
