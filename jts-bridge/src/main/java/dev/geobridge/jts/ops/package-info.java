/**
 * One-call operations on JTS geometries.
 *
 * <p>None changes its argument. A result keeps the argument's SRID, Z and M, and shares with it
 * whatever did not change: a geometry that needs nothing is returned itself.
 */
@NullMarked
package dev.geobridge.jts.ops;

import org.jspecify.annotations.NullMarked;
