/** Files, compression and encodings, beneath the JSON. Nothing here is API. */
@NullMarked
package dev.geobridge.internal.io;

import org.jspecify.annotations.NullMarked;
