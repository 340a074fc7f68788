package dev.geobridge.jackson2;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.host.HostFields;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;

/**
 * Makes a Jackson 2 mapper read and write every JTS geometry type, {@link JtsFeature}, {@link
 * TypedFeature}, {@link JtsFeatureCollection}, {@link FeatureStream} and the model's types as
 * GeoJSON. These are the types of {@link JtsBridge#gsonAdapters()}, with the same decoder and
 * encoder. Immutable and safe to share between threads and mappers.
 *
 * <pre>{@code
 * ObjectMapper mapper = new ObjectMapper().registerModule(new GeoBridgeModule());
 * }</pre>
 *
 * <p>It is never found automatically: add it yourself.
 *
 * <p><b>Settings.</b> The mapper judges the JSON syntax, indents and escapes. Its naming strategy
 * and its inclusion rules do not reach inside a GeoJSON value, so null members are written. A JSON
 * null in place of the whole value is a Java null. The properties of a typed feature are the
 * exception: the mapper binds them as it would a field of their type.
 *
 * <p><b>Numbers.</b> From and to JSON text, the numbers of ids, properties and foreign members keep
 * their text. A tree holds no text, but {@code valueToTree} keeps every digit, and {@code
 * treeToValue} gets what the tree has.
 *
 * <p><b>Errors.</b> Bad GeoJSON, and a geometry that GeoJSON cannot hold, throw a {@code
 * JsonMappingException} whose cause is a {@link GeoJsonException}. Its finding has a pointer, which
 * starts at the GeoJSON value, but no line. On reading, its message names the field that holds the
 * value. Bad JSON throws Jackson's own exception.
 */
public final class GeoBridgeModule extends Module implements Serializable {
  private final JtsBridge bridge;

  /** A module that reads and writes as {@link JtsBridge#standard()} does. */
  public GeoBridgeModule() {
    this(JtsBridge.standard());
  }

  /** A module that reads and writes as this bridge does: its codec, factory, winding and boxes. */
  public GeoBridgeModule(JtsBridge bridge) {
    this.bridge = requireNonNull(bridge);
  }

  /**
   * Opens a FeatureCollection to read its features one at a time. Closing the result closes the
   * input, unless the mapper is set to leave it open.
   *
   * <pre>{@code
   * try (FeatureStream<TypedFeature<Zone>> zones = GeoBridgeModule.openReader(mapper.readerFor(Zone.class), in)) { … }
   * }</pre>
   *
   * @param properties a reader for {@code P}, of a mapper that has this module; its view and its
   *     other settings apply
   */
  public static <P> FeatureStream<TypedFeature<P>> openReader(
      ObjectReader properties, InputStream in) throws IOException {
    TypeFactory types = properties.getTypeFactory();
    JavaType feature =
        types.constructParametricType(
            TypedFeature.class,
            requireNonNull(properties.getValueType(), "Use mapper.readerFor(type)"));
    JsonParser parser = properties.createParser(in);
    try {
      return HostFields.opened(
          properties
              .forType(types.constructParametricType(FeatureStream.class, feature))
              .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .withAttribute(FeatureStream.class, parser)
              .readValue(parser));
    } catch (IOException | RuntimeException e) {
      parser.close();
      throw e;
    }
  }

  @Override
  public String getModuleName() {
    return "GeoBridge";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    Bindings bindings = new Bindings(bridge);
    context.addSerializers(bindings.serializers());
    context.addDeserializers(bindings.deserializers());
  }
}
