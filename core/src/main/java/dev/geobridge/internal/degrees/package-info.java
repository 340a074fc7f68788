/** The facts about longitudes that the model and the bridge share. */
@NullMarked
package dev.geobridge.internal.degrees;

import org.jspecify.annotations.NullMarked;
