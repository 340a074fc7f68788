package dev.geobridge.internal.message;

import java.io.Serializable;

/** The base of {@code Finding}. Its cures are reached through {@link Cure}, and are no API. */
public abstract class CureHolder<F> implements Serializable {
  final int cures;

  protected CureHolder(int cures) {
    this.cures = cures;
  }

  protected abstract F holding(int cures);
}
