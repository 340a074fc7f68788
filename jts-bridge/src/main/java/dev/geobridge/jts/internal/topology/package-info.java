/** Planar topology: faults, repair, rounding and orientation. */
@NullMarked
package dev.geobridge.jts.internal.topology;

import org.jspecify.annotations.NullMarked;
