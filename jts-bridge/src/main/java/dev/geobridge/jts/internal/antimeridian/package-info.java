/**
 * Long edges, cutting at the antimeridian, and poles. {@code LongEdges} says which way each edge
 * goes, and {@code Cutter} brings a figure in degrees onto the map on the same ground. What is
 * valid stays valid, and what is invalid keeps its faults.
 */
@NullMarked
package dev.geobridge.jts.internal.antimeridian;

import org.jspecify.annotations.NullMarked;
