/**
 * Inputs as records, and records as outputs. A source gives a collection's start, each feature and
 * the collection's end as an {@code InputRecord}, whatever the container; bad input is a refused
 * record. A record locates its own findings, by a second scan of its text.
 */
@NullMarked
package dev.geobridge.internal.stream;

import org.jspecify.annotations.NullMarked;
