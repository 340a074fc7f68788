/** The one encoder: the model to tokens. Nothing here is API. */
@NullMarked
package dev.geobridge.internal.encode;

import org.jspecify.annotations.NullMarked;
