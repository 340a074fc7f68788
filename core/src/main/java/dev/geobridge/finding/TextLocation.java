package dev.geobridge.finding;

import java.io.Serializable;

/**
 * A place in the input, with a little of its line on either side. Control characters in the excerpt
 * are replaced, so it is safe to print.
 *
 * @param line counted from 1
 * @param column counted from 1, in Unicode characters
 * @param before the text that leads up to the place
 * @param after the text that starts at the place
 */
public record TextLocation(long line, long column, String before, String after)
    implements Serializable {}
