/** Reprojection through Proj4J and its EPSG data. */
@NullMarked
package dev.geobridge.proj4j;

import org.jspecify.annotations.NullMarked;
