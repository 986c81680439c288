package dev.optgen.text.internal.source;

import dev.optgen.text.internal.reading.Given;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.MessageText;
import dev.optgen.text.internal.table.KeyLookup;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Trait;
import org.jspecify.annotations.Nullable;

/** Reads a command line. A word that starts with {@code --} is a flag, and is never a value. */
public final class ArgsReader {
  private final @Nullable String[] words;
  private final SourceReading<?> reading;
  private int next;

  /**
   * Whether a secret's flag lacks its value, which may be the next word even if that looks like a
   * flag.
   */
  private boolean secretMayFollow;

  private ArgsReader(@Nullable String[] words, SourceReading<?> reading) {
    this.words = words;
    this.reading = reading;
  }

  public static void read(String[] words, SourceReading<?> reading) {
    reading.expectFlags();
    if (reading.checkNotNull(words, "the arguments")) {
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
    // With a blank outside brackets, this is several words in one, and not the key of an entry.
    boolean joined = false;
    boolean inBrackets = false;
    int lastBracket = name.lastIndexOf(']');
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      inBrackets = c == '[' ? i < lastBracket : inBrackets && c != ']';
      joined |= !inBrackets && Blanks.isBlank(c);
    }

    KeyPath match = joined ? null : reading.find(reading.root(), name);
    KeyPath negated = joined ? null : KeyLookup.negatedBy(reading.root(), name);
    if (match != null
        && match.isSettable()
        && negated != null
        && match.yields() != negated.yields()) {
      // Of two readings, the one that yields less has the flag alone.
      if (match.yields() < negated.yields()) {
        negated = null;
      } else {
        match = null;
      }
    }
    boolean valueless = attached == null && !valueFollows();
    if (negated != null
        && (match == null
            || !match.isSettable()
            || (valueless && match.member().has(Trait.SECONDARY)))) {
      String origin = "flag " + negated.shown(flag);
      reading.give(
          negated,
          attached == null
              ? new Given.Text(origin, "false")
              : new Given.Fault(origin, origin + " takes no value"));
      secretMayFollow = false;
    } else if (match == null) {
      unknown(flag, attached);
    } else if (negated != null && attached == null && match.isBoolean()) {
      String origin = "flag " + match.shown(flag);
      String ways =
          MessageText.plain(flag) + "=true or --" + MessageText.plain(name.substring(3)) + "=false";
      String meanings = "set " + match.path() + " or turn off " + negated.path();
      reading.give(
          match,
          new Given.Fault(
              origin, origin + " is ambiguous: it could " + meanings + "; write " + ways));
      secretMayFollow = false;
    } else {
      readValue(match, "flag " + match.shown(flag), attached);
    }
  }

  private void readValue(KeyPath match, String origin, @Nullable String attached) {
    boolean bare = attached == null && match.isBoolean();
    boolean secret = match.secret();
    String text = bare ? "true" : attached != null ? attached : takeValue();
    if (text == null) {
      String message = origin + " needs a value; one that starts with -- must follow an =";
      reading.give(match, new Given.Fault(origin, message));
      secretMayFollow = secret;
    } else {
      reading.give(match, new Given.Text(origin, text));
      secretMayFollow = false;
    }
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
    if (secretMayFollow) {
      reading.problem(hidden);
    } else if (valueless && reading.secretNames().runsIntoSecret(name)) {
      reading.problem(hidden + "; put = between a flag and its value");
    } else {
      nearest = reading.suggest(reading.root(), name);
      reading.unknown(
          "flag "
              + MessageText.name(
                  reading.keepElementOfUnknown(reading.root(), name, "flag", flag, "")),
          name,
          nearest == null ? null : spelling(nearest, name));
    }
    secretMayFollow = valueless && nearest != null && nearest.secret();
  }

  private void stray(String word) {
    boolean shortFlag =
        word.length() == 2
            && word.charAt(0) == '-'
            && (Character.isLetter(word.charAt(1)) || word.charAt(1) == '?');
    boolean hidden = !shortFlag && !reading.secretNames().isEmpty();

    String shown = hidden ? MessageText.SECRET : MessageText.name(word);
    reading.problem(
        "stray word "
            + shown
            + " in argument "
            + next
            + "; expected --flag=value, --flag value, or a boolean --flag alone");
  }

  /** Keeps the {@code no-} of a misspelt negation, which would otherwise turn into its opposite. */
  private static String spelling(KeyPath nearest, String name) {
    boolean negate =
        KeyLookup.isNegation(name)
            && nearest.isBoolean()
            && !KeySpelling.fold(nearest.path()).startsWith("no");
    return KeySpelling.flag((negate ? "no_" : "") + nearest.path());
  }
}
