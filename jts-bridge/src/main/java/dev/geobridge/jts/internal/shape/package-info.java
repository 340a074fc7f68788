/**
 * What every check and step works on. A {@code Shape} is a feature or a geometry, however it came
 * in. A {@code Context} walks it, knows the pointer and the system at each level, and takes the
 * findings. {@code Options} holds all that a run has been told, and a {@code Budget} what one
 * geometry may still cost.
 */
@NullMarked
package dev.geobridge.jts.internal.shape;

import org.jspecify.annotations.NullMarked;
