package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Values;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A list, set or array {@code S}.
 *
 * @param type {@code List}, {@code Set}, {@code SortedSet}, the class of an array, or for an {@code
 *     EnumSet} that of its constants
 */
public record SequenceSyntax<S>(Class<?> type, Syntax<?> values) implements Syntax<S> {
  @Override
  public String label() {
    return values.label() + ",...";
  }

  @Override
  public S read(String text) throws BadText {
    List<Object> elements = new ArrayList<>();
    CommaList items = new CommaList(text);
    while (items.hasNext()) {
      try {
        elements.add(values.read(items.next()));
      } catch (BadText e) {
        throw e.in("item " + items.count());
      }
    }
    return build(elements);
  }

  @Override
  public @Nullable String write(Object value) {
    List<String> items = new ArrayList<>();
    for (Object each : Values.elementsOf(value)) {
      String item = CommaList.write(values, each);
      if (item == null) {
        return null;
      }
      items.add(item);
    }
    return CommaList.join(items);
  }

  @Override
  public boolean isContainer() {
    return true;
  }

  @Override
  public boolean holdsEnumSet() {
    return type.isEnum() || values.holdsEnumSet();
  }

  @Override
  @SuppressWarnings("unchecked") // Form pairs the class with S, and the syntax with its elements.
  public S build(List<?> elements) {
    return (S) collect(elements);
  }

  private Object collect(List<?> elements) {
    if (type == List.class) {
      return Collections.unmodifiableList(elements);
    }
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), elements.size());
      for (int i = 0; i < elements.size(); i++) {
        Array.set(array, i, elements.get(i));
      }
      return array;
    }
    if (type == SortedSet.class) {
      SortedSet<Object> set = new TreeSet<>(Sorting.comparatorOf(elements));
      set.addAll(elements);
      return Collections.unmodifiableSortedSet(set);
    }
    // A copy constructor would size the table for all the repeats too.
    Set<Object> set = type == Set.class ? new LinkedHashSet<>() : emptyEnumSet();
    set.addAll(elements);
    return type == Set.class ? Collections.unmodifiableSet(set) : set;
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // No type variable can stand for the enum here.
  private Set<Object> emptyEnumSet() {
    return EnumSet.noneOf((Class) type);
  }

  @Override
  public boolean needsBackslashBefore(char c) {
    return c == ',' || values.needsBackslashBefore(c);
  }
}
