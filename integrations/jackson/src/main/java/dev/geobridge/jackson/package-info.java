/** Binds JTS geometries and the GeoJSON model in Jackson 3. */
@NullMarked
package dev.geobridge.jackson;

import org.jspecify.annotations.NullMarked;
