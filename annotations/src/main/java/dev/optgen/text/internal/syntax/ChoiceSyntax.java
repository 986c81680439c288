package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One of a few constants, by name. */
public final class ChoiceSyntax<T> implements Syntax<T> {
  private final Map<String, T> byName = new LinkedHashMap<>();
  private final Map<String, List<T>> byFoldedName = new HashMap<>();

  public ChoiceSyntax(List<T> constants) {
    for (T constant : constants) {
      String name = write(constant);
      byName.put(name, constant);
      byFoldedName
          .computeIfAbsent(KeySpelling.fold(name), unused -> new ArrayList<>())
          .add(constant);
    }
  }

  @Override
  public String label() {
    return String.join("|", byName.keySet());
  }

  @Override
  public T read(String text) throws BadText {
    String name = Blanks.strip(text);
    T exact = byName.get(name);
    if (exact != null) {
      return exact;
    }
    List<T> fitting = byFoldedName.getOrDefault(KeySpelling.fold(name), List.of());
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (byName.isEmpty()) {
      throw new BadText("a constant, but the type has none");
    }
    String expected = "one of " + String.join(", ", byName.keySet());
    throw new BadText(
        fitting.isEmpty() ? expected : expected + ", spelt exactly, as this spelling fits several");
  }

  @Override
  public String write(Object value) {
    return value instanceof Enum<?> constant ? constant.name() : value.toString();
  }
}
