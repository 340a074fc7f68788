/**
 * Planar topology, on finite numbers. {@code Topology} lists a figure's faults, with the verdict of
 * JTS. {@code Repairer} makes a figure valid and {@code Rounder} keeps it so, each on the same
 * ground or with a warning. {@code RingOrientation} is the one test of a ring's direction.
 */
@NullMarked
package dev.geobridge.jts.internal.topology;

import org.jspecify.annotations.NullMarked;
