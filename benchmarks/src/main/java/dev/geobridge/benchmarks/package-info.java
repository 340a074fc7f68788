/** GeoBridge beside its peers. In each class, the method {@code geobridge} is ours. */
@NullMarked
package dev.geobridge.benchmarks;

import org.jspecify.annotations.NullMarked;
