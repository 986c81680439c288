package dev.optgen.text.internal.support;

import java.util.stream.IntStream;

/** How far apart two spellings are. The processor uses this too. */
public final class EditDistance {
  private EditDistance() {}

  /** The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
  public static int between(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] last = IntStream.rangeClosed(0, b.length()).toArray();
    int[] row = new int[b.length() + 1];
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      int[] spare = older;
      older = last;
      last = row;
      row = spare;
    }
    return last[b.length()];
  }
}
