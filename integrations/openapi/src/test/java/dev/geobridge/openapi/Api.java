package dev.geobridge.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import dev.geobridge.jackson2.GeoBridgeModule;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;

/** A type's schema with its components, as swagger-core writes them with nothing registered. */
record Api(Version version, ObjectNode root) {
  static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new GeoBridgeModule());

  enum Version {
    V30,
    V31;

    ObjectMapper mapper() {
      return this == V31 ? Json31.mapper() : Json.mapper();
    }

    ModelConverters converters() {
      return ModelConverters.getInstance(this == V31);
    }

    Api describe(Type type, Annotation... annotations) {
      return describe(converters(), new AnnotatedType(type).ctxAnnotations(annotations));
    }

    Api describe(ModelConverters converters, AnnotatedType type) {
      ResolvedSchema resolved = converters.resolveAsResolvedSchema(type.resolveAsRef(true));
      ObjectNode root = MAPPER.createObjectNode();
      root.putArray("allOf").add(mapper().<JsonNode>valueToTree(resolved.schema));
      root.putObject("components").set("schemas", mapper().valueToTree(resolved.referencedSchemas));
      return new Api(this, root);
    }
  }

  JsonNode schema() {
    return root.at("/allOf/0");
  }

  JsonNode component(String name) {
    return root.at("/components/schemas/" + name);
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    root.at("/components/schemas").fieldNames().forEachRemaining(names::add);
    return names;
  }

  /** What an independent validator of JSON Schema has against this text. */
  List<String> objections(String json) {
    return SchemaRegistry.withDialect(
            version == Version.V31 ? Dialects.getOpenApi31() : Dialects.getOpenApi30())
        .getSchema(root)
        .validate(json, InputFormat.JSON)
        .stream()
        .map(Object::toString)
        .toList();
  }

  /** A body made as a viewer makes it: from examples, first choices and every property. */
  JsonNode sample() {
    return sample(schema());
  }

  private JsonNode sample(JsonNode schema) {
    if (schema.has("example")) {
      return schema.get("example");
    } else if (schema.has("$ref")) {
      return sample(root.at(schema.get("$ref").asText().substring(1)));
    } else if (schema.has("anyOf")) {
      return sample(schema.at("/anyOf/0"));
    } else if (schema.has("enum")) {
      return schema.at("/enum/0");
    } else if (schema.has("items")) {
      return MAPPER.createArrayNode().add(sample(schema.get("items")));
    } else if (schema.path("type").asText().equals("string")) {
      return MAPPER.getNodeFactory().textNode("string");
    }
    ObjectNode object = MAPPER.createObjectNode();
    schema
        .path("properties")
        .properties()
        .forEach(member -> object.set(member.getKey(), sample(member.getValue())));
    return object;
  }
}
