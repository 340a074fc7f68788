/**
 * GeoJSON in Spring Boot 3 and 4. {@link dev.geobridge.spring.GeoBridgeAutoConfiguration} gives the
 * contract.
 *
 * <p>One jar runs on Spring 6 and 7, so it calls only what both have, and each Jackson is touched
 * by one class that is loaded only where that Jackson is.
 */
@NullMarked
package dev.geobridge.spring;

import org.jspecify.annotations.NullMarked;
