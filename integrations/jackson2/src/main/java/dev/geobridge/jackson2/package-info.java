/** Binds JTS geometries and the GeoJSON model in Jackson 2. */
@NullMarked
package dev.geobridge.jackson2;

import org.jspecify.annotations.NullMarked;
