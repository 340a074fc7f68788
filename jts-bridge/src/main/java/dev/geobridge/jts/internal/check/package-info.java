/**
 * A shape to its findings. {@code Checks} walks it, and {@code FigureChecks} judges each figure.
 */
@NullMarked
package dev.geobridge.jts.internal.check;

import org.jspecify.annotations.NullMarked;
