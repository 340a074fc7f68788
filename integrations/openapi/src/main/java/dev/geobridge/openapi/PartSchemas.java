package dev.geobridge.openapi;

import io.swagger.v3.oas.models.media.Schema;

/** The schemas of positions, boxes and ids. */
final class PartSchemas {
  private final Document document;

  PartSchemas(Document document) {
    this.document = document;
  }

  Schema<Object> position() {
    return document.define(
        "GeoJsonPosition",
        document.array(number()),
        position -> {
          position.setDescription(
              "Longitude and latitude in degrees, and perhaps a height in metres.");
          position.setMinItems(2);
          position.setExample(Examples.POSITION);
        });
  }

  /** The {@code bbox} member of an object, which has as many axes as its positions. */
  Schema<Object> bbox() {
    return document.define("GeoJsonBbox", document.array(number()), this::fillBox);
  }

  /** The box of OGC API - Features. It is no reference, so that a form can show its fields. */
  Schema<Object> boundingBox() {
    Schema<Object> box = document.array(number());
    fillBox(box);
    box.setMaxItems(6);
    return box;
  }

  private void fillBox(Schema<Object> box) {
    box.setDescription(
        "West, south, east, north; or west, south, bottom, east, north, top."
            + " Across the antimeridian, west is greater than east.");
    box.setMinItems(4);
    box.setNot(document.array(number(), 5, 5));
    box.setExample(Examples.BBOX);
  }

  Schema<Object> featureId() {
    return document.anyOf(document.typed("string"), document.typed("number"));
  }

  /** Without the format, generators of clients take a decimal or a float. */
  Schema<Object> number() {
    Schema<Object> number = document.typed("number");
    number.setFormat("double");
    return number;
  }
}
