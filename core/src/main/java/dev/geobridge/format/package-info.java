/** The choices of how GeoJSON text is framed, judged, limited and labelled. */
@NullMarked
package dev.geobridge.format;

import org.jspecify.annotations.NullMarked;
