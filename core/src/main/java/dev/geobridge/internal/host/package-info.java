/**
 * GeoJSON inside a document that a host, the user's own Gson or Jackson, reads or writes. A {@code
 * Binding} runs the one decoder and encoder on the host's tokens. At the properties of a typed
 * feature, the host takes over, in the same stream.
 */
@NullMarked
package dev.geobridge.internal.host;

import org.jspecify.annotations.NullMarked;
