package dev.optgen.processor.write.text;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.optgen.processor.model.TextForm;
import dev.optgen.processor.model.Value;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.TypeNames;
import java.util.List;
import java.util.Objects;

/** The expression that makes a text form at run time. */
final class FormCode implements TextForm.Visitor<CodeBlock> {
  private static final ClassName FORM = TypeNames.ofRunTime("Form");

  private FormCode() {}

  /** The form of an option, in which the empty text may stand for null. */
  static CodeBlock of(ValueSetting setting) {
    Value value = setting.value();
    boolean nullable = value.nullable() && !value.isWrapper() && !value.type().isPrimitive();
    CodeBlock code = Objects.requireNonNull(setting.key()).accept(new FormCode());
    return nullable ? call("nullable", code) : code;
  }

  private static CodeBlock call(String method, CodeBlock... arguments) {
    return Code.of("$T.$L($L)", FORM, method, CodeBlock.join(List.of(arguments), ", "));
  }

  private CodeBlock ofParts(String method, TextForm form) {
    return call(
        method, form.parts().stream().map(part -> part.accept(this)).toArray(CodeBlock[]::new));
  }

  @Override
  public CodeBlock builtIn(TextForm.BuiltIn form) {
    return call("of", Code.of("$T.class", form.type()));
  }

  @Override
  public CodeBlock durationIn(TextForm.DurationIn form) {
    return call("durationIn", Code.text(form.unit()));
  }

  @Override
  public CodeBlock size(TextForm.Size form) {
    return call("sizeOf", Code.of("$T.class", form.type()));
  }

  @Override
  public CodeBlock keyed(TextForm.Keyed form) {
    return call("group");
  }

  @Override
  public CodeBlock characters(TextForm.Characters form) {
    return call("characters");
  }

  @Override
  public CodeBlock enumerated(TextForm.Enumerated form) {
    return call("oneOf", Code.of("$T.values()", form.type()));
  }

  @Override
  public CodeBlock parsed(TextForm.Parsed form) {
    return Code.of(
        "$T.<$T>parsedBy($S, $T::$L)",
        FORM,
        form.type(),
        form.owner().simpleName(),
        form.owner(),
        form.method());
  }

  @Override
  public CodeBlock sequence(TextForm.Sequence form) {
    return ofParts(form.isSet() ? "setOf" : "listOf", form);
  }

  @Override
  public CodeBlock enumSet(TextForm.EnumSetOf form) {
    return call(
        "enumSetOf", Code.of("$T.class", form.element().type()), enumerated(form.element()));
  }

  @Override
  public CodeBlock array(TextForm.Array form) {
    return call("arrayOf", Code.of("$T.class", form.type()), form.element().accept(this));
  }

  @Override
  public CodeBlock mapping(TextForm.Mapping form) {
    return ofParts("mapOf", form);
  }

  @Override
  public CodeBlock sorted(TextForm.Sorted form) {
    return ofParts(form.isMap() ? "sortedMapOf" : "sortedSetOf", form);
  }

  @Override
  public CodeBlock maybe(TextForm.Maybe form) {
    return ofParts("optionalOf", form);
  }

  @Override
  public CodeBlock maybeNumber(TextForm.MaybeNumber form) {
    return call(
        form.content() instanceof TextForm.Size ? "sizeOf" : "of",
        Code.of("$T.class", form.type()));
  }
}
