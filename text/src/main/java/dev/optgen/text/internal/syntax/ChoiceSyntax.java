package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import dev.optgen.text.internal.support.KeySpelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One of a few constants, by name. */
public final class ChoiceSyntax<T> implements Syntax<T> {
  private final Map<String, T> byName = new LinkedHashMap<>();

  public ChoiceSyntax(List<T> constants) {
    for (T constant : constants) {
      String name = write(constant);
      byName.put(name, constant);
    }
  }

  @Override
  public List<String> choices() {
    return List.copyOf(byName.keySet());
  }

  @Override
  public Class<?> type() {
    return byName.values().stream().findFirst().orElse(null) instanceof Enum<?> constant
        ? constant.getDeclaringClass()
        : String.class;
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
    String folded = KeySpelling.fold(name);
    List<T> fitting = new ArrayList<>();
    for (Map.Entry<String, T> constant : byName.entrySet()) {
      if (KeySpelling.fold(constant.getKey()).equals(folded)) {
        fitting.add(constant.getValue());
      }
    }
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
