/** What the reader, the validator and the normalizer have to say, and where. */
@NullMarked
package dev.geobridge.finding;

import org.jspecify.annotations.NullMarked;
