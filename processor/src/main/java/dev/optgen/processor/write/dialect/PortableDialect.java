package dev.optgen.processor.write.dialect;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Concatenation;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.NullMarks;
import dev.optgen.processor.write.unit.SupportMethod;
import dev.optgen.processor.write.unit.Symbols;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/**
 * The dialect for Java 8 and Android: final classes in place of records, an {@code Option} that is
 * not sealed, and core reflection.
 */
record PortableDialect(SourceLevel sourceLevel, Symbols symbols, NullMarks marks)
    implements Dialect {
  @Override
  public Lookup lookup() {
    return new CoreReflection(symbols);
  }

  @Override
  public TypeSpec.Builder declare(ValueClass value) {
    TypeSpec.Builder type = value.start(TypeSpec.classBuilder(value.name()));
    type.addJavadoc("$L", value.doc()).addModifiers(STATIC, FINAL);
    List<Modifier> access = value.isPublic() ? List.of(PUBLIC) : List.of();
    MethodSpec.Builder constructor =
        value.takeComponents(MethodSpec.constructorBuilder()).addModifiers(access);
    if (value.isVisible()) {
      constructor.addJavadoc("$L", value.constructorDoc());
    }
    for (ValueClass.Component component : value.components()) {
      FieldSpec.Builder field =
          FieldSpec.builder(component.type().annotated(), component.name(), PRIVATE, FINAL);
      // Only Problem has no toString of its own. It is serializable, so javadoc shows its fields.
      type.addField(
          value.printed() == null
              ? field.addJavadoc("The $L.\n", component.name()).build()
              : field.build());
      constructor.addStatement(
          "this.$L = $L",
          component.name(),
          Objects.requireNonNullElse(component.copy(), component.name()));
    }
    type.addMethod(constructor.build());
    for (ValueClass.Component component : value.components()) {
      MethodSpec.Builder accessor = value.accessor(component);
      type.addMethod(
          (component.inherited() ? accessor.addAnnotation(TypeNames.OVERRIDE) : accessor)
              .addModifiers(
                  component.inherited() || value.isVisible() ? List.of(PUBLIC) : List.of())
              .build());
    }
    CodeBlock printed = value.printed() == null ? printAsRecord(value) : value.printed();
    return type.addMethod(value.equalsMethod(sourceLevel, marks))
        .addMethod(value.hashCodeMethod())
        .addMethod(Code.overriding("toString", TypeNames.STRING).addCode(printed).build());
  }

  private static CodeBlock printAsRecord(ValueClass value) {
    Concatenation text = new Concatenation().text(value.name().simpleName() + "[");
    String separator = "";
    for (ValueClass.Component component : value.components()) {
      text.text(separator + component.name() + "=").code(Code.name(component.name()));
      separator = ", ";
    }
    return Code.line("return $L", text.text("]").toCode());
  }

  @Override
  public TypeSpec.Builder serializable(TypeSpec.Builder declared) {
    // A record's serialVersionUID is 0, so that each dialect reads what the other wrote.
    return declared.addSuperinterface(Serializable.class).addField(Code.serialVersion(0));
  }

  @Override
  public boolean sealsOptions() {
    return false;
  }

  @Override
  public CodeBlock isBlank(String text) {
    return symbols.call(SupportMethod.IS_BLANK, Code.name(text));
  }
}
