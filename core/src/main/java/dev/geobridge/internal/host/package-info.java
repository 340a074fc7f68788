/** GeoJSON values inside a document that a user's own Gson or Jackson reads or writes. */
@NullMarked
package dev.geobridge.internal.host;

import org.jspecify.annotations.NullMarked;
