package dev.optgen.text;

import dev.optgen.text.internal.output.CatalogEntry;
import dev.optgen.text.internal.output.JsonSchema;
import dev.optgen.text.internal.output.LimitWords;
import dev.optgen.text.internal.output.MarkdownPage;
import dev.optgen.text.internal.output.SpringMetadata;
import dev.optgen.text.internal.table.Trait;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The settings of an options class, for the people who run the program. The generated {@code
 * schema()} returns it. It is immutable, and never shows a secret.
 */
public final class Schema {
  private final List<CatalogEntry> entries;

  Schema(List<CatalogEntry> entries) {
    this.entries = entries;
  }

  /**
   * Lists the keys. Of types that hold themselves or each other, each is listed once. In its other
   * places, the group is one setting.
   *
   * @return a setting for each key, in the order of declaration
   */
  public List<Setting> settings() {
    return CatalogEntry.leaves(entries).stream().map(Setting::new).toList();
  }

  /**
   * Writes a page for operators.
   *
   * @param variablePrefix such as {@code APP}, or the empty string
   * @return a Markdown table of keys, variables, types, defaults, limits and descriptions
   */
  public String toMarkdown(String variablePrefix) {
    return MarkdownPage.write(entries, Objects.requireNonNull(variablePrefix, "variablePrefix"));
  }

  /**
   * Writes a schema with which an editor completes and checks a YAML or JSON file. It accepts other
   * keys, and never demands a value, as another source may give it.
   *
   * @return a JSON Schema 2020-12
   */
  public String toJsonSchema() {
    return JsonSchema.write(entries);
  }

  /**
   * Writes what an IDE reads to complete the files of Spring Boot.
   *
   * @param prefix such as {@code app}, or the empty string
   * @return the content of {@code META-INF/additional-spring-configuration-metadata.json}
   */
  public String toSpringMetadata(String prefix) {
    return SpringMetadata.write(entries, Objects.requireNonNull(prefix, "prefix"));
  }

  /** Returns the settings, without the default of any secret. */
  @Override
  public String toString() {
    return "Schema" + settings();
  }

  /** One key. Two settings are equal if all their methods give the same. */
  public static final class Setting {
    private final CatalogEntry entry;

    private Setting(CatalogEntry entry) {
      this.entry = entry;
    }

    /**
     * Spells the key as a flag does.
     *
     * @return such as {@code db.max-size}, {@code upstreams[*].url} or {@code tenants.*.url}
     */
    public String key() {
      return entry.innerKey();
    }

    /**
     * Names the type as {@code help()} does.
     *
     * @return such as {@code integer}, {@code duration} or {@code FAST|SAFE}
     */
    public String type() {
      return entry.inner().syntax().label();
    }

    /**
     * Gives the option's comment.
     *
     * @return plain text, or the empty string
     */
    public String description() {
      return entry.member().description();
    }

    /**
     * Gives the default.
     *
     * @return its text; empty for a secret, and if there is none or it is worked out from other
     *     values
     */
    public Optional<String> defaultText() {
      return Optional.ofNullable(entry.defaultText());
    }

    /**
     * Describes the limits.
     *
     * @return such as {@code at least 1, at most 99}, or the empty string
     */
    public String limits() {
      return LimitWords.of(entry.member());
    }

    /**
     * Tells whether some source must give it, wherever its group is present.
     *
     * @return whether it has no default, or one that breaks its limits
     */
    public boolean required() {
      return entry.required();
    }

    /**
     * Tells whether its value must not be shown.
     *
     * @return whether it or a group around it is secret
     */
    public boolean secret() {
      return entry.path().secret();
    }

    /**
     * Tells whether it should no longer be given.
     *
     * @return whether it or a group around it is deprecated
     */
    public boolean deprecated() {
      return entry.path().passes(Trait.DEPRECATED);
    }

    private List<Object> values() {
      return List.of(
          key(),
          type(),
          description(),
          defaultText(),
          limits(),
          required(),
          secret(),
          deprecated());
    }

    @Override
    @SuppressWarnings(
        "exports") // Requiring JSpecify transitively would put it on every module path.
    public boolean equals(@Nullable Object other) {
      return other instanceof Setting setting && values().equals(setting.values());
    }

    @Override
    public int hashCode() {
      return values().hashCode();
    }

    @Override
    public String toString() {
      return key() + defaultText().map(text -> "=" + text).orElse("");
    }
  }
}
