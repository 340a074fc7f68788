/**
 * A shape to a sound shape and its findings. {@code Steps} walks it, {@code FigureSteps} changes
 * the coordinates, and {@code MemberSteps} the rest. A step that has nothing to do returns its
 * argument.
 */
@NullMarked
package dev.geobridge.jts.internal.normalize;

import org.jspecify.annotations.NullMarked;
