/** The one decoder: tokens to the model, a record at a time. Nothing here is API. */
@NullMarked
package dev.geobridge.internal.decode;

import org.jspecify.annotations.NullMarked;
