package dev.geobridge.conformance.binding;

import static dev.geobridge.conformance.binding.Mapper.generic;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.conformance.binding.Mapper.Format;
import dev.geobridge.conformance.binding.Mapper.Setup;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.FeatureId;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;

/**
 * Under any mapper, typed properties behave as the field of a plain holder, inside valid GeoJSON.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class HolderContract {
  /** The oracle. Its field is in every view. */
  public static final class Holder<P> {
    @JsonProperty
    @JsonView(Object.class)
    public P properties;
  }

  public interface Admin {}

  public interface Guest {}

  public enum Use {
    FARM
  }

  /** Properties with most of what a feature of the mapper can change. */
  public static class Zone {
    public String zoneName = "é/";
    public boolean open = true;
    public int floors = 3;
    public double share = 0.1;
    public BigDecimal rate = new BigDecimal("1E+3");
    public Use use = Use.FARM;
    public char[] letters = {'a'};
    public byte[] bytes = {1, 2};
    public List<String> one = new ArrayList<>(List.of("x"));
    public List<String> none = new ArrayList<>();
    public Object any = 7;
    public String absent;

    @JsonView(Admin.class)
    public String owner = "o";
  }

  /** Under static typing, its own field is not written. */
  public static final class Park extends Zone {
    public int trees = 9;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Round.class, name = "round"))
  public interface Figure {}

  public static final class Round implements Figure {
    public int radius = 2;
  }

  /** Properties that are written as another value. */
  public static final class Wrapped {
    @JsonValue public Map<String, Integer> content = new TreeMap<>(Map.of("a", 1));
  }

  private static final Type MAP = generic(Map.class, String.class, Object.class);
  private static final Geometry POINT =
      JtsBridge.standard().read("{\"type\":\"Point\",\"coordinates\":[1.5,2]}");

  private static final List<Map.Entry<Type, Object>> VALUES =
      List.of(
          Map.entry(Zone.class, new Zone()),
          Map.entry(Zone.class, new Park()),
          Map.entry(Figure.class, new Round()),
          Map.entry(Wrapped.class, new Wrapped()),
          Map.entry(MAP, new LinkedHashMap<>(Map.of("b", 1.5, "a", new ArrayList<>(List.of(1L))))));

  private static final List<Map.Entry<Type, String>> TEXTS =
      List.of(
          Map.entry(Zone.class, "{'zoneName':'a','zone_name':'b'}"),
          Map.entry(Zone.class, "{'floors':3.7,'owner':'p'}"),
          Map.entry(Zone.class, "{'floors':null}"),
          Map.entry(Zone.class, "{'floors':'4','OPEN':false}"),
          Map.entry(Zone.class, "{'floors':[4]}"),
          Map.entry(Zone.class, "{'one':'y','any':0.1,'rate':1.10}"),
          Map.entry(Zone.class, "{'use':'farm'}"),
          Map.entry(Zone.class, "{'use':0}"),
          Map.entry(Figure.class, "{'radius':5,'kind':'round'}"),
          Map.entry(Figure.class, "{'kind':'other'}"),
          Map.entry(Figure.class, "{}"),
          Map.entry(MAP, "{'n':1,'f':0.1,'list':[true,null],'big':9223372036854775808}"));

  abstract Mapper mapper(Setup setup);

  abstract List<Enum<?>> features();

  Stream<Setup> setups() {
    List<Setup> setups = new ArrayList<>();
    for (Format format : Format.values()) {
      setups.add(Setup.with(setup -> setup.format = format));
      setups.add(
          Setup.with(
              setup -> {
                setup.format = format;
                setup.typeIds = JsonTypeInfo.As.PROPERTY;
              }));
    }
    setups.add(Setup.with(setup -> setup.snakeCase = true));
    setups.add(Setup.with(setup -> setup.view = Guest.class));
    setups.add(Setup.with(setup -> setup.view = Admin.class));
    setups.add(Setup.with(setup -> setup.typeIds = JsonTypeInfo.As.WRAPPER_OBJECT));
    setups.add(
        Setup.with(
            setup ->
                setup.bridge =
                    JtsBridge.standard()
                        .withCodec(
                            GeoJsonCodec.standard()
                                .withLimits(Limits.standard().withFeatureBytes(9999)))));
    setups.add(Setup.switching("INDENT_OUTPUT", "WRITE_NUMBERS_AS_STRINGS"));
    setups.add(Setup.switching("WRAP_ROOT_VALUE", "UNWRAP_ROOT_VALUE"));
    features().stream()
        .map(Enum::name)
        .distinct()
        .filter(name -> !name.endsWith("WRAP_ROOT_VALUE"))
        .forEach(name -> setups.add(Setup.switching(name)));
    return setups.stream();
  }

  @ParameterizedTest
  @MethodSource("setups")
  void propertiesAreWrittenAndReadAsTheHolders(Setup setup) throws IOException {
    Mapper mapper = mapper(setup);
    Mapper plain =
        mapper(
            Setup.with(
                other -> {
                  other.format = setup.format;
                  other.switched =
                      Stream.of("ALLOW_UNQUOTED_FIELD_NAMES", "ALLOW_UNQUOTED_PROPERTY_NAMES")
                          .filter(name -> features().toString().contains(name))
                          .toList();
                }));
    Mapper json = mapper(new Setup());
    for (Map.Entry<Type, Object> sample : VALUES) {
      Type holderType = generic(Holder.class, sample.getKey());
      Type featureType = generic(TypedFeature.class, sample.getKey());
      Holder<Object> holder = new Holder<>();
      holder.properties = sample.getValue();
      TypedFeature<?> feature =
          TypedFeature.of(POINT, sample.getValue())
              .withId(FeatureId.of(7))
              .withBbox(BoundingBox.of(1, 2, 3, 4));
      assertEquals(
          outcome(
              () ->
                  json.toText(
                      content(plain, mapper.toBytes(holder, holderType)).get("properties"))),
          outcome(
              () ->
                  json.toText(
                      valid(json, content(plain, mapper.toBytes(feature, featureType)))
                          .get("properties"))));
      assertEquals(
          outcome(
              () ->
                  json.toText(
                      ((Holder<?>) mapper.fromBytes(mapper.toBytes(holder, holderType), holderType))
                          .properties)),
          outcome(
              () ->
                  json.toText(
                      ((TypedFeature<?>)
                              mapper.fromBytes(mapper.toBytes(feature, featureType), featureType))
                          .properties())));
    }
    for (Map.Entry<Type, String> sample : TEXTS) {
      String member = "'properties':" + sample.getValue();
      for (String feature :
          List.of(
              "{" + member + ",'geometry':null,'type':'Feature'}",
              "{'type':'Feature'," + member + ",'geometry':null}")) {
        assertEquals(
            readings(
                mapper, plain, json, "{" + member + "}", generic(Holder.class, sample.getKey())),
            readings(mapper, plain, json, feature, generic(TypedFeature.class, sample.getKey())),
            feature);
      }
    }
  }

  @Test
  void treesAndBuffersGetWhatTheHolderGives() throws IOException {
    Mapper mapper = mapper(new Setup());
    for (Map.Entry<Type, Object> sample : VALUES) {
      Holder<Object> holder = new Holder<>();
      holder.properties = sample.getValue();
      TypedFeature<?> feature = TypedFeature.of(POINT, sample.getValue()).withId(FeatureId.of(7));
      // Without a declared type, only a feature keeps the type id of its class.
      if (!(sample.getValue() instanceof Figure)) {

        assertEquals(
            mapper.toText(
                ((Map<?, ?>) mapper.fromTree(mapper.toTree(holder), MAP)).get("properties")),
            mapper.toText(
                valid(mapper, (Map<?, ?>) mapper.fromTree(mapper.toTree(feature), MAP))
                    .get("properties")));
        assertEquals(
            mapper.toText(((Map<?, ?>) mapper.convert(holder, MAP)).get("properties")),
            mapper.toText(
                valid(mapper, (Map<?, ?>) mapper.convert(feature, MAP)).get("properties")));
      }
    }
  }

  /** What the mapper makes of a document in its own format, of its tree, and of a buffer. */
  private static List<Object> readings(
      Mapper mapper, Mapper plain, Mapper json, String text, Type type) throws IOException {
    Object document = json.fromText(Host.quoted(text), MAP);
    byte[] bytes = plain.toBytes(document, MAP);
    return Stream.<Callable<Object>>of(
            () -> mapper.fromBytes(bytes, type),
            () -> mapper.fromTree(plain.readTree(bytes), type),
            () -> mapper.convert(plain.readTree(bytes), type))
        .map(
            reading ->
                outcome(
                    () -> {
                      Object read = reading.call();
                      Object properties =
                          read instanceof Holder<?> holder
                              ? holder.properties
                              : ((TypedFeature<?>) read).properties();
                      return json.toText(properties)
                          + (properties instanceof Map<?, ?> map
                              ? map.values().stream().map(Object::getClass).toList()
                              : "");
                    }))
        .toList();
  }

  /** A document as a map, without any wrapper round it. */
  private static Map<?, ?> content(Mapper plain, byte[] bytes) throws IOException {
    Map<?, ?> map = (Map<?, ?>) plain.fromBytes(bytes, MAP);
    return map.containsKey("properties") ? map : (Map<?, ?>) map.values().iterator().next();
  }

  private static Map<?, ?> valid(Mapper json, Map<?, ?> feature) throws IOException {
    assertEquals(List.of(), Validator.standard().validate(json.toText(feature)).findings());
    assertEquals(7, feature.get("id"));
    return feature;
  }

  private static Object outcome(Callable<Object> work) {
    try {
      return work.call();
    } catch (Exception e) {
      return e.getClass();
    }
  }
}
