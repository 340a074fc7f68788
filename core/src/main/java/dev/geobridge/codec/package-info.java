/** Reading and writing GeoJSON text. Start at {@link dev.geobridge.codec.GeoJsonCodec}. */
@NullMarked
package dev.geobridge.codec;

import org.jspecify.annotations.NullMarked;
