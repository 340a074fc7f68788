/** Whole inputs: threads, order, progress and output. */
@NullMarked
package dev.geobridge.jts.internal.run;

import org.jspecify.annotations.NullMarked;
