/**
 * GeoJSON as immutable values, a class for each object of RFC 7946.
 *
 * <p>All types here are safe to share between threads and compare by value. They are {@link
 * java.io.Serializable} for transport within one version of the library; store GeoJSON instead. A
 * factory given values that GeoJSON cannot hold throws {@link IllegalArgumentException}.
 */
@NullMarked
package dev.geobridge.model;

import org.jspecify.annotations.NullMarked;
