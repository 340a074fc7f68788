package dev.geobridge.internal.json;

/**
 * The compact text of a JSON object, which {@code Members.of} takes without checking or copying.
 */
@SuppressWarnings("ArrayRecordComponent")
public record CheckedObject(byte[] text) {}
