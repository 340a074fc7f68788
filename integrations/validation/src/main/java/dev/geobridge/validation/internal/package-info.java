/** What a validation provider instantiates. Not API: it is public only for that provider. */
@NullMarked
package dev.geobridge.validation.internal;

import org.jspecify.annotations.NullMarked;
