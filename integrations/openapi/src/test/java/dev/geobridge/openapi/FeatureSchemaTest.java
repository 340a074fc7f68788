package dev.geobridge.openapi;

import static dev.geobridge.openapi.Api.MAPPER;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Members;
import dev.geobridge.openapi.Api.Version;
import dev.geobridge.validation.ValidGeometry;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.jackson.ModelResolver;
import jakarta.validation.constraints.NotBlank;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;

@ParameterizedClass
@EnumSource(Version.class)
record FeatureSchemaTest(Version version) {
  record Zone(@NotBlank @JsonProperty("zone_name") String name) {}

  record Stop(int lineCount) {}

  record Tagged<T>(T tag) {}

  record Node(String name, List<TypedFeature<Node>> children) {}

  private static final Geometry POINT = new GeometryFactory().createPoint(new Coordinate(1, 2));
  private static final TypedFeature<Zone> ZONE = TypedFeature.of(POINT, new Zone("Old town"));

  private static final Type TYPED = new TypeReference<TypedFeature<Zone>>() {}.getType();
  private static final Type PAGE =
      new TypeReference<JtsFeatureCollection<TypedFeature<Zone>>>() {}.getType();
  private static final Type STREAM =
      new TypeReference<FeatureStream<TypedFeature<Zone>>>() {}.getType();
  private static final List<Type> FEATURES =
      List.of(TYPED, TypedFeature.class, JtsFeature.class, Feature.class, GeoJsonObject.class);
  private static final List<Type> COLLECTIONS =
      List.of(
          PAGE,
          STREAM,
          new TypeReference<JtsFeatureCollection<JtsFeature>>() {}.getType(),
          new TypeReference<FeatureStream<?>>() {}.getType(),
          FeatureCollection.class,
          GeoJsonObject.class);

  @Test
  void whatWeWriteMatches() throws Exception {
    List<TypedFeature<Zone>> zones =
        List.of(
            ZONE.withId(FeatureId.of(7)),
            ZONE.withId(FeatureId.of("a")).withForeignMembers(Members.empty().with("title", "x")),
            TypedFeature.of(null, null));
    for (Type type : FEATURES) {
      for (TypedFeature<Zone> zone : zones) {
        assertThat(version.describe(type).objections(MAPPER.writeValueAsString(zone)), empty());
      }
    }
    for (Type type : COLLECTIONS) {
      String json = MAPPER.writeValueAsString(FeatureStream.of(zones.stream()));
      assertThat(version.describe(type).objections(json), empty());
    }
  }

  @Test
  void whatTheRfcForbidsDoesNotMatch() {
    for (String json :
        """
        {"type":"Feature","geometry":null}
        {"type":"Feature","properties":null}
        {"type":"Feature","geometry":{},"properties":null}
        {"type":"Feature","geometry":null,"properties":[]}
        {"type":"Feature","geometry":null,"properties":null,"id":true}
        {"type":"FeatureCollection","geometry":null,"properties":null}
        """
            .lines()
            .toList()) {
      FEATURES.forEach(
          type -> assertThat(json, version.describe(type).objections(json), not(empty())));
      String collection = "{\"type\":\"FeatureCollection\",\"features\":[" + json + "]}";
      COLLECTIONS.forEach(
          type -> assertThat(json, version.describe(type).objections(collection), not(empty())));
    }
  }

  @Test
  void propertiesAreJudgedAsTheirTypeIs() throws Exception {
    TypedFeature<Stop> stop = ZONE.withProperties(new Stop(3));
    assertThat(version.describe(TYPED).objections(MAPPER.writeValueAsString(stop)), not(empty()));
    String stops = MAPPER.writeValueAsString(JtsFeatureCollection.of(List.of(stop)));
    assertThat(version.describe(PAGE).objections(stops), not(empty()));
    assertThat(version.describe(STREAM).schema(), is(version.describe(PAGE).schema()));
  }

  record Many(
      TypedFeature<Zone> zone,
      TypedFeature<Tagged<String>> text,
      TypedFeature<Tagged<Stop>> stop,
      TypedFeature<Map<String, Integer>> counts,
      TypedFeature<Map<String, int[]>> series,
      TypedFeature<Map<String, Object>> free) {}

  @Test
  void eachTypeOfPropertiesInOneApiHasItsOwnSchema() throws Exception {
    Api api = version.describe(Many.class);
    Map<String, Object> properties =
        Map.of(
            "zone", new Zone("a"),
            "text", new Tagged<>("a"),
            "stop", new Tagged<>(new Stop(3)),
            "counts", Map.of("tag", 1),
            "series", Map.of("tag", new int[] {1}));
    for (String field : properties.keySet()) {
      for (var given : properties.entrySet()) {
        String json =
            MAPPER.writeValueAsString(Map.of(field, ZONE.withProperties(given.getValue())));
        // A bean takes members that it does not know.
        boolean fits =
            field.equals(given.getKey())
                || (given.getKey().equals("zone") && Set.of("text", "stop").contains(field));
        assertThat(json, api.objections(json).isEmpty(), is(fits));
      }
      String free =
          MAPPER.writeValueAsString(Map.of("free", ZONE.withProperties(properties.get(field))));
      assertThat(api.objections(free), empty());
    }
    assertThat(api.names(), hasItems("GeoJsonFeatureOfZone", "GeoJsonFeatureOfTaggedStop"));
    // The pattern that OpenAPI sets for the name of a component.
    assertThat(api.names(), everyItem(matchesPattern("[a-zA-Z0-9._-]+")));
  }

  @Test
  void propertiesMayHoldFeaturesOfTheirOwnType() throws Exception {
    Node tree = new Node("root", List.of(ZONE.withProperties(new Node("leaf", List.of()))));
    Map<Type, Object> values =
        Map.of(
            Node.class,
            tree,
            new TypeReference<TypedFeature<Node>>() {}.getType(),
            ZONE.withProperties(tree));
    for (var value : values.entrySet()) {
      Api api = version.describe(value.getKey());
      String json = MAPPER.writeValueAsString(value.getValue());
      assertThat(api.objections(json), empty());
      assertThat(api.objections(json.replace("\"leaf\"", "[]")), not(empty()));
    }
  }

  @Test
  void aViewReachesTheProperties() throws Exception {
    interface Open {}
    interface Secret {}
    record Site(@JsonView(Open.class) String name, @JsonView(Secret.class) String code) {}
    AnnotatedType type =
        new AnnotatedType(new TypeReference<TypedFeature<Site>>() {}.getType())
            .jsonViewAnnotation(Site.class.getDeclaredField("name").getAnnotation(JsonView.class));
    Api api = version.describe(version.converters(), type);
    assertThat(api.sample().get("properties").toString(), is("{\"name\":\"string\"}"));
    assertThat(api.names(), hasItem("GeoJsonFeatureOfSite_Open"));
  }

  @Test
  void theBodyThatAViewerOffersIsAValidPolygon() throws Exception {
    for (Type type : Stream.concat(FEATURES.stream(), COLLECTIONS.stream()).toList()) {
      Api api = version.describe(type);
      String body = api.sample().toString();
      assertThat(body, api.objections(body), empty());
      assertThat(body, Validator.standard().validate(body).findings(), empty());
      assertThat(api.sample().findValuesAsText("type"), hasItem("Polygon"));
    }
    TypedFeature<Zone> read =
        MAPPER.readValue(version.describe(TYPED).sample().toString(), MAPPER.constructType(TYPED));
    assertThat(read.properties(), is(new Zone("string")));
  }

  record Order(
      @ValidGeometry(types = Polygonal.class) TypedFeature<Zone> zone,
      @ValidGeometry(types = Lineal.class) JtsFeatureCollection<TypedFeature<Zone>> routes,
      @ValidGeometry(types = GeoJsonPoint.class) Geometry at,
      @ValidGeometry(types = GeometryCollection.class) GeoJsonObject mixed) {}

  @Test
  void theTypesOfAConstraintNarrowTheSchemaAndTheExample() throws Exception {
    Map<String, String> examples =
        Map.of(
            "zone",
            "Polygon",
            "routes",
            "LineString",
            "at",
            "Point",
            "mixed",
            "GeometryCollection");
    Api order = version.describe(Order.class);
    assertThat(order.names(), hasItem("GeoJsonPolygonalFeatureOfZone"));
    for (Field field : Order.class.getDeclaredFields()) {
      Api api = version.describe(field.getGenericType(), field.getAnnotations());
      assertThat(order.sample().get(field.getName()), is(api.sample()));
      assertThat(api.sample().findValuesAsText("type"), hasItem(examples.get(field.getName())));
      assertThat(api.objections(api.sample().toString()), empty());
      assertThat(Validator.standard().validate(api.sample().toString()).findings(), empty());
    }
    Geometry points = POINT.getFactory().createMultiPointFromCoords(POINT.getCoordinates());
    TypedFeature<Zone> feature = ZONE.withGeometry(points);
    for (var wrong :
        Map.of(
                "zone",
                feature,
                "routes",
                JtsFeatureCollection.of(List.of(feature)),
                "at",
                points,
                "mixed",
                points)
            .entrySet()) {
      assertThat(order.objections(MAPPER.writeValueAsString(Map.ofEntries(wrong))), not(empty()));
    }
  }

  @Test
  void aConstraintWithoutTypesOrForAGroupNarrowsNothing() {
    interface Strict {}
    record Dto(
        @ValidGeometry Geometry a,
        @ValidGeometry(types = Polygonal.class, groups = Strict.class) Geometry b) {}
    assertThat(
        version.describe(Dto.class).component("Dto").findValuesAsText("$ref"),
        is(
            List.of(
                "#/components/schemas/GeoJsonGeometry", "#/components/schemas/GeoJsonGeometry")));
  }

  @Test
  void noTwoSetsOfTypesShareAName() {
    Set<String> names = new HashSet<>();
    for (int bits = 1; bits < 128; bits++) {
      int chosen = bits;
      Set<GeometryKind> kinds = EnumSet.noneOf(GeometryKind.class);
      for (GeometryKind kind : GeometryKind.values()) {
        if (chosen % 2 == 1) {
          kinds.add(kind);
        }
        chosen /= 2;
      }
      names.add(GeometryKind.nameOf(kinds));
    }
    assertThat(names, hasSize(127));
  }

  @Test
  void addedAfterAResolverOfTheUsersItShowsTheirNames() {
    ModelConverters converters = new ModelConverters(version == Version.V31);
    converters.addConverter(
        new ModelResolver(
                version
                    .mapper()
                    .copy()
                    .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE))
            .openapi31(version == Version.V31));
    converters.addConverter(new GeoJsonModelConverter());
    Api api =
        version.describe(
            converters, new AnnotatedType(new TypeReference<TypedFeature<Stop>>() {}.getType()));
    assertThat(api.sample().get("properties").fieldNames().next(), is("line_count"));
  }
}
