package dev.geobridge.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the word that a mistyped one was meant to be. */
final class Spelling {
  private static final int SHORTEST_PART = 3;

  private Spelling() {}

  /** The end of a message that offers the nearest word, or nothing if none is near. */
  static String didYouMean(String typed, Collection<String> words) {
    String nearest = nearest(typed, words);
    return nearest == null ? "" : "; did you mean " + nearest + "?";
  }

  /** A word is near if a third of the letters are off at most, or if one holds the other. */
  static @Nullable String nearest(String typed, Collection<String> words) {
    String bare = letters(typed);
    return words.stream()
        .filter(word -> isNear(bare, letters(word)))
        .min(Comparator.comparingInt(word -> distance(bare, letters(word))))
        .orElse(null);
  }

  private static boolean isNear(String typed, String word) {
    int shorter = Math.min(typed.length(), word.length());
    return distance(typed, word) <= Math.max(typed.length(), word.length()) / 3
        || (shorter >= SHORTEST_PART && (word.contains(typed) || typed.startsWith(word)));
  }

  private static String letters(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** How many letters must be added, removed, replaced or swapped with the next. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int least = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        least = Math.min(least, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        edits[i][j] = swapped ? Math.min(least, edits[i - 2][j - 2] + 1) : least;
      }
    }
    return edits[a.length()][b.length()];
  }
}
