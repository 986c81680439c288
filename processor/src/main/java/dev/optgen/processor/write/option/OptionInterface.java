package dev.optgen.processor.write.option;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.optgen.processor.model.Creation;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.dialect.Dialect;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Declares {@code Option}. */
public final class OptionInterface {
  private OptionInterface() {}

  /** The interface, whose implementations in this file are the given ones. */
  public static TypeSpec of(OptionsType type, Dialect dialect, List<ClassName> implementations) {
    Javadoc doc =
        new Javadoc()
            .paragraph(
                "One setting of "
                    + Javadoc.code(type.label())
                    + ", or a preset of several. Options are immutable, equal when their values"
                    + " are, and print as the call that made them."
                    + (dialect.sealsOptions() ? "" : " Do not implement this interface."))
            .typeParameters(type);
    MethodSpec.Builder name =
        MethodSpec.methodBuilder("name")
            .addJavadoc(
                "$L",
                new Javadoc()
                    .paragraph("Tells what this option sets.")
                    .returns("the name, or empty if this option stands for several"))
            .addModifiers(PUBLIC, ABSTRACT)
            .returns(TypeNames.STRING);
    TypeSpec.Builder option =
        TypeSpec.interfaceBuilder(type.names().option())
            .addJavadoc("$L", doc)
            .addModifiers(type.exposure().toArray(new Modifier[0]))
            .addTypeVariables(type.typeVariables());
    if (type.creation() instanceof Creation.Shared shared) {
      shared.sharers().forEach(sharer -> option.addSuperinterface(type.generic(sharer.option())));
      name.addAnnotation(TypeNames.OVERRIDE);
    }
    if (dialect.sealsOptions()) {
      option.addModifiers(SEALED);
      // Subtypes in the same file are permitted without being named.
      if (!type.bases().isEmpty()) {
        implementations.forEach(option::addPermittedSubclass);
        type.bases().forEach(base -> option.addPermittedSubclass(base.option()));
      }
    }
    return option.addMethod(name.build()).build();
  }
}
