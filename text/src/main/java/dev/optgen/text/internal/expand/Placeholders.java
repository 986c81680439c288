package dev.optgen.text.internal.expand;

import dev.optgen.text.internal.support.LongText;
import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.table.SecretNames;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces the placeholders in the values of one input. */
public final class Placeholders {
  private static final int MAX_DEPTH = 32;

  /** Bounds time and memory: all that is looked up for one input counts against it. */
  public static final int MAX_GROWTH = 4_000_000;

  /**
   * A value without placeholders.
   *
   * @param fromSecret whether a secret, or a name that a secret uses too, went into it
   */
  record Expanded(String text, boolean fromSecret) {}

  private final Map<String, String> variables;
  private final OwnKeys own;
  private final boolean envFile;
  private final SecretNames secretNames;
  private final Set<String> usedBySecrets;
  private final IdentityHashMap<OwnKeys.Entry, Expanded> finished = new IdentityHashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private long growth;

  /**
   * Starts on an input.
   *
   * @param envFile whether Docker Compose would read the input too, so that its meaning counts
   * @param usedBySecrets the keys of secrets, and every name that their values lead to
   */
  Placeholders(
      Map<String, String> variables,
      OwnKeys own,
      boolean envFile,
      SecretNames secretNames,
      Set<String> usedBySecrets) {
    this.variables = variables;
    this.own = own;
    this.envFile = envFile;
    this.secretNames = secretNames;
    this.usedBySecrets = usedBySecrets;
  }

  public static boolean areIn(String text) {
    return text.contains("${");
  }

  /** The names that were looked up so far. */
  Set<String> used() {
    return used;
  }

  /**
   * Expands the value of one of the input's keys. The reason of a refusal is written to follow the
   * key's origin.
   */
  public Expanded expand(OwnKeys.Entry key, String text, boolean secret) throws Refusal {
    if (text.length() > MAX_GROWTH) {
      throw new Refusal("has placeholders in a value of over " + MAX_GROWTH + " characters");
    }
    return expand(key, text, secret, 0);
  }

  private Expanded expand(OwnKeys.Entry key, String text, boolean secret, int depth)
      throws Refusal {
    if (!areIn(text)) {
      return new Expanded(text, false);
    }
    if (depth == MAX_DEPTH) {
      throw new Refusal("has placeholders that nest more than " + MAX_DEPTH + " deep");
    }
    LongText result = new LongText();
    boolean fromSecret = false;
    int at = 0;
    for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", at)) {
      if (start > at && text.charAt(start - 1) == '$') {
        result.append(text, at, start).append('{');
        at = start + 2;
      } else {
        Placeholder placeholder = Placeholder.at(text, start, secret, this::isKnownName);
        Expanded value = valueOf(placeholder, key, secret, depth + 1);
        result.append(text, at, start).append(counted(value.text()));
        fromSecret |= value.fromSecret() || isSecretName(placeholder.name());
        at = placeholder.end();
      }
    }
    return new Expanded(result.append(text, at, text.length()).toString(), fromSecret);
  }

  private Expanded valueOf(Placeholder placeholder, OwnKeys.Entry key, boolean secret, int depth)
      throws Refusal {
    placeholder.refuseAmbiguity(envFile);
    used.add(placeholder.name());
    Expanded value = lookUp(placeholder, key, secret, depth);
    boolean demanded = envFile && placeholder.hasOperator('?');
    boolean emptyCounts = !demanded && !placeholder.hasOperator('-');
    if (value != null && (emptyCounts || !value.text().isEmpty())) {
      return value;
    }
    String fallback = placeholder.fallback();
    if (fallback == null || demanded) {
      throw placeholder.withoutValue(
          demanded, value == null && own.named(placeholder.name(), 0) != null && envFile);
    }
    return expand(key, counted(fallback), secret, depth);
  }

  private @Nullable Expanded lookUp(
      Placeholder placeholder, OwnKeys.Entry key, boolean secret, int depth) throws Refusal {
    String name = placeholder.name();
    String variable = variables.get(name);
    if (variable != null) {
      return new Expanded(variable, false);
    }
    OwnKeys.Entry entry = own.named(name, key.line());
    // In maxSize=${max.size}, the placeholder matches its own key, but means a variable.
    if (entry == null || (entry.key().equals(key.key()) && !name.equals(key.key()))) {
      return null;
    }
    String text = entry.text();
    if (text == null) {
      throw new Refusal(
          "needs "
              + placeholder.shown()
              + ", whose value is a list, is too long, or has a misplaced backslash or quote");
    }
    Expanded value = finished.get(entry);
    if (value == null) {
      if (!open.add(entry.key()) && !envFile) {
        throw new Refusal(
            "has a cycle of placeholders: " + placeholder.shown() + " leads back to itself");
      }
      try {
        boolean secretKey = isSecretName(entry.key());
        value = expand(entry, counted(text), secret || secretKey, depth);
        value = new Expanded(value.text(), value.fromSecret() || secretKey);
      } finally {
        open.remove(entry.key());
      }
      finished.put(entry, value);
    }
    return value;
  }

  private boolean isSecretName(String name) {
    return usedBySecrets.contains(name) || secretNames.endsInSecret(name);
  }

  /** Whether a name is a key of the input, or a variable such as {@code DB_PASSWORD}. */
  private boolean isKnownName(String name) {
    return own.named(name, 0) != null
        || (secretNames.endsInSecret(name) && name.matches("[A-Z][A-Z0-9_]*+"));
  }

  private String counted(String text) throws Refusal {
    growth += text.length();
    if (growth > MAX_GROWTH) {
      throw new Refusal(
          "makes the placeholders of its input grow past the limit of "
              + MAX_GROWTH
              + " characters");
    }
    return text;
  }
}
