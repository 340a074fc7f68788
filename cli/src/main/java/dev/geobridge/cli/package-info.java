/** The {@code geobridge} command: arguments and printing. The work is the library's. */
@NullMarked
package dev.geobridge.cli;

import org.jspecify.annotations.NullMarked;
