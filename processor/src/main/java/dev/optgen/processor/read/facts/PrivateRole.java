package dev.optgen.processor.read.facts;

import java.util.Locale;
import java.util.stream.Stream;

/** Who depends on a private member. Whoever needs one role also needs those after it. */
public enum PrivateRole {
  /** A field without an annotation, which is an option of a subclass with {@code all = true}. */
  PLAIN,
  /** An option, check or default, which subclasses inherit. */
  ANNOTATED,
  /** A secret, or a value that holds one, which also bears on the types that hold this one. */
  SECRET;

  /** The text of its fact. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the word of a fact stands for this role or one after it. */
  boolean includes(String word) {
    return Stream.of(values())
        .anyMatch(role -> role.compareTo(this) >= 0 && role.word().equals(word));
  }
}
