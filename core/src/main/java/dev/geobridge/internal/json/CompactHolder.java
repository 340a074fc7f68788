package dev.geobridge.internal.json;

import java.io.Serializable;

/**
 * The base of a public class that is held as compact text. Internal packages get at the text
 * through {@link CompactCursor} and {@link CompactEdits}, and the class's API does not grow.
 */
public abstract class CompactHolder<T> implements Serializable {
  final byte[] text;

  protected CompactHolder(byte[] text) {
    this.text = text;
  }

  protected abstract T holding(byte[] changed);
}
