package dev.geobridge.recipes.starter;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.validation.ValidGeometry;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import java.io.EOFException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** An application with each way to take and to give GeoJSON, and with endpoints that have none. */
@EnableAutoConfiguration
@Import({Places.Intake.class, Places.Proxied.class, Places.Output.class, Places.Other.class})
class Places {
  interface Brief {}

  record Place(
      @NotBlank @JsonView(Brief.class) String placeName,
      @JsonProperty("a/b") @Max(9) Integer stars) {}

  record Stop(@ValidGeometry Polygon dropZone) {}

  record Tour(
      @NotBlank String title,
      List<@Valid Stop> stops,
      Map<String, TypedFeature<@Valid Place>> sights) {}

  record Search(BoundingBox bbox) {}

  record Note(@NotBlank String text) {}

  static Point point(double x) {
    return new GeometryFactory().createPoint(new Coordinate(x, 2));
  }

  @RestController
  static class Intake {
    @PostMapping("/echo")
    TypedFeature<Place> echo(@RequestBody TypedFeature<Place> place) {
      return place;
    }

    @PostMapping("/valid")
    void valid(@RequestBody @Valid TypedFeature<Place> place) {}

    @PostMapping("/both")
    void both(
        @RequestBody @Valid @ValidGeometry TypedFeature<Place> place,
        @RequestParam(name = "page-size", defaultValue = "1") @Max(5) int size) {}

    @PostMapping("/argument")
    void argument(@RequestBody @ValidGeometry TypedFeature<@Valid Place> place) {}

    @PostMapping("/collection")
    void collection(@RequestBody @Valid JtsFeatureCollection<TypedFeature<Place>> places) {}

    @PostMapping("/collection-argument")
    void collectionArgument(
        @RequestBody @ValidGeometry JtsFeatureCollection<TypedFeature<@Valid Place>> places) {}

    @PostMapping("/list")
    void list(@RequestBody @Valid List<TypedFeature<Place>> places) {}

    @PostMapping("/tour")
    void tour(@RequestBody @Valid Tour tour) {}

    @PostMapping("/entity")
    void entity(HttpEntity<Geometry> geometry) {}

    @PostMapping("/checked")
    void checked(@RequestBody Geometry geometry) {
      Validator.standard().validate(geometry).requireValid();
    }

    @GetMapping("/box")
    BoundingBox box(@RequestParam BoundingBox bbox) {
      return bbox;
    }

    @GetMapping("/optional-box")
    boolean optionalBox(@RequestParam Optional<BoundingBox> bbox) {
      return bbox.isPresent();
    }

    @GetMapping("/search")
    BoundingBox search(Search search) {
      return search.bbox();
    }
  }

  @RestController
  @Validated
  static class Proxied {
    @PostMapping("/proxied")
    void add(@RequestBody @ValidGeometry TypedFeature<@Valid Place> place) {}

    @PostMapping("/proxied-result")
    @ValidGeometry(types = Polygon.class)
    Geometry result(@RequestBody Geometry geometry) {
      return geometry;
    }
  }

  @RestController
  static class Output {
    final Semaphore closed = new Semaphore(0);

    /** The last feature cannot be written or cannot be fetched, if the fault says so. */
    @GetMapping("/stream")
    Stream<TypedFeature<Place>> stream(
        @RequestParam int count, @RequestParam(defaultValue = "none") String fault) {
      return IntStream.rangeClosed(1, count)
          .mapToObj(
              i -> {
                if (i == count && fault.equals("source")) {
                  throw new UncheckedIOException(new EOFException());
                }
                double x = i == count && fault.equals("value") ? Double.POSITIVE_INFINITY : 1;
                return TypedFeature.of(point(x), new Place("a", 3));
              })
          .onClose(closed::release);
    }

    @GetMapping("/stream-entity")
    ResponseEntity<Stream<JtsFeature>> streamEntity() {
      return ResponseEntity.ok()
          .eTag("\"1\"")
          .body(Stream.of(JtsFeature.of(point(1))).onClose(closed::release));
    }

    @GetMapping("/stream-view")
    @JsonView(Brief.class)
    Stream<TypedFeature<Place>> streamView() {
      return stream(1, "none");
    }

    @GetMapping("/stream-later")
    Callable<Stream<TypedFeature<Place>>> streamLater() {
      return () -> stream(1, "none");
    }

    @PostMapping("/unwritable")
    Geometry unwritable(@RequestBody Geometry ignored) {
      return point(Double.POSITIVE_INFINITY);
    }

    @PostMapping("/unwritable-text")
    String unwritableText(@RequestBody Geometry ignored) {
      return JtsBridge.standard().write(point(Double.POSITIVE_INFINITY));
    }

    @PostMapping("/invalid-result")
    @ValidGeometry(types = Polygon.class)
    Geometry invalidResult(@RequestBody Geometry geometry) {
      return geometry;
    }

    @GetMapping("/stored")
    Geometry stored() {
      return JtsBridge.standard().read("{}");
    }
  }

  @RestController
  static class Other {
    @PostMapping("/note")
    int note(@RequestBody @Valid Note note) {
      return note.text().length();
    }

    @GetMapping("/numbers")
    Stream<Integer> numbers(@RequestParam @Max(5) int count) {
      return IntStream.range(0, count).boxed();
    }
  }
}
