package dev.optgen.text;

import dev.optgen.text.internal.support.Refusal;
import dev.optgen.text.internal.syntax.Container;
import dev.optgen.text.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a source has read so far for one key: values, and problems. */
final class KeyReading<O, V> implements TableReading.MemberReading<O> {
  private final Key<O, V, ?> key;
  private final String path;
  private final ValueParser parser;

  /** Whether the key may come again, as a flag may. */
  private final boolean repeatable;

  private final @Nullable Container<V> container;
  private final List<@Nullable V> values = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private @Nullable PartsReading<V> parts;
  private @Nullable String firstOrigin;
  private String valueOrigin = "";

  KeyReading(Key<O, V, ?> key, KeyPath path, SourceReading<?> source) {
    this.key = key;
    this.path = path.path();
    this.parser = new ValueParser(source, path.secret());
    this.repeatable = source.settings().repeatable();
    this.container = key.syntax().container();
  }

  static String givenTwice(String first, String second) {
    return "given twice, by " + first + " and by " + second + "; keep one";
  }

  @Override
  public void give(KeyMatch match, int depth, Given given) {
    try {
      String part = match.part();
      if (container != null && part != null) {
        givePart(container, part, given);
      } else if (container != null && container.isMap() && given instanceof Given.NestedMap) {
        openParts(container, given);
      } else {
        giveWhole(given);
      }
    } catch (Refusal e) {
      problem(e.reason());
    }
  }

  private void giveWhole(Given given) throws Refusal {
    claim(given, repeatable && parts == null);
    if (container != null && !container.isMap() && given instanceof Given.Items list) {
      List<Object> elements = new ArrayList<>();
      for (Given item : list.items()) {
        elements.add(parser.part(String.valueOf(elements.size()), container.values(), item));
      }
      add(container.build().apply(elements), given);
    } else if (!(given instanceof Given.Repeat)) {
      add(parser.whole(key.syntax(), given), given);
    }
  }

  private void givePart(Container<V> whole, String part, Given given) throws Refusal {
    Syntax<?> keys = whole.keys();
    if (repeatable && keys != null) {
      // As a map of its own, the entry takes its turn among the flags that give several.
      Object name = ValueParser.entryKey(part, keys, given);
      Object value = parser.part(part, whole.values(), given);
      add(whole.build().apply(List.of(Map.entry(name, value))), given);
    } else {
      openParts(whole, given).add(part, given);
    }
  }

  private PartsReading<V> openParts(Container<V> whole, Given given) {
    if (parts == null) {
      claim(given, false);
      parts = new PartsReading<>(whole, parser, repeatable, given.origin());
    }
    return parts;
  }

  private void claim(Given given, boolean mayRepeat) {
    if (firstOrigin == null) {
      firstOrigin = given.origin();
    } else if (!mayRepeat) {
      problem(givenTwice(firstOrigin, given.origin()));
    }
  }

  private void add(@Nullable V value, Given given) {
    values.add(value);
    valueOrigin = given.origin();
  }

  private void problem(String message) {
    problems.add(new Problem(path, message));
  }

  @Override
  public void finish(SourceContents<O> contents) {
    if (parts != null && problems.isEmpty()) {
      try {
        values.add(parts.build());
        valueOrigin = parts.origin();
      } catch (Refusal e) {
        problem(e.reason());
      }
    }
    if (!values.isEmpty()) {
      boolean accumulates = container != null && values.size() > 1;
      V value = accumulates ? key.syntax().merge(values) : values.get(values.size() - 1);
      contents.options().add(key.factory().apply(value));
      contents.values().put(key.name(), parser.result(value, valueOrigin));
    }
    contents.problems().addAll(problems);
  }
}
