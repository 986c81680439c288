package dev.optgen.processor.write;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.optgen.processor.model.OptionsType;
import dev.optgen.processor.model.ValueSetting;
import dev.optgen.processor.model.api.FixedMethod;
import dev.optgen.processor.write.code.Chunks;
import dev.optgen.processor.write.code.Code;
import dev.optgen.processor.write.code.Javadoc;
import dev.optgen.processor.write.code.TypeNames;
import dev.optgen.processor.write.construct.DraftClass;
import dev.optgen.processor.write.member.MemberAccess;
import dev.optgen.processor.write.unit.NullMarks;
import dev.optgen.processor.write.unit.Symbols;
import dev.optgen.processor.write.value.Signature;
import java.util.ArrayList;
import java.util.List;

/** Writes {@code copyOf} and {@code optionsOf}. */
record Copies(
    OptionsType type,
    Symbols symbols,
    MemberAccess members,
    DraftClass draft,
    Constructors constructors) {
  List<MethodSpec> methods() {
    Signature.Input base =
        new Signature.Input(
            type.built().plain(),
            symbols.local("base"),
            List.of(),
            "the object to start from, which stays as it is");
    CodeBlock start =
        Code.all(
            symbols.line("@Objects.requireNonNull(#base, $S)", "base"),
            draft.open(),
            draft.copyValues());
    List<MethodSpec> methods =
        new ArrayList<>(
            constructors.overloads(
                FixedMethod.COPY_OF.identifier(),
                type.isPublic(),
                "from the values of another and the options",
                List.of(base),
                draft.thrownByCopy(),
                start));
    methods.addAll(optionsOf());
    return methods;
  }

  private List<MethodSpec> optionsOf() {
    TypeName list = TypeNames.of(List.class, type.option());
    List<CodeBlock> additions = new ArrayList<>();
    for (ValueSetting setting : type.values()) {
      if (setting.role() == ValueSetting.Role.OPTIONAL) {
        CodeBlock add =
            symbols.line(
                "#options.add(new $T($L))",
                type.generic(setting.info().record()),
                members.read(setting, symbols.object()));
        additions.add(draft.allows(setting).map(allowed -> Code.when(allowed, add)).orElse(add));
      }
    }
    String lister = symbols.method("listValues");
    List<MethodSpec> methods =
        new ArrayList<>(
            Chunks.method(
                MethodSpec.methodBuilder(lister)
                    .addAnnotations(NullMarks.of(type).unmarked())
                    .addModifiers(PRIVATE, STATIC)
                    .addTypeVariables(type.typeVariables())
                    .addParameter(type.built().plain(), symbols.object())
                    .addParameter(list, symbols.local("options"))
                    .build(),
                Chunks.fitInOne(additions) ? List.of() : additions));
    Javadoc doc =
        new Javadoc()
            .paragraph("Lists the values of an object as options.")
            .typeParameters(type)
            .param(symbols.object(), "the object to read")
            .returns("an option for each value that has a factory, in declaration order");
    methods.add(
        0,
        Constructors.revealing(type, FixedMethod.OPTIONS_OF.identifier())
            .addJavadoc("$L", doc)
            .returns(list)
            .addParameter(type.built().plain(), symbols.object())
            .addCode(symbols.line("$T #options = new @ArrayList<>()", list))
            .addCode(
                Chunks.fitInOne(additions)
                    ? Code.all(additions)
                    : symbols.line("$L($L, #options)", lister, symbols.object()))
            .addCode(symbols.line("return @Collections.unmodifiableList(#options)"))
            .build());
    return methods;
  }
}
