package dev.geobridge.recipes.spring;

import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.FeatureId;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.locationtech.jts.geom.MultiPolygon;

@Entity
@Table(name = "zones")
class ZoneRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private String name;
  private LocalDate since;
  private BigDecimal rate;
  private String sender;
  private MultiPolygon area;

  ZoneRow() {}

  ZoneRow(Zone zone, MultiPolygon area, String sender) {
    this.name = zone.name();
    this.since = zone.since();
    this.rate = zone.rate();
    this.sender = sender;
    this.area = area;
  }

  long id() {
    return id;
  }

  TypedFeature<Zone> toFeature() {
    return TypedFeature.of(area, new Zone(name, since, rate, sender)).withId(FeatureId.of(id));
  }
}
