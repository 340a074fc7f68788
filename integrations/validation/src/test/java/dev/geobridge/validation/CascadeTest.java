package dev.geobridge.validation;

import static dev.geobridge.validation.Fixtures.BOW_TIE;
import static dev.geobridge.validation.Fixtures.SQUARE;
import static dev.geobridge.validation.Fixtures.VALIDATOR;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;

import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygonal;

/** How {@code @Valid} reaches the properties of a typed feature. */
class CascadeTest {
  record Zone(@NotBlank String name) {}

  record Order(@ValidGeometry(types = Polygonal.class) TypedFeature<@Valid Zone> zone) {}

  interface Service {
    void add(@Valid @ValidGeometry(types = Polygonal.class) TypedFeature<Zone> zone);
  }

  private static final TypedFeature<Zone> NAMED = TypedFeature.of(SQUARE, new Zone("Old town"));
  private static final TypedFeature<Zone> BLANK = TypedFeature.of(SQUARE, new Zone(" "));

  @Test
  void validOnTheTypeArgumentReachesTheProperties() {
    assertThat(paths(new Order(NAMED)), empty());
    assertThat(paths(new Order(BLANK.withGeometry(BOW_TIE))), contains("zone", "zone.name"));
  }

  @Test
  void validOnTheFeatureReachesTheProperties() {
    record Bean(@Valid TypedFeature<Zone> zone) {}
    assertThat(paths(new Bean(NAMED)), empty());
    assertThat(paths(new Bean(BLANK)), contains("zone.name"));
  }

  @Test
  void validInBothPlacesReportsOnce() {
    record Bean(@Valid TypedFeature<@Valid Zone> zone) {}
    assertThat(paths(new Bean(BLANK)), contains("zone.name"));
  }

  @Test
  void aParameterIsCheckedForItsGeometryAndItsProperties() throws NoSuchMethodException {
    Service service = zone -> {};
    Object[] arguments = {BLANK.withGeometry(BOW_TIE)};
    assertThat(
        paths(
            VALIDATOR
                .forExecutables()
                .validateParameters(
                    service, Service.class.getMethod("add", TypedFeature.class), arguments)),
        contains("add.arg0", "add.arg0.name"));
  }

  @Test
  void inAListOrACollectionThePathHasTheIndex() {
    record Bean(
        List<TypedFeature<@Valid Zone>> list,
        JtsFeatureCollection<TypedFeature<@Valid Zone>> page) {}
    List<TypedFeature<Zone>> zones = List.of(NAMED, BLANK);
    assertThat(
        paths(new Bean(zones, JtsFeatureCollection.of(zones))),
        contains("list[1].<list element>.name", "page[1].features.name"));
  }

  @Test
  void nullPropertiesPassUnlessTheyAreAskedFor() {
    record Bean(@Valid TypedFeature<Zone> free, TypedFeature<@NotNull @Valid Zone> bound) {}
    TypedFeature<Zone> bare = TypedFeature.of(SQUARE, null);
    assertThat(paths(new Bean(bare, bare)), contains("bound.properties"));
  }

  @Test
  void constraintsInsideAMapOfPropertiesApply() {
    record Bean(TypedFeature<Map<String, @NotBlank String>> zone) {}
    assertThat(
        paths(new Bean(TypedFeature.of(SQUARE, Map.of("name", "")))),
        contains("zone.properties[name].<map value>"));
  }

  private static List<String> paths(Object bean) {
    return paths(VALIDATOR.validate(bean));
  }

  private static List<String> paths(Set<? extends ConstraintViolation<?>> violations) {
    return violations.stream().map(v -> v.getPropertyPath().toString()).sorted().toList();
  }
}
