/**
 * What a message is made of. {@code Quoting} makes a user's text short and safe to print, and a
 * {@code Cure} says as data what a finding's message advises, so that nothing reads a message.
 */
@NullMarked
package dev.geobridge.internal.message;

import org.jspecify.annotations.NullMarked;
