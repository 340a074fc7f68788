/** GeoJSON and EWKB to JTS and back. Start at {@link dev.geobridge.jts.JtsBridge}. */
@NullMarked
package dev.geobridge.jts;

import org.jspecify.annotations.NullMarked;
