package dev.optgen.text.internal.expand;

import dev.optgen.text.internal.reading.Given;
import dev.optgen.text.internal.reading.SourceReading;
import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.SecretNames;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces the placeholders in the values of an input, if the input asks for that. */
public final class Expansion {
  private final SourceReading<?> reading;
  private final OwnKeys.Entries entries;
  private final boolean envFile;
  private @Nullable Placeholders placeholders;

  /**
   * Starts on an input. In a {@code .env} file, placeholders mean what they do in Docker Compose.
   */
  public Expansion(SourceReading<?> reading, OwnKeys.Entries entries, boolean envFile) {
    this.reading = reading;
    this.entries = entries;
    this.envFile = envFile;
  }

  /** The text of an entry with its placeholders replaced, or the fault that prevents that. */
  public Given of(OwnKeys.Entry entry, KeyPath path, String origin) {
    String text = Objects.requireNonNull(entry.text());
    Map<String, String> variables = reading.settings().variables();
    if (variables == null || !Placeholders.areIn(text)) {
      return new Given.Text(origin, text);
    }
    if (placeholders == null) {
      placeholders = start(variables);
    }
    try {
      boolean secret = path.secret() || reading.secretNames().isJoinedTo(text);
      Placeholders.Expanded value = placeholders.expand(entry, text, secret);
      return new Given.Text(origin, value.text(), value.fromSecret());
    } catch (Refusal e) {
      return new Given.Fault(origin, origin + " " + e.reason());
    }
  }

  private Placeholders start(Map<String, String> variables) {
    OwnKeys own = new OwnKeys(entries, !reading.hasVariables());
    SecretNames names = reading.secretNames();
    Set<String> secrets = names.isEmpty() ? Set.of() : usedBySecrets(variables, own);
    return new Placeholders(variables, own, envFile, names, secrets);
  }

  /** The keys of secrets that placeholders name, and every name that their values lead to. */
  private Set<String> usedBySecrets(Map<String, String> variables, OwnKeys own) {
    Placeholders trial = new Placeholders(variables, own, envFile, reading.secretNames(), Set.of());
    Set<String> names = new HashSet<>();
    entries.forEach(
        entry -> {
          String text = entry.text();
          if (text != null
              && (reading.setsSecret(entry.key()) || entries.isIndirectSecret(entry.key()))) {
            if (own.named(entry.key(), 0) != null) {
              names.add(entry.key());
            }
            try {
              trial.expand(entry, text, true);
            } catch (Refusal e) {
              // It is reported when the secret's turn comes.
            }
          }
        });
    names.addAll(trial.used());
    return names;
  }
}
