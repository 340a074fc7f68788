package dev.geobridge.recipes.spring;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.springframework.util.Assert;

/** The properties of a zone. The sender's address is kept from clients. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Zone(
    @NotBlank @Size(max = 80) @JsonProperty("zone_name") String name,
    LocalDate since,
    BigDecimal rate,
    @JsonIgnore String sender) {
  /** Refuses what the table cannot hold, which would otherwise fail there as a 500. */
  Zone {
    Assert.isTrue(
        name == null || name.matches("[^\\p{Cc}\\p{Cs}]*"), "zone_name has a control character");
    Assert.isTrue(
        since == null || (since.getYear() >= 1 && since.getYear() <= 9999),
        "since needs a year from 1 to 9999");
    Assert.isTrue(
        rate == null || (rate.precision() <= 30 && rate.scale() >= -10 && rate.scale() <= 10),
        "rate has too many digits");
  }
}
