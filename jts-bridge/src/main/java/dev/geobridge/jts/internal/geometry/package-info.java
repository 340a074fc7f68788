/** The parts and vertices of a JTS geometry, as every algorithm here sees them. */
@NullMarked
package dev.geobridge.jts.internal.geometry;

import org.jspecify.annotations.NullMarked;
