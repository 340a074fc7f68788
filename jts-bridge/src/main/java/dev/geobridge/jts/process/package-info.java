/**
 * Validating, normalizing and measuring whole files, in one pass and in memory that does not grow
 * with the number of features.
 */
@NullMarked
package dev.geobridge.jts.process;

import org.jspecify.annotations.NullMarked;
