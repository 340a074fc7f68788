/** OpenAPI schemas of GeoJSON, for swagger-core and springdoc. The class path is enough. */
@NullMarked
package dev.geobridge.openapi;

import org.jspecify.annotations.NullMarked;
