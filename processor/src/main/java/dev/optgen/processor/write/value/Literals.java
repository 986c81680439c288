package dev.optgen.processor.write.value;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.unit.Expression;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.net.URL;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/** Java expressions for what {@link TextForm#atCompileTime()} made of a text. */
public final class Literals implements TextForm.Visitor<Expression> {
  private final Object value;
  private final Symbols symbols;

  private Literals(Object value, Symbols symbols) {
    this.value = value;
    this.symbols = symbols;
  }

  public static Expression of(TextForm form, Object value, Symbols symbols) {
    return form.accept(new Literals(value, symbols));
  }

  @Override
  public Expression builtIn(TextForm.BuiltIn form) {
    if (form.type() == URL.class) {
      return symbols.call(SupportMethod.URL_OF, Expression.plain(Code.text(value.toString())));
    }
    return form.type() == ZoneId.class
        ? Expression.of("$T.of($S)", ZoneId.class, value)
        : Expression.plain(ScalarLiterals.of(value));
  }

  @Override
  public Expression durationIn(TextForm.DurationIn form) {
    return Expression.plain(ScalarLiterals.of(value));
  }

  @Override
  public Expression size(TextForm.Size form) {
    return Expression.plain(ScalarLiterals.of(value));
  }

  @Override
  public Expression keyed(TextForm.Keyed form) {
    throw new IllegalStateException("a group has no literal");
  }

  @Override
  public Expression characters(TextForm.Characters form) {
    return Expression.of("$L.toCharArray()", Code.text(new String((char[]) value)));
  }

  @Override
  public Expression enumerated(TextForm.Enumerated form) {
    return Expression.of("$T.$L", form.type(), value);
  }

  @Override
  public Expression parsed(TextForm.Parsed form) {
    return Expression.of("$T.$L($L)", form.owner(), form.method(), Code.text(value.toString()));
  }

  @Override
  public Expression sequence(TextForm.Sequence form) {
    Expression list = list(form.element(), (Collection<?>) value);
    return form.isSet() ? Expression.of("new $T<>($L)", LinkedHashSet.class, list) : list;
  }

  @Override
  public Expression enumSet(TextForm.EnumSetOf form) {
    Collection<?> constants = (Collection<?>) value;
    return constants.isEmpty()
        ? Expression.of("$T.noneOf($T.class)", EnumSet.class, form.element().type())
        : Expression.of(
            "$T.of($L)", EnumSet.class, Expression.list(each(form.element(), constants)));
  }

  @Override
  public Expression array(TextForm.Array form) {
    List<Expression> items = each(form.element(), (Collection<?>) value);
    return items.size() > LongLists.MOST_IN_PLACE
        ? new LongLists(symbols, form.runsUserCode())
            .array(((ArrayTypeName) form.type()).componentType(), items)
        : Expression.of("new $T {$L}", form.type(), Expression.list(items));
  }

  @Override
  public Expression mapping(TextForm.Mapping form) {
    Map<?, ?> map = (Map<?, ?>) value;
    return symbols.call(
        SupportMethod.ENTRIES, list(form.key(), map.keySet()), list(form.value(), map.values()));
  }

  @Override
  public Expression sorted(TextForm.Sorted form) {
    return Expression.of(
        "new $T<>($L)", form.isMap() ? TreeMap.class : TreeSet.class, form.unsorted().accept(this));
  }

  @Override
  public Expression maybe(TextForm.Maybe form) {
    return wrapped(ClassName.get(Optional.class), form.content());
  }

  @Override
  public Expression maybeNumber(TextForm.MaybeNumber form) {
    return wrapped(form.type(), form.content());
  }

  private Expression wrapped(ClassName wrapper, TextForm form) {
    return ((Optional<?>) value)
        .map(content -> Expression.of("$T.of($L)", wrapper, of(form, content, symbols)))
        .orElse(Expression.of("$T.empty()", wrapper));
  }

  private Expression list(TextForm element, Collection<?> values) {
    List<Expression> items = each(element, values);
    return items.size() > LongLists.MOST_IN_PLACE
        ? new LongLists(symbols, element.runsUserCode()).list(items)
        : Expression.of("$T.asList($L)", Arrays.class, Expression.list(items));
  }

  private List<Expression> each(TextForm element, Collection<?> values) {
    return values.stream().map(each -> of(element, each, symbols)).toList();
  }
}
