/**
 * Other reference systems to WGS 84. {@code Reprojector} follows each edge in the source's plane,
 * so it knows which way round the globe the edge goes, and gives a cut figure on the same ground.
 * {@code Projector} goes the other way, into a storage system.
 */
@NullMarked
package dev.geobridge.jts.internal.reproject;

import org.jspecify.annotations.NullMarked;
