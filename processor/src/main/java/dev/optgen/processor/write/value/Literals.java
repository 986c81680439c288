package dev.optgen.processor.write.value;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.net.URL;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/** Java expressions for what {@link TextForm#atCompileTime()} made of a text. */
public record Literals(Object value, Symbols symbols) implements TextForm.Visitor<CodeBlock> {

  public static CodeBlock of(TextForm form, Object value, Symbols symbols) {
    return form.accept(new Literals(value, symbols));
  }

  @Override
  public CodeBlock builtIn(TextForm.BuiltIn form) {
    if (form.type() == URL.class) {
      return symbols.call(SupportMethod.URL_OF, Code.text(value.toString()));
    }
    return form.type() == ZoneId.class
        ? Code.of("$T.of($S)", ZoneId.class, value)
        : ScalarLiterals.of(value);
  }

  @Override
  public CodeBlock durationIn(TextForm.DurationIn form) {
    return ScalarLiterals.of(value);
  }

  @Override
  public CodeBlock size(TextForm.Size form) {
    return ScalarLiterals.of(value);
  }

  @Override
  public CodeBlock keyed(TextForm.Keyed form) {
    throw new IllegalStateException("a group has no literal");
  }

  @Override
  public CodeBlock characters(TextForm.Characters form) {
    return Code.of("$L.toCharArray()", Code.text(new String((char[]) value)));
  }

  @Override
  public CodeBlock enumerated(TextForm.Enumerated form) {
    return Code.of("$T.$L", form.type(), value);
  }

  @Override
  public CodeBlock parsed(TextForm.Parsed form) {
    return Code.of("$T.$L($L)", form.owner(), form.method(), Code.text(value.toString()));
  }

  @Override
  public CodeBlock sequence(TextForm.Sequence form) {
    CodeBlock list = list(form.element(), (Collection<?>) value);
    return form.isSet() ? Code.of("new @LinkedHashSet<>($L)", list) : list;
  }

  @Override
  public CodeBlock enumSet(TextForm.EnumSetOf form) {
    Collection<?> constants = (Collection<?>) value;
    return constants.isEmpty()
        ? Code.of("@EnumSet.noneOf($T.class)", form.element().type())
        : Code.of("@EnumSet.of($L)", Code.list(each(form.element(), constants)));
  }

  @Override
  public CodeBlock array(TextForm.Array form) {
    List<CodeBlock> items = each(form.element(), (Collection<?>) value);
    return items.size() > LongLists.MOST_IN_PLACE
        ? new LongLists(symbols, form.runsUserCode())
            .array(((ArrayTypeName) form.type()).componentType(), items)
        : Code.of("new $T {$L}", form.type(), Code.list(items));
  }

  @Override
  public CodeBlock mapping(TextForm.Mapping form) {
    Map<?, ?> map = (Map<?, ?>) value;
    return symbols.call(
        SupportMethod.ENTRIES, list(form.key(), map.keySet()), list(form.value(), map.values()));
  }

  @Override
  public CodeBlock sorted(TextForm.Sorted form) {
    return Code.of(
        "new $T<>($L)", form.isMap() ? TreeMap.class : TreeSet.class, form.unsorted().accept(this));
  }

  @Override
  public CodeBlock maybe(TextForm.Maybe form) {
    return wrapped(ClassName.get(Optional.class), form.content());
  }

  @Override
  public CodeBlock maybeNumber(TextForm.MaybeNumber form) {
    return wrapped(form.type(), form.content());
  }

  private CodeBlock wrapped(ClassName wrapper, TextForm form) {
    return ((Optional<?>) value)
        .map(content -> Code.of("$T.of($L)", wrapper, of(form, content, symbols)))
        .orElse(Code.of("$T.empty()", wrapper));
  }

  private CodeBlock list(TextForm element, Collection<?> values) {
    List<CodeBlock> items = each(element, values);
    return items.size() > LongLists.MOST_IN_PLACE
        ? new LongLists(symbols, element.runsUserCode()).list(items)
        : Code.of("@Arrays.asList($L)", Code.list(items));
  }

  private List<CodeBlock> each(TextForm element, Collection<?> values) {
    return values.stream().map(each -> of(element, each, symbols)).toList();
  }
}
