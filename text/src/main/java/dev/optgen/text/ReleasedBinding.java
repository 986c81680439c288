package dev.optgen.text;

import dev.optgen.text.internal.table.SourceContents;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The table of an options class that release 0.1.0 or 0.2.0 generated, which hands {@link Keys} a
 * lambda for each job.
 */
final class ReleasedBinding<O> extends Binding<O> {
  private record KeyCode<O, V, R>(
      Class<R> type,
      Function<? super V, ? extends O> factory,
      Function<? super R, ? extends @Nullable Object> reader) {
    @SuppressWarnings({
      "unchecked",
      "NullAway"
    }) // The value comes from the key's form, which is nullable only if the factory takes null.
    O option(@Nullable Object value) {
      return factory.apply((V) value);
    }

    @Nullable Object value(O option) {
      return reader.apply(type.cast(option));
    }
  }

  private record GroupCode<O, G>(
      Supplier<G> emptySource,
      Function<? super G, ? extends O> factory,
      Function<? super O, ? extends @Nullable List<? extends G>> contents) {
    @SuppressWarnings("unchecked") // The source was made by the group's own table.
    O option(Object source) {
      return factory.apply((G) source);
    }
  }

  private final Function<Source<O>, O> wrap;
  private final Callable<? extends List<? extends O>> defaults;
  private final Map<Integer, KeyCode<O, ?, ?>> keys = new HashMap<>();
  private final Map<Integer, GroupCode<O, ?>> groups = new HashMap<>();
  private final Map<Integer, Predicate<Object>> rules = new HashMap<>();

  ReleasedBinding(Function<Source<O>, O> wrap, Callable<? extends List<? extends O>> defaults) {
    this.wrap = wrap;
    this.defaults = defaults;
  }

  <V, R> KeyRow addKey(
      String name,
      Form<V> form,
      Class<R> type,
      Function<? super V, ? extends O> factory,
      Function<? super R, ? extends @Nullable Object> reader) {
    keys.put(table().members().size(), new KeyCode<O, V, R>(type, factory, reader));
    return key(name, form, type);
  }

  <G> KeyRow addGroup(
      String name,
      Supplier<G> emptySource,
      Function<? super G, ? extends O> factory,
      Function<? super O, ? extends @Nullable List<? extends G>> contents,
      Class<?> valueType) {
    groups.put(table().members().size(), new GroupCode<O, G>(emptySource, factory, contents));
    return group(name, valueType);
  }

  void addRules(String name, Predicate<Object> allows) {
    rules.put(table().memberNamed(name).position(), allows);
  }

  @Override
  Class<?> identity() {
    return SourceContents.empty(table()).toOption().getClass();
  }

  @Override
  protected O wrap(Source<O> source) {
    return wrap.apply(source);
  }

  @Override
  protected String nameOf(O option) {
    return "";
  }

  @Override
  protected O option(int key, @Nullable Object value) {
    return Objects.requireNonNull(keys.get(key)).option(value);
  }

  @Override
  protected @Nullable Object value(int key, O option) {
    return Objects.requireNonNull(keys.get(key)).value(option);
  }

  @Override
  protected Object sourceOfGroup(int key) {
    return Objects.requireNonNull(groups.get(key)).emptySource().get();
  }

  @Override
  protected O groupOption(int key, Object source) {
    return Objects.requireNonNull(groups.get(key)).option(source);
  }

  @Override
  protected @Nullable List<?> contents(int key, O option) {
    return Objects.requireNonNull(groups.get(key)).contents().apply(option);
  }

  @Override
  protected boolean allows(int key, Object value) {
    return rules.getOrDefault(key, any -> true).test(value);
  }

  @Override
  List<? extends O> defaultOptions() throws Exception {
    return defaults.call();
  }

  @Override
  protected Object build(
      @Nullable Object base, Map<String, @Nullable Object> required, List<O> options)
      throws Throwable {
    return ReleasedConstructor.build(identity(), options);
  }

  @Override
  protected boolean report(Throwable thrown, BiConsumer<String, String> pathAndMessage) {
    return ReleasedConstructor.report(identity(), thrown, pathAndMessage);
  }
}
