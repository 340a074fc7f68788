/**
 * A JTS geometry taken apart. A {@code Figure} is any geometry but a GeometryCollection, a {@code
 * Chain} is one of its points, lines or rings, and {@code Vertices} are that chain's numbers.
 * Nothing here changes its argument, and what does not change stays the same object.
 */
@NullMarked
package dev.geobridge.jts.internal.geometry;

import org.jspecify.annotations.NullMarked;
