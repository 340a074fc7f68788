/** EWKB to JTS and back. */
@NullMarked
package dev.geobridge.jts.internal.wkb;

import org.jspecify.annotations.NullMarked;
