package dev.geobridge.internal.decode;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.model.Positions;
import java.util.ArrayList;
import java.util.List;

/**
 * The rings and lines of one geometry that have too few positions. Whether they are left out or
 * spoil the geometry is known only when all of it has been read.
 */
final class CollapsedParts {
  private final DecodingContext context;
  private final List<Finding> faults = new ArrayList<>();
  private long pointerCharacters;

  CollapsedParts(DecodingContext context) {
    this.context = context;
  }

  /** Notes the ring or line that the decoder stands at. */
  void add(Rule rule, Positions found) {
    if (context.keepsAll ? Findings.isFull(faults.size(), pointerCharacters) : !faults.isEmpty()) {
      return;
    }
    String needs =
        rule == Rule.SHORT_RING
            ? "A ring needs four or more positions, the last repeating the first, found "
            : "A line needs two or more positions, found ";
    Finding fault = context.here(rule, needs + found.size());
    faults.add(fault.withPosition(found.isEmpty() ? null : found.get(0)));
    pointerCharacters += fault.pointer().length();
  }

  /** Reports them all, given whether the geometry has one meaning without them. */
  void report(boolean dispensable) {
    boolean mended = dispensable || context.settings.forRepair;
    String cure = "; complete or remove it";
    if (!context.settings.strict && (mended || context.inspected)) {
      cure =
          mended
              ? "; it is left out, so complete or remove it"
              : "; complete it, or repair the geometry to leave it out";
    }
    for (Finding fault : faults) {
      Finding finding =
          Finding.of(fault.rule(), fault.pointer(), fault.message() + cure)
              .withPosition(fault.position());
      if (mended) {
        context.mend(finding);
      } else {
        context.refuse(
            !context.settings.strict && context.inspected ? Cure.REPAIR.addTo(finding) : finding);
      }
    }
  }
}
