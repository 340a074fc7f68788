/** Area, length, distance and buffers in metres, on the WGS 84 ellipsoid. */
@NullMarked
package dev.geobridge.geodesy;

import org.jspecify.annotations.NullMarked;
