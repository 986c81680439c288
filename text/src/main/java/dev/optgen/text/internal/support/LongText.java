package dev.optgen.text.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Builds a text that may be as long as its file. A {@link StringBuilder} would need several large
 * arrays for that, as it grows, widens its characters and is copied; this needs one, the result.
 */
public final class LongText implements CharSequence {
  private static final int PIECE_LENGTH = 4096;

  private final List<String> pieces = new ArrayList<>(0);
  private final StringBuilder last = new StringBuilder();

  public LongText append(char c) {
    last.append(c);
    if (last.length() == PIECE_LENGTH) {
      pieces.add(last.toString());
      last.setLength(0);
    }
    return this;
  }

  public LongText append(String text) {
    return append(text, 0, text.length());
  }

  public LongText append(String text, int start, int end) {
    for (int at = start; at < end; at++) {
      append(text.charAt(at));
    }
    return this;
  }

  @Override
  public int length() {
    return pieces.size() * PIECE_LENGTH + last.length();
  }

  @Override
  public char charAt(int index) {
    return piece(index / PIECE_LENGTH).charAt(index % PIECE_LENGTH);
  }

  private CharSequence piece(int number) {
    return number == pieces.size() ? last : pieces.get(number);
  }

  @Override
  public String subSequence(int start, int end) {
    Objects.checkFromToIndex(start, end, length());
    List<CharSequence> parts = new ArrayList<>();
    for (int from = start - start % PIECE_LENGTH; from < end; from += PIECE_LENGTH) {
      parts.add(
          piece(from / PIECE_LENGTH)
              .subSequence(Math.max(0, start - from), Math.min(PIECE_LENGTH, end - from)));
    }
    return String.join("", parts);
  }

  @Override
  public String toString() {
    return subSequence(0, length());
  }
}
