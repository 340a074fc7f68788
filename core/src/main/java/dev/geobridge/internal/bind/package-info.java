/** Members to and from users' objects. */
@NullMarked
package dev.geobridge.internal.bind;

import org.jspecify.annotations.NullMarked;
