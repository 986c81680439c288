package dev.optgen.text.internal.output;

import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One member of a table, as help and schemas describe it.
 *
 * @param key its path as flags spell it: {@code upstreams}
 * @param inner the path of an element, if the member is a container of groups or of containers;
 *     otherwise the same as {@code path}
 * @param innerKey that path as flags spell it: {@code upstreams[*]}
 * @param required whether it must be given wherever its group is present
 * @param optionalGroup the key of the nearest group around it that may be absent
 * @param defaultValue null if there is none, or if it cannot be known
 * @param listedAt if the keys of its group are listed elsewhere, the inner key of that place, which
 *     is empty for the outermost type
 * @param children the members of its group
 */
public record CatalogEntry(
    KeyPath path,
    String key,
    KeyPath inner,
    String innerKey,
    boolean required,
    @Nullable String optionalGroup,
    @Nullable Object defaultValue,
    @Nullable String listedAt,
    List<CatalogEntry> children) {
  public Member member() {
    return path.member();
  }

  public boolean isGroup() {
    return inner.syntax().isGroup();
  }

  /** What stands in place of the default of a required entry. */
  String requirement() {
    return optionalGroup == null ? "required" : "required with " + optionalGroup;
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
          entry.isGroup() && entry.listedAt() == null ? leaves(entry.children()) : List.of(entry));
    }
    return leaves;
  }
}
