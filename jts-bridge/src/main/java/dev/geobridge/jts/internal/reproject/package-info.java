/** Geometries from other reference systems to WGS 84. */
@NullMarked
package dev.geobridge.jts.internal.reproject;

import org.jspecify.annotations.NullMarked;
