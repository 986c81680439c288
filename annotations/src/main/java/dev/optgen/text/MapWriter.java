package dev.optgen.text;

import dev.optgen.text.internal.support.Values;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies options in order to the text of one options class, and writes out what is left. */
final class MapWriter<O> {
  private final KeyIndex<O> index;
  private final int depth;
  private final Map<Integer, String> texts = new HashMap<>();
  private final Map<Integer, MapWriter<?>> groups = new HashMap<>();

  private final Set<Integer> builtGroups = new HashSet<>();
  private @Nullable Map<Integer, O> defaults;

  private MapWriter(KeyIndex<O> index, int depth) {
    this.index = index;
    this.depth = depth;
  }

  static <O> Map<String, String> write(KeyIndex<O> index, List<? extends O> options) {
    MapWriter<O> writer = new MapWriter<>(index, 0);
    options.forEach(writer::apply);
    Map<String, String> map = new LinkedHashMap<>();
    writer.writeTo(map, "", index);
    return Collections.unmodifiableMap(map);
  }

  private void apply(@Nullable O option) {
    if (option instanceof Source.Holder<?> holder) {
      add(holder.source());
    } else if (option != null && !setKey(option)) {
      writableGroups().forEach(group -> replace(group, option));
    }
  }

  private boolean setKey(Object option) {
    Key<O, ?, ?> key = index.keyOf(option);
    if (key != null && !key.secret()) {
      texts.compute(key.position(), (position, earlier) -> key.textOf(option));
    }
    return key != null;
  }

  /**
   * A source adds to the keys that a group already has, but to a built value's only if it merges.
   */
  private void add(Source<?> source) {
    source.options().forEach(this::setKey);
    writableGroups()
        .forEach(
            group -> {
              Source<?> inner = source.group(group.name());
              if (inner != null) {
                if (builtGroups.remove(group.position())
                    && !index.keys().has(group, Trait.MERGING)) {
                  groups.remove(group.position());
                }
                groups.computeIfAbsent(group.position(), unused -> newWriter(group)).add(inner);
              }
            });
  }

  /** An explicit option replaces them. */
  private <G> void replace(Group<O, G> group, O option) {
    List<? extends G> contents = group.contents().apply(option);
    if (contents != null) {
      MapWriter<G> writer = newWriter(group);
      boolean built = group.valueType().isInstance(option);
      if (!built && index.keys().has(group, Trait.MERGING)) {
        writer.undo(group.contentsAmong(index.defaults()));
      }
      for (G each : contents) {
        if (!built || !writer.isUncheckedDefault(each)) {
          writer.apply(each);
        }
      }
      groups.put(group.position(), writer);
      builtGroups.remove(group.position());
      if (built) {
        builtGroups.add(group.position());
      }
    }
  }

  /**
   * A group's options start from its type's defaults, but the text of a merging group is read onto
   * the outer default. So the type's defaults are written where the two differ.
   */
  private void undo(List<? extends O> outerDefault) {
    index
        .byPosition(outerDefault)
        .forEach(
            (position, option) -> {
              O own = defaultAt(position);
              if (own != null && !haveSameValue(own, option)) {
                setKey(own);
              }
            });
  }

  /** Such a default may break the option's rules, and would then be refused as a given value. */
  private boolean isUncheckedDefault(O option) {
    Key<O, ?, ?> key = index.keyOf(option);
    O own =
        key != null && index.keys().has(key, Trait.UNCHECKED_DEFAULT)
            ? defaultAt(key.position())
            : null;
    return own != null && haveSameValue(own, option);
  }

  private @Nullable O defaultAt(int position) {
    if (defaults == null) {
      defaults = index.byPosition(index.defaults());
    }
    return defaults.get(position);
  }

  private boolean haveSameValue(O first, O second) {
    Key<O, ?, ?> key = index.keyOf(first);
    return key != null && Values.same(key.valueIn(first), key.valueIn(second));
  }

  private Stream<Group<O, ?>> writableGroups() {
    return index.groups().stream().filter(group -> !group.secret() && depth < KeyPath.MAX_DEPTH);
  }

  private <G> MapWriter<G> newWriter(Group<O, G> group) {
    return new MapWriter<>(index.open(group), depth + 1);
  }

  private void writeTo(Map<String, String> map, String prefix, KeyIndex<?> root) {
    for (TableMember<O> member : index.keys().members()) {
      String text = texts.get(member.position());
      MapWriter<?> group = groups.get(member.position());
      if (text != null && index.keys().keepsName(member, root, prefix + member.name())) {
        map.put(prefix + member.name(), text);
      } else if (group != null) {
        group.writeTo(map, prefix + member.name() + ".", root);
      }
    }
  }
}
