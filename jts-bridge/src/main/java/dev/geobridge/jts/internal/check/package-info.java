/** An object to its findings, and to what it covers. */
@NullMarked
package dev.geobridge.jts.internal.check;

import org.jspecify.annotations.NullMarked;
