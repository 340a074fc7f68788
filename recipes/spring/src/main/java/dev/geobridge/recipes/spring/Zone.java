package dev.geobridge.recipes.spring;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.springframework.util.Assert;

/** The properties of a zone. The sender's address is kept from clients. */
record Zone(
    @JsonProperty("zone_name") String name,
    LocalDate since,
    BigDecimal rate,
    @JsonIgnore String sender) {
  Zone {
    Assert.isTrue(
        name != null && name.matches("[^\\p{Cc}\\p{Cs}]{1,80}"),
        "zone_name needs 1 to 80 characters, and no control character");
    Assert.isTrue(
        since == null || (since.getYear() >= 1 && since.getYear() <= 9999),
        "since needs a year from 1 to 9999");
    Assert.isTrue(
        rate == null || (rate.precision() <= 30 && rate.scale() >= -10 && rate.scale() <= 10),
        "rate has too many digits");
  }
}
