package dev.geobridge.openapi;

import io.swagger.v3.oas.models.media.Schema;
import java.util.List;

/** The schemas of the JSON report and its findings. */
final class ReportSchemas {
  private final Document document;

  ReportSchemas(Document document) {
    this.document = document;
  }

  /** The rule is any string, since later releases add rules. */
  Schema<Object> finding() {
    PartSchemas parts = new PartSchemas(document);
    return document.define(
        "GeoJsonFinding",
        document.typed("object"),
        finding -> {
          for (String name : List.of("rule", "severity", "pointer", "message")) {
            Document.addRequired(finding, name, document.typed("string"));
          }
          for (String name : List.of("line", "column", "featureIndex")) {
            finding.addProperty(name, count());
          }
          finding.addProperty("featureId", parts.featureId());
          finding.addProperty("position", parts.position());
          finding.addProperty("section", document.typed("string"));
        });
  }

  Schema<Object> report() {
    return document.define(
        "GeoJsonReport",
        document.typed("object"),
        report -> {
          Document.addRequired(report, "valid", document.typed("boolean"));
          for (String name : List.of("features", "errors", "warnings")) {
            Document.addRequired(report, name, count());
          }
          Document.addRequired(report, "findings", document.array(finding()));
        });
  }

  private Schema<Object> count() {
    Schema<Object> count = document.typed("integer");
    count.setFormat("int64");
    return count;
  }
}
