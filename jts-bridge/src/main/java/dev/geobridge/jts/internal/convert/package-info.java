/**
 * The edges of the bridge. {@code ToJts} makes a shape of the model and {@code ToModel} the model
 * of a shape. {@code Importer} and {@code Exporter} add what a bridge does as it reads and writes.
 */
@NullMarked
package dev.geobridge.jts.internal.convert;

import org.jspecify.annotations.NullMarked;
