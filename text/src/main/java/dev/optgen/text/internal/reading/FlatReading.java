package dev.optgen.text.internal.reading;

import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.support.Values;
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
final class FlatReading extends ValueReading {
  private final ValueParser parser;
  private final Syntax<?> syntax;
  private final List<@Nullable Object> values = new ArrayList<>(1);
  private @Nullable PartsReading parts;
  private String valueOrigin = "";

  /**
   * For a merging map, whose entries may end up beside those of other sources: the origin of each.
   */
  private final Map<Object, String> entryOrigins = new HashMap<>();

  static ValueReading start(KeyPath path, SourceReading<?> source) {
    return new FlatReading(path, source);
  }

  private FlatReading(KeyPath path, SourceReading<?> source) {
    super(path, source);
    this.parser = new ValueParser(path, source);
    this.syntax = path.syntax();
  }

  @Override
  void take(KeyPath place, Given given) throws Refusal {
    KeyPath step = place.stepAfter(path);
    String part = step == null ? null : step.part();
    if (part != null) {
      givePart(part, given);
    } else if (syntax.isMap() && given instanceof Given.NestedMap) {
      openParts(given);
    } else {
      giveWhole(given);
    }
  }

  private void giveWhole(Given given) throws Refusal {
    claim(given, source.allowsRepeats() && parts == null);
    if (!syntax.isMap() && given instanceof Given.Items list) {
      List<Object> elements = new ArrayList<>();
      for (Given item : list.items()) {
        elements.add(parser.part(String.valueOf(elements.size()), item));
      }
      add(syntax.build(elements), given);
    } else if (given.hasValue()) {
      Object value = parser.whole(given);
      if (!entryOrigins.isEmpty() && Values.contentOf(value) instanceof Map<?, ?> map) {
        entryOrigins.keySet().removeAll(map.keySet());
      }
      add(value, given);
    }
  }

  private void givePart(String part, Given given) throws Refusal {
    Syntax<?> keys = syntax.keys();
    if (keys != null && path.member().has(Trait.MERGING)) {
      entryOrigins.put(ValueParser.entryKey(part, keys, given.origin()), given.origin());
    }
    if (source.allowsRepeats() && keys != null) {
      // The entry becomes a map of its own, so that it stays in order with flags that give whole
      // maps.
      Object name = ValueParser.entryKey(part, keys, given.origin());
      Object value = parser.part(part, given);
      add(syntax.build(List.of(Map.entry(name, value))), given);
    } else {
      openParts(given).add(part, given);
    }
  }

  private PartsReading openParts(Given given) {
    if (parts == null) {
      claim(given, false);
      parts = new PartsReading(syntax, parser, source.allowsRepeats(), given.origin());
    }
    return parts;
  }

  private void add(@Nullable Object value, Given given) {
    values.add(value);
    valueOrigin = given.origin();
  }

  @Override
  @Nullable Tree finish(SourceCall call, List<Problem> problems) {
    if (parts != null && !isRefused()) {
      try {
        values.add(syntax.build(parts.items()));
        valueOrigin = parts.origin();
      } catch (Refusal e) {
        refuse(e.reason());
      }
    }
    report(problems);
    if (values.isEmpty()) {
      return null;
    }
    Tree whole = parser.result(values.size() > 1 ? joinValues() : values.get(0), valueOrigin);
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

  /** Joins the collections or maps of a flag that was given more than once. */
  private Object joinValues() {
    List<Object> items = new ArrayList<>();
    for (Object value : values) {
      Object content = Objects.requireNonNull(Values.contentOf(value));
      items.addAll(content instanceof Map<?, ?> map ? map.entrySet() : Values.elementsOf(content));
    }
    return syntax.build(items);
  }
}
