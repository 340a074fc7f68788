/** Long edges, cutting at the antimeridian, and poles. */
@NullMarked
package dev.geobridge.jts.internal.antimeridian;

import org.jspecify.annotations.NullMarked;
