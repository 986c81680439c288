package dev.optgen.text;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.Refusal;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the text of an input into what is given, with its placeholders replaced if it asks so. */
final class Expansion {
  /** The kinds of input, which differ in what a placeholder means. */
  enum Dialect {
    /** A name finds a key in any spelling. */
    KEYS,
    VARIABLES,
    /** Variables that Docker Compose would read too, so that its meaning counts. */
    ENV_FILE
  }

  private final SourceReading<?> reading;
  private final Dialect dialect;
  private final OwnKeys.Entries entries;
  private final Function<String, @Nullable KeyMatch> matcher;
  private @Nullable Placeholders placeholders;

  /**
   * Starts on an input.
   *
   * @param entries gone through only if a value has a placeholder
   * @param matcher finds what the key of such an entry sets
   */
  Expansion(
      SourceReading<?> reading,
      Dialect dialect,
      OwnKeys.Entries entries,
      Function<String, @Nullable KeyMatch> matcher) {
    this.reading = reading;
    this.dialect = dialect;
    this.entries = entries;
    this.matcher = matcher;
  }

  Given of(String key, KeyMatch match, String text, String origin) {
    Map<String, String> variables = reading.settings().variables();
    if (variables == null || !Placeholders.areIn(text)) {
      return new Given.Text(origin, text);
    }
    if (placeholders == null) {
      placeholders = start(variables);
    }
    try {
      boolean secret = match.path().secret() || reading.secretNames().isJoinedTo(text);
      Placeholders.Expanded value = placeholders.expand(Blanks.strip(key), text, secret);
      return new Given.Text(origin, value.text(), value.fromSecret());
    } catch (Refusal e) {
      return new Given.Fault(origin, origin + " " + e.reason());
    }
  }

  private Placeholders start(Map<String, String> variables) {
    OwnKeys own = new OwnKeys(entries, dialect == Dialect.KEYS);
    SecretNames names = reading.secretNames();
    Set<String> secrets = names.isEmpty() ? Set.of() : usedBySecrets(variables, own);
    return new Placeholders(variables, own, dialect == Dialect.ENV_FILE, names, secrets);
  }

  /** The keys of secrets, and every name that their values lead to. */
  private Set<String> usedBySecrets(Map<String, String> variables, OwnKeys own) {
    Placeholders trial =
        new Placeholders(
            variables, own, dialect == Dialect.ENV_FILE, reading.secretNames(), Set.of());
    Set<String> names = new HashSet<>();
    entries.forEach(
        entry -> {
          KeyMatch match = matcher.apply(entry.key());
          String text = entry.text();
          if (text != null && match != null && match.path().secret()) {
            names.add(entry.key());
            try {
              trial.expand(entry.key(), text, true);
            } catch (Refusal e) {
              // It is reported when the secret's turn comes.
            }
          }
        });
    names.addAll(trial.used());
    return names;
  }
}
