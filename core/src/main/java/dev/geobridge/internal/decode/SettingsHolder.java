package dev.geobridge.internal.decode;

import java.io.Serializable;

/**
 * The base of the codec. Internal packages get at its settings through {@link CodecSettings#of},
 * and the codec's API does not grow.
 */
public abstract class SettingsHolder implements Serializable {
  final CodecSettings settings;

  protected SettingsHolder(CodecSettings settings) {
    this.settings = settings;
  }
}
