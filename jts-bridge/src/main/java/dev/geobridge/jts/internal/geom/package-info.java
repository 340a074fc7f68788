/** Algorithms on JTS geometries. None changes its input, and none is API. */
@NullMarked
package dev.geobridge.jts.internal.geom;

import org.jspecify.annotations.NullMarked;
