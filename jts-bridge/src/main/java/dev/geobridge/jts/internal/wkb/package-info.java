/** EWKB to JTS and back, exact to the bit. What would reach a database wrong is refused. */
@NullMarked
package dev.geobridge.jts.internal.wkb;

import org.jspecify.annotations.NullMarked;
