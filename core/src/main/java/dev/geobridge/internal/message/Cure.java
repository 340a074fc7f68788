package dev.geobridge.internal.message;

/** A way past a fault that a caller can ask for. The command line names the flag for each. */
@SuppressWarnings("EnumOrdinal")
public enum Cure {
  NAME_ENCODING,
  NAME_SOURCE_SYSTEM,
  NAME_WGS84,
  READ_AS_PLANAR,
  SWAP_AXES,
  CHOOSE_WAY_OF_LONG_EDGES,
  READ_LONG_EDGES_LITERALLY,
  FORCE_2D,
  REPAIR,
  SKIP_FEATURE;

  /** A copy of the finding that offers this cure too. */
  public <F extends CureHolder<F>> F addTo(F finding) {
    return finding.holding(bitsOf(finding) | 1 << ordinal());
  }

  public boolean isOfferedBy(CureHolder<?> finding) {
    return (bitsOf(finding) >> ordinal() & 1) != 0;
  }

  /** The cures of a finding, as its constructor takes them. */
  public static int bitsOf(CureHolder<?> finding) {
    return finding.cures;
  }
}
