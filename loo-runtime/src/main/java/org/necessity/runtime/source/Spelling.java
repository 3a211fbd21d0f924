package org.necessity.runtime.source;

import java.util.Locale;

/** Guesses which name a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The remedy "did you mean ..?", or {@code otherwise} if no known name is close. */
  public static String suggest(String written, Iterable<String> known, String otherwise) {
    String nearest = null;
    int least = Math.max(1, written.length() / 3) + 1;
    for (String name : known) {
      if (!name.equals(written) && Math.abs(name.length() - written.length()) < least) {
        int distance = distance(written.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (distance < least && distance < written.length()) {
          least = distance;
          nearest = name;
        }
      }
    }
    return nearest == null ? otherwise : "did you mean `" + nearest + "`?";
  }

  /** Edit distance in which swapping two neighbours, the commonest slip, is a single edit. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
