/** All that jts-bridge sees of core beyond its public API. */
@NullMarked
package dev.geobridge.internal.spi;

import org.jspecify.annotations.NullMarked;
