/** An object to an object and its findings. */
@NullMarked
package dev.geobridge.jts.internal.normalize;

import org.jspecify.annotations.NullMarked;
