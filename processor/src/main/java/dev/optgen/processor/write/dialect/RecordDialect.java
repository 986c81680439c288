package dev.optgen.processor.write.dialect;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.unit.NullMarks;
import dev.optgen.processor.write.unit.Symbols;
import java.io.Serializable;
import java.util.List;

/** The dialect for Java 17: records, a sealed {@code Option}, and handles. */
record RecordDialect(Symbols symbols, NullMarks marks) implements Dialect {
  @Override
  public SourceLevel sourceLevel() {
    return SourceLevel.JAVA_17;
  }

  @Override
  public Lookup lookup() {
    return new Handles(symbols);
  }

  @Override
  public TypeSpec.Builder declare(ValueClass value) {
    Javadoc doc = value.isVisible() ? value.describeComponents(value.doc().copy()) : value.doc();
    TypeSpec.Builder record =
        value.start(TypeSpec.recordBuilder(value.name())).addJavadoc("$L", doc);
    record.recordConstructor(value.takeComponents(MethodSpec.constructorBuilder()).build());
    addCopyingConstructor(record, value);
    List<ValueClass.Component> arrays =
        value.components().stream().filter(ValueClass.Component::isArray).toList();
    if (!arrays.isEmpty()) {
      // A record would hand out its arrays, and compare them by identity.
      record.addAnnotation(Code.suppressInErrorProne("ArrayRecordComponent"));
      for (ValueClass.Component array : arrays) {
        MethodSpec.Builder accessor = value.accessor(array).addAnnotation(TypeNames.OVERRIDE);
        record.addMethod(accessor.addModifiers(PUBLIC).build());
      }
      record.addMethod(value.equalsMethod(sourceLevel(), marks)).addMethod(value.hashCodeMethod());
    }
    if (value.printed() != null) {
      record.addMethod(
          Code.overriding("toString", TypeNames.STRING).addCode(value.printed()).build());
    }
    return record;
  }

  private static void addCopyingConstructor(TypeSpec.Builder record, ValueClass value) {
    CodeBlock.Builder copies = CodeBlock.builder();
    for (ValueClass.Component component : value.components()) {
      if (component.copy() != null) {
        copies.addStatement("$L = $L", component.name(), component.copy());
      }
    }
    if (!copies.isEmpty()) {
      record.addMethod(
          MethodSpec.compactConstructorBuilder()
              .addJavadoc("$L", value.constructorDoc())
              .addModifiers(value.visibility())
              .addCode(copies.build())
              .build());
    }
  }

  @Override
  public TypeSpec.Builder serializable(TypeSpec.Builder declared) {
    // Without the tag, javadoc 17 asks for comments on the fields, which a record cannot have.
    return declared
        .addSuperinterface(Serializable.class)
        .addJavadoc("@serial exclude\n")
        .addAnnotation(Code.suppressInErrorProne("InvalidBlockTag"));
  }

  @Override
  public boolean sealsOptions() {
    return true;
  }

  @Override
  public CodeBlock isBlank(String text) {
    return Code.of("$L.toString().isBlank()", text);
  }
}
