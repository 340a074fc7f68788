package dev.geobridge.recipes.spring;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Tells the client what is wrong with its GeoJSON. */
@RestControllerAdvice
class GeoJsonErrors {
  // Handling GeoJsonException itself would also blame the client for a response we cannot write.
  @ExceptionHandler
  ResponseEntity<Finding> badBody(HttpMessageNotReadableException e) {
    if (e.getMostSpecificCause() instanceof GeoJsonException bad) {
      return ResponseEntity.badRequest()
          .contentType(MediaType.APPLICATION_JSON)
          .body(bad.finding());
    }
    throw e; // Spring's own 400
  }
}
