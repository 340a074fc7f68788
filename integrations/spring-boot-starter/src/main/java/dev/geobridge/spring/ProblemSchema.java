package dev.geobridge.spring;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.util.List;

/** The schema of a {@link Problem}, which is the same in OpenAPI 3.0 and 3.1. */
final class ProblemSchema {
  private static final String NAME = "GeoJsonProblem";

  private ProblemSchema() {}

  /** Adds the schema, and returns a reference to it. */
  static Schema<?> addTo(Components components) {
    components.addSchemas(NAME, problem());
    return new Schema<>().$ref(NAME);
  }

  private static Schema<?> problem() {
    Schema<?> problem = new ObjectSchema();
    problem.setDescription(
        "A problem (RFC 9457). It has findings if the fault is in GeoJSON or in a bbox.");
    problem.addProperty("type", new StringSchema().format("uri-reference"));
    problem.addProperty("title", new StringSchema());
    problem.addProperty("status", new IntegerSchema());
    problem.addProperty("detail", new StringSchema());
    problem.addProperty("instance", new StringSchema().format("uri-reference"));
    problem.addProperty(
        "findings", new ArraySchema().items(finding()).maxItems(Problem.MOST_FINDINGS));
    problem.setRequired(List.of("status"));
    return problem;
  }

  private static Schema<?> finding() {
    Schema<?> id = new Schema<>();
    id.addOneOfItem(new StringSchema());
    id.addOneOfItem(new NumberSchema());
    Schema<?> finding = new ObjectSchema();
    finding.addProperty("rule", text("The kind of fault, such as self-intersection"));
    finding.addProperty("severity", new StringSchema()._enum(List.of("error", "warning", "info")));
    finding.addProperty("pointer", text("The JSON Pointer to the value in the body"));
    finding.addProperty("parameter", text("The parameter, if the fault is not in the body"));
    finding.addProperty("line", new IntegerSchema().format("int64"));
    finding.addProperty("column", new IntegerSchema().format("int64"));
    finding.addProperty("featureIndex", new IntegerSchema().format("int64"));
    finding.addProperty("featureId", id);
    finding.addProperty("position", new ArraySchema().items(new NumberSchema()));
    finding.addProperty("section", text("The section of the specification"));
    finding.addProperty("message", text("What was found and what to do, for people"));
    finding.setRequired(List.of("rule", "severity", "pointer", "message"));
    return finding;
  }

  private static Schema<?> text(String description) {
    return new StringSchema().description(description);
  }
}
