package dev.optgen.text.internal.output;

import dev.optgen.text.internal.building.Layers;
import dev.optgen.text.internal.support.KeySpelling;
import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.table.KeyIndex;
import dev.optgen.text.internal.table.KeyLookup;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.Member;
import dev.optgen.text.internal.table.Table;
import dev.optgen.text.internal.table.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lists the keys of a table and its groups with their defaults. It does not reopen a type inside
 * itself.
 */
public final class Catalog {
  private final KeyPath root;
  private final Map<KeyIndex<?>, String> enclosing = new HashMap<>();

  private Catalog(KeyPath root) {
    this.root = root;
  }

  public static List<CatalogEntry> of(Table<?> table) {
    KeyPath root = KeyPath.root(KeyIndex.of(table));
    return new Catalog(root).entries(root, root.open(), "", List.of());
  }

  /** The outer default of a merging group may hold other defaults than the group's type. */
  @SuppressWarnings("unchecked") // The contents of a group's option are options of that group.
  private <O> List<CatalogEntry> entries(
      KeyPath group, KeyIndex<O> index, String key, List<?> inherited) {
    enclosing.put(index, key);
    List<O> defaults = new ArrayList<>(index.defaults());
    defaults.addAll((List<O>) inherited);
    Map<Member, @Nullable Object> values = index.valuesIn(defaults);
    List<CatalogEntry> entries = new ArrayList<>();
    for (Member member : index.table().members()) {
      KeyPath path = group.child(member);
      boolean plainGroup = member.role() == Member.Role.GROUP;
      if (plainGroup
          || (path.isSettable()
              && (member.syntax().holdsGroup() || KeyLookup.keepsKey(root, path)))) {
        boolean hasDefault =
            plainGroup ? defaults.stream().anyMatch(member::isSetBy) : values.containsKey(member);
        boolean required = member.isRequired() || (member.has(Trait.MANDATORY) && !hasDefault);
        List<?> outer =
            plainGroup && member.has(Trait.MERGING)
                ? index.contentsAmong(member, defaults)
                : List.of();
        entries.add(
            entry(
                path,
                (key.isEmpty() ? "" : key + ".") + KeySpelling.key(member.name()),
                required,
                values.get(member),
                outer));
      }
    }
    enclosing.remove(index);
    return entries;
  }

  private CatalogEntry entry(
      KeyPath path, String key, boolean required, @Nullable Object value, List<?> outerDefaults) {
    KeyPath inner = path;
    StringBuilder innerKey = new StringBuilder(key);
    while (inner.syntax().isNested()) {
      boolean map = Objects.requireNonNull(inner.syntax().container()).isMap();
      innerKey.append(map ? ".*" : "[*]");
      inner = inner.part(map ? "name" : "0");
    }
    Object content = Values.contentOf(value);
    String repeats = inner.syntax().isGroup() ? enclosing.get(inner.open()) : null;
    List<CatalogEntry> children = List.of();
    if (inner.syntax().isGroup() && repeats == null && inner.depth() <= KeyPath.MAX_DEPTH) {
      boolean onDefault =
          content != null && path.syntax().isGroup() && path.member().has(Trait.MERGING);
      List<?> ofDefault =
          onDefault
              ? Layers.optionsOf(inner.open().table(), Objects.requireNonNull(content))
              : null;
      children =
          entries(
              inner,
              inner.open(),
              innerKey.toString(),
              ofDefault == null ? outerDefaults : ofDefault);
    }
    return new CatalogEntry(
        path,
        key,
        inner,
        innerKey.toString(),
        required,
        content == null ? null : value,
        repeats,
        children);
  }
}
