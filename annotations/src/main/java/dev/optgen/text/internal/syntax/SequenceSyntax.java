package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Values;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list, set or array {@code S} of elements {@code E}. */
public record SequenceSyntax<E, S>(
    Syntax<E> element, Function<List<E>, S> collect, Function<Object, Collection<?>> open)
    implements Syntax<S> {

  public static <E> Syntax<List<E>> list(Syntax<E> element) {
    return new SequenceSyntax<E, List<E>>(
        element, Collections::unmodifiableList, value -> (Collection<?>) value);
  }

  public static <E> Syntax<Set<E>> set(Syntax<E> element) {
    return new SequenceSyntax<E, Set<E>>(
        element, SequenceSyntax::toSet, value -> (Collection<?>) value);
  }

  public static <E> Syntax<SortedSet<E>> sortedSet(Syntax<E> element) {
    return new SequenceSyntax<E, SortedSet<E>>(
        element, SequenceSyntax::toSortedSet, value -> (Collection<?>) value);
  }

  public static <E extends Enum<E>> Syntax<EnumSet<E>> enumSet(Class<E> type, Syntax<E> element) {
    return new SequenceSyntax<E, EnumSet<E>>(
        element,
        elements -> elements.isEmpty() ? EnumSet.noneOf(type) : EnumSet.copyOf(elements),
        value -> (Collection<?>) value);
  }

  public static <E, A> Syntax<A> array(Class<A> type, Syntax<E> element) {
    if (!type.isArray()) {
      throw new IllegalArgumentException(type.getName() + " is not an array type");
    }
    return new SequenceSyntax<E, A>(
        element, elements -> toArray(type, elements), Values::elementsOf);
  }

  @Override
  public String label() {
    return element.label() + ",...";
  }

  @Override
  public S read(String text) throws BadText {
    List<E> elements = new ArrayList<>();
    CommaList items = new CommaList(text);
    while (items.hasNext()) {
      try {
        elements.add(element.read(items.next()));
      } catch (BadText e) {
        throw e.in("item " + items.count());
      }
    }
    return collect.apply(elements);
  }

  @Override
  public @Nullable String write(Object value) {
    List<String> items = new ArrayList<>();
    for (Object each : open.apply(value)) {
      String item = CommaList.write(element, each);
      if (item == null) {
        return null;
      }
      items.add(item);
    }
    return CommaList.join(items);
  }

  /** The last blank may be escaped, and reading drops the others anyway. */
  @Override
  public String trim(CharSequence text) {
    return text.toString();
  }

  @Override
  @SuppressWarnings("unchecked") // The values come from read, so they hold only E.
  public S merge(List<S> values) {
    List<E> elements = new ArrayList<>();
    for (S value : values) {
      elements.addAll((Collection<E>) open.apply(value));
    }
    return collect.apply(elements);
  }

  @Override
  @SuppressWarnings("unchecked") // The elements come from the container's own syntax.
  public Container<S> container() {
    return new Container<>(null, element, false, elements -> collect.apply((List<E>) elements));
  }

  @Override
  public boolean needsBackslashBefore(char c) {
    return c == ',' || element.needsBackslashBefore(c);
  }

  private static <E> Set<E> toSet(List<E> elements) {
    Set<E> set = new LinkedHashSet<>();
    // The copy constructor would size the table for all the repeats too.
    set.addAll(elements);
    return Collections.unmodifiableSet(set);
  }

  private static <E> SortedSet<E> toSortedSet(List<E> elements) {
    SortedSet<E> set = new TreeSet<>(Sorting.comparatorOf(elements));
    set.addAll(elements);
    return Collections.unmodifiableSortedSet(set);
  }

  private static <A> A toArray(Class<A> type, List<?> elements) {
    Object array = Array.newInstance(type.getComponentType(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, elements.get(i));
    }
    return type.cast(array);
  }
}
