/** Jazzer's way into the reader and the decoder. */
@NullMarked
package dev.geobridge.fuzz;

import org.jspecify.annotations.NullMarked;
