package dev.optgen.text;

import java.util.List;

/**
 * The keys of an options class, for an {@link Input.Reader} that must ask its source for each. A
 * type may hold itself, so an outline may have no end; each step is worked out when it is taken.
 */
public interface Outline {
  /** What a value is made of. An {@code Optional} counts as its content. */
  enum Kind {
    /** One text. */
    VALUE,
    /** Elements in order. If those are of kind {@link #VALUE}, one text with commas will do too. */
    LIST,
    /**
     * Entries with keys of any name. If those are of kind {@link #VALUE}, so will {@code k=v,
     * k2=v2}.
     */
    MAP,
    /** Members with keys of their own. */
    GROUP
  }

  /**
   * Tells what the value is made of.
   *
   * @return its kind
   */
  Kind kind();

  /**
   * Lists the keys by which a group reaches this member.
   *
   * @return its name as a flag spells it, then its further keys, which may have dots, then the keys
   *     that name its {@linkplain Input#secretFiles file}; none for the root, an element or an
   *     entry
   */
  List<String> keys();

  /**
   * Lists what text can give in a group.
   *
   * @return the members in the order of declaration; none for other kinds, or past 32 groups
   */
  List<Outline> members();

  /**
   * Describes the elements of a list, or the values of a map.
   *
   * @return their outline
   * @throws IllegalStateException for any other kind
   */
  Outline element();

  /**
   * Tells whether a text can be parsed as this value. Limits are not checked.
   *
   * @param text the text
   * @return false if it would be a problem
   */
  default boolean takes(String text) {
    return true;
  }

  /**
   * Gives all spellings of one key of this map the same text, such as {@code FREE} for {@code free}
   * if the keys are constants.
   *
   * @param text the key as a source spells it
   * @return the key as {@code toMap} writes it, or the text itself if that is no valid key
   */
  default String entryKey(String text) {
    return text;
  }
}
