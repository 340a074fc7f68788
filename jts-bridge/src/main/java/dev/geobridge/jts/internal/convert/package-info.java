/** The model to JTS and back. Nothing here is API. */
@NullMarked
package dev.geobridge.jts.internal.convert;

import org.jspecify.annotations.NullMarked;
