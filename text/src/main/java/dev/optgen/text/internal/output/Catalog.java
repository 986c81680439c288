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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists the keys of a table and of its groups, with their defaults. Among types that hold each
 * other, each is listed once, and its other places refer to that one.
 */
public final class Catalog {
  /**
   * Where the keys of one group are listed.
   *
   * @param key the group's key, which is empty for the outermost type
   * @param optionalGroup the key of the nearest group that may be absent, this one included
   * @param listed the key of each type that is listed already, of those that hold this one and that
   *     it holds in turn
   */
  private record Place(
      KeyPath path, String key, @Nullable String optionalGroup, Map<KeyIndex<?>, String> listed) {}

  private final KeyPath root;

  private Catalog(KeyPath root) {
    this.root = root;
  }

  public static List<CatalogEntry> of(Table<?> table) {
    KeyPath root = KeyPath.root(table);
    Place top = new Place(root, "", null, new HashMap<>());
    return new Catalog(root).entries(top, root.open(), List.of());
  }

  /**
   * Lists the members of a group.
   *
   * @param outerDefaults the options of the default that the owner of a merging group gives it,
   *     which override the defaults of the group's own type
   */
  @SuppressWarnings("unchecked") // The contents of a group's option are options of that group.
  private <O> List<CatalogEntry> entries(Place group, KeyIndex<O> index, List<?> outerDefaults) {
    group.listed().put(index, group.key());
    List<O> defaults = new ArrayList<>(index.defaults());
    defaults.addAll((List<O>) outerDefaults);
    Map<Member, @Nullable Object> values = index.valuesIn(defaults);
    List<CatalogEntry> entries = new ArrayList<>();
    for (Member member : index.table().members()) {
      KeyPath path = group.path().child(member);
      if (path.isPlainGroup()) {
        boolean required =
            member.has(Trait.MANDATORY) && defaults.stream().noneMatch(member::isSetBy);
        List<?> contents =
            member.has(Trait.MERGING) ? index.contentsAmong(member, defaults) : List.of();
        entries.add(entry(group, path, required, null, contents));
      } else if (path.isSettable()
          && (member.syntax().holdsGroup() || KeyLookup.keepsKey(root, path))) {
        Object value = values.get(member);
        boolean required = member.isRequired() || RefusedDefaults.isRefused(member, value);
        boolean shown = !required && Values.contentOf(value) != null;
        entries.add(entry(group, path, required, shown ? value : null, List.of()));
      }
    }
    return entries;
  }

  private CatalogEntry entry(
      Place owner, KeyPath path, boolean required, @Nullable Object value, List<?> outerDefaults) {
    Member member = path.member();
    String key = (owner.key().isEmpty() ? "" : owner.key() + ".") + KeySpelling.key(member.name());
    KeyPath inner = path;
    String innerKey = key;
    while (inner.syntax().isNested()) {
      innerKey += inner.syntax().isMap() ? ".*" : "[*]";
      inner = inner.examplePart();
    }
    String listedAt = null;
    List<CatalogEntry> children = List.of();
    if (inner.syntax().isGroup()) {
      KeyIndex<?> index = inner.open();
      listedAt = owner.listed().get(index);
      if (listedAt == null && inner.depth() <= KeyPath.MAX_DEPTH) {
        boolean alwaysThere =
            required
                || (path.isPlainGroup()
                    && !member.has(Trait.MANDATORY)
                    && !member.has(Trait.OPTIONAL_GROUP));
        // The keys of an element need no "required with", as their * says that they belong to one.
        String optionalGroup =
            path.syntax().isNested() ? null : alwaysThere ? owner.optionalGroup() : key;
        boolean inCycle = holds(index, owner.path().open(), new HashSet<>());
        Place place =
            new Place(inner, innerKey, optionalGroup, inCycle ? owner.listed() : new HashMap<>());
        Object content = Values.contentOf(value);
        List<?> ofDefault =
            content != null && path.syntax().isGroup() && member.has(Trait.MERGING)
                ? Layers.optionsOf(index.table(), content)
                : null;
        children = entries(place, index, ofDefault == null ? outerDefaults : ofDefault);
      }
    }
    return new CatalogEntry(
        path, key, inner, innerKey, required, owner.optionalGroup(), value, listedAt, children);
  }

  /** Whether a type is the other one, or has it as a group at any depth. */
  private static boolean holds(KeyIndex<?> outer, KeyIndex<?> other, Set<KeyIndex<?>> visited) {
    return outer.equals(other)
        || (visited.add(outer)
            && outer.table().members().stream()
                .filter(member -> member.syntax().holdsGroup())
                .anyMatch(member -> holds(outer.open(member), other, visited)));
  }
}
