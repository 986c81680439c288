package dev.optgen.text;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.syntax.TextKind;
import org.jspecify.annotations.Nullable;

/** Reads a command line. A word that starts with {@code --} is a flag, and is never a value. */
final class ArgsReader {
  /** How likely the next word is to be a secret that has come loose from its flag. */
  private enum Risk {
    NONE,
    /** The last flag took no value or is unknown, or the last word was stray. */
    LOOSE_WORD,
    /**
     * A secret's flag lacks its value, which may be the next word even if that looks like a flag.
     */
    ANY_WORD
  }

  private final @Nullable String[] words;
  private final SourceReading<?> reading;
  private int next;
  private Risk risk = Risk.NONE;

  private ArgsReader(@Nullable String[] words, SourceReading<?> reading) {
    this.words = words;
    this.reading = reading;
  }

  static void read(String[] words, SourceReading<?> reading) {
    if (reading.has(words, "the arguments")) {
      ArgsReader reader = new ArgsReader(words, reading);
      while (reader.next < words.length) {
        reader.readWord();
      }
    }
  }

  private void readWord() {
    String word = words[next++];
    if (word == null) {
      reading.problem("argument " + next + " must not be null");
    } else if (word.startsWith("--") && word.length() > 2) {
      int equals = word.indexOf('=');
      readFlag(
          equals < 0 ? word : word.substring(0, equals),
          equals < 0 ? null : word.substring(equals + 1));
    } else {
      stray(word);
    }
  }

  private void readFlag(String flag, @Nullable String attached) {
    String name = flag.substring(2);
    // With a blank, this is several words in one, and not the key of an entry.
    boolean joined = name.chars().anyMatch(c -> Blanks.isBlank((char) c));
    KeyMatch match = joined ? null : reading.find(name);
    KeyMatch negated = joined ? null : negatedBy(name, reading.index());
    boolean valueless = attached == null && !valueFollows();
    if (negated != null
        && (match == null || !match.isSettable() || (valueless && isSecondary(match.path())))) {
      String origin = "flag " + negated.shown(flag);
      reading.give(
          negated,
          attached == null
              ? new Given.Text(origin, "false")
              : new Given.Fault(origin, origin + " takes no value"));
      risk = Risk.LOOSE_WORD;
    } else if (match == null) {
      unknown(flag, attached);
    } else if (negated != null && attached == null && match.isBoolean()) {
      String origin = "flag " + match.shown(flag);
      String ways =
          MessageText.plain(flag) + "=true or --" + MessageText.plain(name.substring(3)) + "=false";
      String meanings = "set " + match.path().path() + " or turn off " + negated.path().path();
      reading.give(
          match,
          new Given.Fault(
              origin, origin + " is ambiguous: it could " + meanings + "; write " + ways));
      risk = Risk.LOOSE_WORD;
    } else {
      readValue(match, "flag " + match.shown(flag), attached);
    }
  }

  /** The boolean that a name such as {@code no-debug} turns off, or null if there is none. */
  static @Nullable KeyMatch negatedBy(String name, KeyIndex<?> index) {
    KeyMatch match = isNegation(name) ? KeyLookup.find(index, name.substring(3)) : null;
    return match != null && match.isBoolean() ? match : null;
  }

  private void readValue(KeyMatch match, String origin, @Nullable String attached) {
    boolean bare = attached == null && match.isBoolean();
    boolean secret = match.path().secret();
    String text = bare ? "true" : attached != null ? attached : takeValue();
    if (text == null) {
      String message = origin + " needs a value; one that starts with -- must follow an =";
      reading.give(match, new Given.Fault(origin, message));
      risk = secret ? Risk.ANY_WORD : Risk.LOOSE_WORD;
    } else {
      reading.give(match, new Given.Text(origin, text));
      risk = bare || secret || !match.isSettable() ? Risk.LOOSE_WORD : Risk.NONE;
    }
  }

  private boolean isSecondary(KeyPath path) {
    return path.tableIn(reading.index()).has(path.member(), Trait.SECONDARY);
  }

  private boolean valueFollows() {
    String word = next < words.length ? words[next] : null;
    return word != null && !word.startsWith("--");
  }

  private @Nullable String takeValue() {
    return valueFollows() ? words[next++] : null;
  }

  private void unknown(String flag, @Nullable String attached) {
    String name = flag.substring(2);
    String hidden = "unknown flag " + MessageText.SECRET + " in argument " + next;
    // The word after an unknown flag is taken for its value: one mistake, one problem.
    boolean valueless = attached == null && takeValue() == null;
    KeyPath nearest = null;
    if (risk == Risk.ANY_WORD) {
      reading.problem(hidden);
    } else if (valueless && reading.secretNames().runsIntoSecret(name)) {
      reading.problem(hidden + "; put = between a flag and its value");
    } else {
      nearest = reading.suggest(name);
      reading.unknown(
          "flag " + MessageText.name(flag), name, nearest == null ? null : spelling(nearest, name));
    }
    risk = valueless && nearest != null && nearest.secret() ? Risk.ANY_WORD : Risk.LOOSE_WORD;
  }

  private void stray(String word) {
    boolean shortFlag =
        word.length() == 2
            && word.charAt(0) == '-'
            && (Character.isLetter(word.charAt(1)) || word.charAt(1) == '?');
    boolean hidden =
        !shortFlag
            && (risk != Risk.NONE || word.startsWith("-"))
            && !reading.secretNames().isEmpty();
    String shown = hidden ? MessageText.SECRET : MessageText.name(word);
    reading.problem(
        "stray word "
            + shown
            + " in argument "
            + next
            + "; expected --flag=value, --flag value, or a boolean --flag alone");
    if (risk == Risk.NONE) {
      risk = Risk.LOOSE_WORD;
    }
  }

  /** Keeps the {@code no-} of a misspelt negation, which would otherwise turn into its opposite. */
  private static String spelling(KeyPath nearest, String name) {
    boolean negate =
        isNegation(name)
            && nearest.syntax().kind() == TextKind.BOOLEAN
            && !KeySpelling.fold(nearest.path()).startsWith("no");
    return KeySpelling.flag((negate ? "no_" : "") + nearest.path());
  }

  private static boolean isNegation(String name) {
    return name.regionMatches(true, 0, "no-", 0, 3) || name.regionMatches(true, 0, "no_", 0, 3);
  }
}
