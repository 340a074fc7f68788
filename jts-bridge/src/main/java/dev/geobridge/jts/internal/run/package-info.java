/**
 * Whole inputs: threads, order, progress and output. Each run takes records from a text, the model
 * or JTS, and makes a shape of each. The outcome never depends on the number of threads.
 */
@NullMarked
package dev.geobridge.jts.internal.run;

import org.jspecify.annotations.NullMarked;
