/** JSON as tokens, bytes and numbers. Nothing here knows GeoJSON, and nothing here is API. */
@NullMarked
package dev.geobridge.internal.json;

import org.jspecify.annotations.NullMarked;
