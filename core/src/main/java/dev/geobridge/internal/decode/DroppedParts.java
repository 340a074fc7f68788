package dev.geobridge.internal.decode;

import dev.geobridge.finding.Finding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The parts and rings that decoding left out. Those that follow have a lower index in the model
 * than in the text, so a finding about the model needs its indexes put right.
 */
final class DroppedParts {
  /** How a message names a neighbour of the part or ring that it is about. */
  private static final Pattern NEIGHBOUR = Pattern.compile("(?<=\\b(?:part|ring) )\\d{1,9}\\b");

  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  /** By an array's pointer in the text: for each element left out, how many were kept before it. */
  private final Map<String, List<Integer>> gaps = new HashMap<>();

  void add(String array, List<Integer> keptBefore) {
    gaps.put(array, keptBefore);
  }

  Finding inText(Finding aboutModel) {
    StringBuilder pointer = new StringBuilder();
    List<Integer> innermost = null;
    String[] steps = aboutModel.pointer().split("/", -1);
    for (int i = 1; i < steps.length; i++) {
      innermost = INDEX.matcher(steps[i]).matches() ? gaps.get(pointer.toString()) : null;
      pointer.append('/').append(innermost == null ? steps[i] : inText(steps[i], innermost));
    }
    List<Integer> neighbours = innermost;
    Finding finding = aboutModel.withPointer(pointer.toString());
    return neighbours == null
        ? finding
        : Finding.of(
                finding.rule(),
                finding.pointer(),
                NEIGHBOUR
                    .matcher(finding.message())
                    .replaceAll(index -> inText(index.group(), neighbours)))
            .withSeverity(finding.severity())
            .withPosition(finding.position());
  }

  private static String inText(String modelIndex, List<Integer> keptBefore) {
    int index = Integer.parseInt(modelIndex);
    int low = 0;
    for (int high = keptBefore.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (keptBefore.get(middle) <= index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Integer.toString(index + low);
  }
}
