package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.support.Values;
import dev.optgen.text.internal.syntax.Container;
import dev.optgen.text.internal.syntax.Syntax;
import dev.optgen.text.internal.table.KeyPath;
import dev.optgen.text.internal.table.PlainTrees;
import dev.optgen.text.internal.table.Problem;
import dev.optgen.text.internal.table.ReadValue;
import dev.optgen.text.internal.table.SourceCall;
import dev.optgen.text.internal.table.Trait;
import dev.optgen.text.internal.table.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a source has read so far for a collection or map of scalars. */
final class FlatReading<V> extends ValueReading {
  private final Syntax<V> syntax;
  private final ValueParser parser;
  private final boolean repeatable;
  private final Container<V> container;
  private final List<@Nullable V> values = new ArrayList<>(1);
  private @Nullable PartsReading<V> parts;
  private @Nullable String firstOrigin;
  private String valueOrigin = "";

  /**
   * For a merging map, whose entries may end up beside those of other sources: the origin of each.
   */
  private final Map<Object, String> entryOrigins = new HashMap<>();

  static ValueReading start(KeyPath path, ReadContext context) {
    return new FlatReading<>(path, path.syntax(), context);
  }

  private FlatReading(KeyPath path, Syntax<V> syntax, ReadContext context) {
    super(path, context);
    this.syntax = syntax;
    this.parser = new ValueParser(context, path.secret(), path.part());
    this.repeatable = context.settings().repeatable();
    this.container = Objects.requireNonNull(syntax.container());
  }

  @Override
  void take(KeyPath place, Given given) throws Refusal {
    KeyPath step = place.stepAfter(path);
    String part = step == null ? null : step.part();
    if (part != null) {
      givePart(part, given);
    } else if (container.isMap() && given instanceof Given.NestedMap) {
      openParts(given);
    } else {
      giveWhole(given);
    }
  }

  private void giveWhole(Given given) throws Refusal {
    claim(given, repeatable && parts == null);
    if (!container.isMap() && given instanceof Given.Items list) {
      List<Object> elements = new ArrayList<>();
      for (Given item : list.items()) {
        elements.add(parser.part(String.valueOf(elements.size()), container.values(), item));
      }
      add(container.build(elements), given);
    } else if (given.hasValue()) {
      V value = parser.whole(syntax, given);
      if (!entryOrigins.isEmpty() && Values.contentOf(value) instanceof Map<?, ?> map) {
        entryOrigins.keySet().removeAll(map.keySet());
      }
      add(value, given);
    }
  }

  private void givePart(String part, Given given) throws Refusal {
    Syntax<?> keys = container.keys();
    if (keys != null && path.member().has(Trait.MERGING)) {
      entryOrigins.put(ValueParser.entryKey(part, keys, given.origin()), given.origin());
    }
    if (repeatable && keys != null) {
      // As a map of its own, the entry takes its turn among the flags that give several.
      Object name = ValueParser.entryKey(part, keys, given.origin());
      Object value = parser.part(part, container.values(), given);
      add(container.build(List.of(Map.entry(name, value))), given);
    } else {
      openParts(given).add(part, given);
    }
  }

  private PartsReading<V> openParts(Given given) {
    if (parts == null) {
      claim(given, false);
      parts = new PartsReading<>(container, parser, repeatable, given.origin());
    }
    return parts;
  }

  private void claim(Given given, boolean mayRepeat) {
    if (firstOrigin == null) {
      firstOrigin = given.origin();
    } else if (!mayRepeat) {
      refuse(givenTwice(firstOrigin, given.origin()));
    }
  }

  private void add(@Nullable V value, Given given) {
    values.add(value);
    valueOrigin = given.origin();
  }

  @Override
  @Nullable Tree finish(SourceCall call, List<Problem> problems) {
    if (parts != null && !isRefused()) {
      try {
        values.add(parts.build());
        valueOrigin = parts.origin();
      } catch (Refusal e) {
        refuse(e.reason());
      }
    }
    report(problems);
    if (values.isEmpty()) {
      return null;
    }
    V value = values.size() > 1 ? syntax.merge(values) : values.get(0);
    Tree whole = parser.result(value, valueOrigin);
    if (entryOrigins.isEmpty()) {
      return whole;
    }
    Map<@Nullable Object, Tree> entries = PlainTrees.partsOf(whole);
    for (Map.Entry<@Nullable Object, Tree> entry : entries.entrySet()) {
      ReadValue read = (ReadValue) entry.getValue();
      String origin = entryOrigins.getOrDefault(entry.getKey(), valueOrigin);
      entry.setValue(new ReadValue(read.value(), read.texts(), origin, read.fromSecret()));
    }
    return new Tree.Parts(
        entries, valueOrigin, false, call.naming() == SourceCall.Naming.VARIABLES);
  }
}
