package dev.optgen.text.internal.output;

import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One member of a table as help and schemas describe it, with those of the group that it holds.
 *
 * @param key its path as flags spell it: {@code upstreams}
 * @param inner where its nested containers lead: to a group, or to a flat value
 * @param innerKey the path of that: {@code upstreams[*]}
 * @param defaultValue null if there is none, or if it cannot be known
 * @param repeats if its group encloses it, the inner key of that, which is empty for the root
 */
public record CatalogEntry(
    KeyPath path,
    String key,
    KeyPath inner,
    String innerKey,
    boolean required,
    @Nullable Object defaultValue,
    @Nullable String repeats,
    List<CatalogEntry> children) {
  public Member member() {
    return path.member();
  }

  public boolean isGroup() {
    return inner.syntax().isGroup();
  }

  /** The text of the default; null for a secret, and if there is none. */
  public @Nullable String defaultText() {
    return defaultValue == null || path.secret() || path.syntax().isNested()
        ? null
        : path.syntax().write(defaultValue);
  }

  /** The entries that are settings: all but the groups that have entries of their own. */
  public static List<CatalogEntry> leaves(List<CatalogEntry> entries) {
    List<CatalogEntry> leaves = new ArrayList<>();
    for (CatalogEntry entry : entries) {
      leaves.addAll(
          entry.isGroup() && entry.repeats() == null ? leaves(entry.children()) : List.of(entry));
    }
    return leaves;
  }
}
