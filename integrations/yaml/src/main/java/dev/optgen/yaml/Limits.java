package dev.optgen.yaml;

import java.io.IOException;

/** Refuses a document as soon as it is too deep or too large, with its aliases written out. */
final class Limits {
  private static final int DEPTH = 64;
  private static final int VALUES = 125_000;
  private static final int REPEATED_VALUES = 20_000;
  private static final int CHARACTERS = 8 << 20;

  /** How much a value holds, itself included, and how many maps and lists deep that is. */
  record Size(int values, int characters, int depth) {}

  private final Events events;
  private int values;
  private int repeatedValues;
  private int characters;
  private int depth;

  /** The greatest depth since the current value started. */
  private int deepest;

  Limits(Events events) {
    this.events = events;
  }

  /** Counts a value, and returns what to give to {@link #endValue}. */
  Size startValue() throws IOException {
    Size before = new Size(values, characters, deepest);
    deepest = depth;
    values++;
    check();
    return before;
  }

  Size endValue(Size before) {
    Size size = new Size(values - before.values, characters - before.characters, deepest - depth);
    deepest = Math.max(deepest, before.depth);
    return size;
  }

  void addText(String text) {
    characters += text.length();
  }

  void enter() throws IOException {
    deepest = Math.max(deepest, ++depth);
    check();
  }

  void leave() {
    depth--;
  }

  /** Counts an alias of a value of this size. */
  void repeat(Size size) throws IOException {
    values += size.values;
    repeatedValues += size.values;
    characters += size.characters;
    deepest = Math.max(deepest, depth + size.depth);
    check();
  }

  private void check() throws IOException {
    if (deepest > DEPTH) {
      throw events.refuse("nests maps and lists more than " + DEPTH + " deep");
    }
    if (repeatedValues > REPEATED_VALUES) {
      throw events.refuse(
          "is where aliases have repeated more than " + REPEATED_VALUES + " values");
    }
    if (characters > CHARACTERS) {
      throw events.refuse("is where aliases have made the file larger than the limit of 8 MiB");
    }
    if (values > VALUES) {
      throw events.refuse("is past the limit of " + VALUES + " values in one file");
    }
  }
}
