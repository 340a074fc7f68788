/** Jakarta Bean Validation of geometries, features and collections. The class path is enough. */
@NullMarked
package dev.geobridge.validation;

import org.jspecify.annotations.NullMarked;
